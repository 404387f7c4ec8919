import { z } from 'zod';
import { within } from '@/lib/engine/metering/validities';
import { loadExemptions } from '../metering/load-exemptions';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadAssignments } from './plans/plan-points';

const NAMED = { select: { code: true, name: true } };
const codeFilter = field.code.optional().catch(undefined);

/** The filters look at any day. Each point comes with the matching assignment that began last, or else begins first. */
export const listPoints = query({
  permission: 'market.read',
  input: listInput('code', 'name').extend({
    party: codeFilter,
    profile: codeFilter,
    reader: codeFilter,
  }),
  async run(context, { q, party, profile, reader, sort, dir = 'asc', page }) {
    const { db, today } = context;
    const some = { ...(party && { party: { code: party } }), ...(profile && { profile: { code: profile } }) };
    const where = {
      OR: [{ code: containing(q) }, { name: containing(q) }],
      ...(reader && { reader: { code: reader } }),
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
    const point = found(await context.db.meteringPoint.findUnique({ where: { id }, include: { reader: NAMED } }));
    const assignments = await loadAssignments(context, [id]);
    const all = await loadExemptions(context.db, { producerId: { in: assignments.map(({ partyId }) => partyId) } });
    const exemptions = assignments.flatMap((assignment) =>
      all.filter(({ producerId }) => producerId === assignment.partyId).flatMap((each) => within(each, assignment)),
    );
    return { ...point, assignments, exemptions, today: context.today };
  },
});

/** The parties that can be named to read a point. */
export const readerOptions = query({
  permission: 'market.read',
  input: z.object({}),
  run: ({ db }) => db.party.findMany({ where: { kind: 'operator' }, ...NAMED, orderBy: { code: 'asc' } }),
});
