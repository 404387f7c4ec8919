import { addDays, isValidOn, type Day } from '../time/days';

/** One stretch of one party in one group. */
export interface Seat {
  party: string;
  leader: boolean;
  validFrom: Day;
  validTo: Day | null;
}

/** A group on one day. `members` has the leader first and the others in order. */
export interface Roster {
  leader: string | null;
  members: string[];
}

export const NO_GROUP: Roster = { leader: null, members: [] };

export function rosterOf(leader: string | null, members: readonly string[]): Roster {
  const others = members.filter((party) => party !== leader).sort();
  return { leader, members: leader ? [leader, ...others] : others };
}

export function rosterOn(seats: readonly Seat[], day: Day): Roster {
  const taken = seats.filter((seat) => isValidOn(seat, day));
  return rosterOf(
    taken.find(({ leader }) => leader)?.party ?? null,
    taken.map(({ party }) => party),
  );
}

export const sameRoster = (a: Roster, b: Roster): boolean =>
  a.leader === b.leader && a.members.join() === b.members.join();

/** The days at whose start some row begins or has just ended, in order. */
export const turnsOf = (rows: readonly { validFrom: Day; validTo: Day | null }[]): Day[] =>
  [...new Set(rows.flatMap(({ validFrom, validTo }) => [validFrom, ...(validTo ? [addDays(validTo, 1)] : [])]))].sort();

/**
 * What makes the group `after` from the start of `day`, which is no earlier than its last turn: seats that end the day
 * before, seats that never come to begin, and new ones.
 */
export function reseat<Row extends Seat>(seats: readonly Row[], day: Day, after: Roster) {
  const fits = ({ party, leader }: Seat) => after.members.includes(party) && leader === (party === after.leader);
  const taken = seats.filter((seat) => isValidOn(seat, day));
  const given = taken.filter((seat) => !fits(seat));
  return {
    ended: given.filter(({ validFrom }) => validFrom < day).map((seat) => ({ ...seat, validTo: addDays(day, -1) })),
    dropped: given.filter(({ validFrom }) => validFrom === day),
    added: after.members
      .filter((party) => !taken.some((seat) => seat.party === party && fits(seat)))
      .map((party): Seat => ({ party, leader: party === after.leader, validFrom: day, validTo: null })),
  };
}

export interface Turn {
  day: Day;
  kind: 'formed' | 'joined' | 'left' | 'led' | 'dissolved';
  parties: string[];
}

/** A group's story, told from its seats, however they were entered. */
export function historyOf(seats: readonly Seat[]): Turn[] {
  return turnsOf(seats).flatMap((day): Turn[] => {
    const [before, after] = [rosterOn(seats, addDays(day, -1)), rosterOn(seats, day)];
    if (before.members.length === 0) return [{ day, kind: 'formed', parties: after.members }];
    if (after.members.length === 0) return [{ day, kind: 'dissolved', parties: before.members }];
    const turns: Turn[] = [
      { day, kind: 'joined', parties: after.members.filter((party) => !before.members.includes(party)) },
      { day, kind: 'left', parties: before.members.filter((party) => !after.members.includes(party)) },
      { day, kind: 'led', parties: after.leader && after.leader !== before.leader ? [after.leader] : [] },
    ];
    return turns.filter(({ parties }) => parties.length > 0);
  });
}
