import { concerning, type Interest } from '@/lib/engine/metering/perimeters';
import { byFirstDay } from '@/lib/engine/metering/validities';
import { loadMemberships } from '../registers/plans/plan-memberships';
import { loadAssignments, type Assignment } from '../registers/plans/plan-points';
import { userOf, type Context } from '../use-case/use-case';
import { loadExemptions } from './load-exemptions';

/** Days of a point that the caller may see. `read` is the view of whoever reads the meter, and of OST. */
export type Span = Assignment & { interest: Interest | 'read' };

export const POINT_VIEWS = ['own', 'members', 'read'] as const;
export type PointView = (typeof POINT_VIEWS)[number];

export const VIEW_OF: Record<Span['interest'], PointView> = {
  own: 'own',
  taken: 'own',
  member: 'members',
  read: 'read',
};

const asRead = (assignment: Assignment): Span => ({ ...assignment, interest: 'read' });

/** Every read of a party's points and readings starts here. A point that it both holds and reads comes twice. */
export async function spansOfParty(context: Context, party: { id: string; code: string }, pointId?: string) {
  const { db } = context;
  const [exemptions, memberships] = [
    await loadExemptions(db),
    await loadMemberships(db, { group: { memberships: { some: { partyId: party.id, leader: true } } } }),
  ];
  const near = [party.id, ...memberships.map(({ partyId }) => partyId)];
  const holders = [...near, ...exemptions.flatMap((each) => (near.includes(each.takerId) ? each.producerId : []))];
  const points = await db.meteringPoint.findMany({
    where: { id: pointId, OR: [{ readerId: party.id }, { assignments: { some: { partyId: { in: holders } } } }] },
    select: { id: true },
  });
  const assignments = await loadAssignments(
    context,
    points.map(({ id }) => id),
  );
  const spans: Span[] = [
    ...concerning(party.code, assignments, exemptions, memberships),
    ...assignments.filter(({ reader }) => reader === party.code).map(asRead),
  ];
  return {
    spans: spans.sort((a, b) => a.point.localeCompare(b.point) || byFirstDay(a, b)),
    exemptions: exemptions.filter(({ producerId, takerId }) => producerId === party.id || takerId === party.id),
  };
}

/** The days of one point that the caller may see, each once. */
export async function spansOfPoint(context: Context, pointId: string): Promise<Span[]> {
  const { party } = userOf(context);
  if (!party) return (await loadAssignments(context, [pointId])).map(asRead);
  const { spans } = await spansOfParty(context, party, pointId);
  const read = spans.filter(({ interest }) => interest === 'read');
  return read.length > 0 ? read : spans;
}
