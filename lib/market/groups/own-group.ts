import { z } from 'zod';
import { historyOf, rosterOn } from '@/lib/engine/groups/roster';
import { within } from '@/lib/engine/metering/validities';
import { addDays, isValidOn } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { endOf } from '../registers/plans/check-dates';
import { loadMemberships } from '../registers/plans/plan-memberships';
import { query } from '../use-case/use-case';
import { earliestDay } from './check-change';
import { ownParty } from './requests';

/** The caller's groups, past and coming, as far as they concern its own days in them. */
export const getOwnGroups = query({
  permission: 'party.read',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    const { id: partyId, code: party } = ownParty(context);
    const all = await loadMemberships(db, { group: { memberships: { some: { partyId } } } });
    const mine = all.filter((seat) => seat.partyId === partyId);
    const groups = [...groupBy(all, ({ groupId }) => groupId)].map(([id, seats]) => {
      const own = mine.filter(({ groupId }) => groupId === id);
      const history = historyOf(seats).filter(
        ({ day, parties }) => parties.includes(party) || own.some((seat) => isValidOn(seat, day)),
      );
      return {
        ...{ id, code: seats[0].group, name: seats[0].groupName, history },
        seats: seats.filter((seat) => own.some((each) => within(seat, each).length > 0)),
        over: own.every((seat) => endOf(seat) < today),
      };
    });

    // A change follows all that is set already, so it starts from where the party will then stand.
    const last = mine.at(-1);
    const lasting = last && !last.validTo ? all.filter(({ groupId }) => groupId === last.groupId) : [];
    const day = earliestDay(today, lasting, last?.validTo ? addDays(last.validTo, 1) : today);
    const { leader, members } = rosterOn(lasting, day);
    const others = members.filter((code) => code !== party);
    const next = {
      day,
      role: !members.includes(party)
        ? ('alone' as const)
        : leader === party
          ? ('leader' as const)
          : ('member' as const),
      others: others.map((code) => ({ code, name: all.find((seat) => seat.party === code)!.partyName })),
    };
    const seat = mine.find((each) => isValidOn(each, today));
    return { party, groups, leads: seat ? seat.leader : null, next, today };
  },
});

export type OwnGroups = Awaited<ReturnType<typeof getOwnGroups>>;
