import { ibr } from '@/lib/engine/rules/articles';
import type { Day } from '@/lib/engine/time/days';
import { overlapping, toDay } from '@/lib/platform/database/columns';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

/** Why a party cannot now nominate, bid or take rights for delivery from `first` to `last`. Empty where it can. */
export async function standingReasons(
  { db, today }: Pick<Context, 'db' | 'today'>,
  partyId: string,
  first: Day,
  last: Day = first,
): Promise<Reason[]> {
  const { code, validFrom, validTo, suspensions } = await db.party.findUniqueOrThrow({
    where: { id: partyId },
    select: { code: true, validFrom: true, validTo: true, suspensions: { where: { liftedAt: null } } },
  });
  const reasons: Reason[] = [];
  const effective = toDay(validFrom);
  if (today < effective || first < effective) {
    const values = { party: code, day: { day: effective } };
    reasons.push({ code: 'company.refusal.notYetRegistered', values, article: ibr('A1') });
  }
  if (validTo && toDay(validTo) < last) {
    reasons.push({ code: 'company.refusal.left', values: { party: code, day: { day: toDay(validTo) } } });
  }
  if (suspensions.length > 0) reasons.push({ code: 'company.refusal.suspended', values: { party: code } });
  return reasons;
}

/** A filter for the parties that may act on a day: registered, and not suspended. */
export const inGoodStanding = (day: Day) => ({ ...overlapping(day, day), suspensions: { none: { liftedAt: null } } });
