import { z } from 'zod';
import { AREA_OF_ROLE } from '@/lib/platform/access/roles';
import { bordersOn } from '../borders/borders';
import { field } from '../use-case/fields';
import { query, userOf } from '../use-case/use-case';

/** The borders whose values the caller may see on a day: all for staff and the regulator, and a neighbour's own. */
export const listBordersOfDay = query({
  permission: 'documents.read',
  input: z.object({ day: field.day }),
  async run(context, { day }) {
    const { role, operator } = userOf(context);
    const seesAll = AREA_OF_ROLE[role] === 'operator' || role === 'regulator';
    return (await bordersOn(context.db, day)).flatMap(({ code, neighbour }) =>
      seesAll || neighbour.id === operator?.id ? { code, name: neighbour.name } : [],
    );
  },
});
