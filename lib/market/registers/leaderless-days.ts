import { turnsOf } from '@/lib/engine/groups/roster';
import { addDays, isValidOn } from '@/lib/engine/time/days';
import type { Stretch } from './plans/check-dates';

/** IBR 5(2): the stretches in which a group has members, but nobody to settle for them. */
export function leaderlessDays(memberships: (Stretch & { leader: boolean })[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const day of turnsOf(memberships)) {
    const members = memberships.filter((each) => isValidOn(each, day));
    const leaderless = members.length > 0 && !members.some(({ leader }) => leader);
    const open = stretches.find(({ validTo }) => validTo === null);
    if (leaderless && !open) stretches.push({ validFrom: day, validTo: null });
    if (!leaderless && open) open.validTo = addDays(day, -1);
  }
  return stretches;
}
