import { isAmiss, partiesOf, stateOf } from '@/lib/engine/groups/cascade';
import { rosterOn, turnsOf, type Roster } from '@/lib/engine/groups/roster';
import { inPerimeters } from '@/lib/engine/metering/perimeters';
import { isValidOn, type Day } from '@/lib/engine/time/days';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { loadExemptions } from '../metering/load-exemptions';
import { endOf, stretchOf } from '../registers/plans/check-dates';
import { loadMemberships } from '../registers/plans/plan-memberships';
import { loadAssignments } from '../registers/plans/plan-points';
import type { Context } from '../use-case/use-case';

/** Cascades as they stand on a day, or on their first if that is later, with the next day on which that changes. */
export async function loadCascades(context: Context, day: Day, where: Prisma.CascadeWhereInput = {}) {
  const { db } = context;
  const rows = await db.cascade.findMany({
    where,
    include: { plants: { include: { point: true }, orderBy: { position: 'asc' } } },
    orderBy: { name: 'asc' },
  });
  if (rows.length === 0) return [];
  const pointIds = rows.flatMap(({ plants }) => plants.map(({ pointId }) => pointId));
  const held = inPerimeters(await loadAssignments(context, pointIds), await loadExemptions(db));
  const seats = await loadMemberships(db);
  const turns = turnsOf([...held, ...seats]);

  return rows.map(({ plants, fee, ...row }) => {
    const stretch = stretchOf(row);
    function standingOn(on: Day) {
      const owners = plants.map(
        ({ pointId }) => held.find((each) => each.pointId === pointId && isValidOn(each, on))?.party ?? null,
      );
      const parties = partiesOf(owners);
      const seat = seats.find((each) => each.party === parties[0] && isValidOn(each, on));
      const roster = rosterOn(
        seats.filter(({ groupId }) => groupId === seat?.groupId),
        on,
      );
      const group = seat ? { id: seat.groupId, name: seat.groupName } : null;
      return { day: on, owners, parties, group, state: stateOf(parties, roster) };
    }
    const now = standingOn(stretch.validFrom > day ? stretch.validFrom : day);
    const turn = turns.find(
      (each) => each > now.day && each <= endOf(stretch) && isAmiss(standingOn(each).state) !== isAmiss(now.state),
    );
    const over = endOf(stretch) < day;
    return {
      ...{ ...row, ...stretch, ...now, over },
      fee: fee?.toFixed(2) ?? null,
      plants: plants.map(({ point: { id, code, name } }, index) => ({
        id,
        code,
        name,
        party: now.owners[index] ?? null,
      })),
      turn: turn ?? null,
      /** It lacks its group and no confirmed change mends that, or a confirmed change will break it. */
      needsAction: !over && isAmiss(now.state) === !turn,
    };
  });
}

export type CascadeView = Awaited<ReturnType<typeof loadCascades>>[number];

/** The names of the cascades that have their group in `before` and would lack it in `after`; for a party, its own. */
export async function cascadesBrokenBy(context: Context, day: Day, before: Roster, after: Roster, party?: string) {
  return (await loadCascades(context, day))
    .filter(({ over, parties }) => !over && (!party || parties.includes(party)))
    .filter(({ parties }) => stateOf(parties, before) === 'grouped' && isAmiss(stateOf(parties, after)))
    .map(({ name }) => name);
}
