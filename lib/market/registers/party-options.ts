import { z } from 'zod';
import { query } from '../use-case/use-case';

/** Every party, for a list to choose from. */
export const partyOptions = query({
  permission: 'market.read',
  input: z.object({}),
  run: ({ db }) => db.party.findMany({ select: { id: true, code: true, name: true }, orderBy: { code: 'asc' } }),
});
