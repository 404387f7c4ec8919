import { z } from 'zod';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadAssignments } from './plans/plan-points';

const codeFilter = field.code.optional().catch(undefined);

/** The filters look at any day. Each point comes with the matching assignment that began last, or else begins first. */
export const listPoints = query({
  permission: 'market.read',
  input: listInput('code', 'name').extend({
    party: codeFilter,
    profile: codeFilter,
  }),
  async run(context, { q, party, profile, sort, dir = 'asc', page }) {
    const { db, today } = context;
    const some = { ...(party && { party: { code: party } }), ...(profile && { profile: { code: profile } }) };
    const where = {
      OR: [{ code: containing(q) }, { name: containing(q) }],
      ...((party || profile) && { assignments: { some } }),
    };
    const orderBy = [{ [sort]: dir }, { code: 'asc' as const }];
    const points = await db.meteringPoint.findMany({ where, orderBy, ...pageWindow(page) });
    const all = await loadAssignments(
      context,
      points.map(({ id }) => id),
    );
    const matching = all.filter((each) => (!party || each.party === party) && (!profile || each.profile === profile));
    const items = points.map((point) => {
      const own = matching.filter(({ pointId }) => pointId === point.id);
      return { ...point, assignment: own.findLast(({ validFrom }) => validFrom <= today) ?? own[0] ?? null };
    });
    return { ...pageOf(items, page, await db.meteringPoint.count({ where })), today };
  },
});

export const getPoint = query({
  permission: 'market.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const point = found(await context.db.meteringPoint.findUnique({ where: { id } }));
    return { ...point, assignments: await loadAssignments(context, [id]), today: context.today };
  },
});
