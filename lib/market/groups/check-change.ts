import { misfitsOf, type GroupChange } from '@/lib/engine/groups/change';
import { rosterOn, turnsOf, type Seat } from '@/lib/engine/groups/roster';
import { ibr } from '@/lib/engine/rules/articles';
import { addDays, type Day } from '@/lib/engine/time/days';
import type { Reason } from '../use-case/refusal';

/** A change starts at a midnight that is still to come, and follows those that are set already. */
export const earliestDay = (today: Day, seats: readonly Seat[], notBefore: Day = today): Day =>
  [addDays(today, 1), notBefore, ...turnsOf(seats)].sort().at(-1)!;

export function checkDay(day: Day, field: string, today: Day, seats: readonly Seat[]): Reason[] {
  const earliest = earliestDay(today, seats);
  if (day >= earliest) return [];
  const code = earliest > addDays(today, 1) ? 'groups.refusal.laterChange' : 'groups.refusal.past';
  return [{ code, field, values: { day: { day: earliest } } }];
}

export const checkFit = (change: GroupChange, day: Day, seats: readonly Seat[]): Reason[] =>
  misfitsOf(rosterOn(seats, day), change).map(({ fault, party }) => ({
    code: `groups.refusal.${fault}`,
    values: { party, day: { day } },
    article: fault === 'leaderStays' ? ibr('5(2)') : undefined,
  }));
