import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Reason } from '../../use-case/refusal';
import type { Context } from '../../use-case/use-case';
import { distinct } from './check-entries';
import { differs, planOf, type Entry, type Plan } from './plan';

export interface RateEntry extends Entry {
  day: Day;
  eurAll: DecimalText;
}

/** A correction is a further entry for its day. */
export async function planRates({ db, now, actorName }: Context, entries: RateEntry[]): Promise<Plan> {
  const reasons: Reason[] = [];
  const stored = await db.exchangeRate.findMany({ select: { day: true, eurAll: true }, orderBy: { id: 'asc' } });
  const inForce = new Map(stored.map(({ day, eurAll }) => [toDay(day), eurAll.toFixed()]));
  const outcomes = distinct(entries, ({ day }) => [day], reasons).map(({ day, eurAll }) => ({
    before: inForce.has(day) ? { day, eurAll: inForce.get(day) } : null,
    after: { day, eurAll },
  }));

  return planOf(reasons, outcomes, async (uploadId) => {
    const made = { uploadId, createdAt: now, createdByName: actorName };
    await db.exchangeRate.createMany({
      data: outcomes.filter(differs).map(({ after: { day, eurAll } }) => ({ day: toDate(day), eurAll, ...made })),
    });
  });
}
