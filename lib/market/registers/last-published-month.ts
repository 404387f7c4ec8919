import { z } from 'zod';
import { query } from '../use-case/use-case';

/** So that a form can say what a date in the past will not change. */
export const lastPublishedMonth = query({
  permission: 'market.read',
  input: z.object({}),
  run: async ({ db }) => (await db.run.aggregate({ where: { status: 'published' }, _max: { month: true } }))._max.month,
});
