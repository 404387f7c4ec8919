import { z } from 'zod';
import { countValues, quartersCovered } from '@/lib/engine/series/merge';
import { MISSING } from '@/lib/engine/series/series';
import { daysOf, firstDayOf, isValidOn, lastDayOf, type Day } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { validityOf } from '@/lib/platform/database/columns';
import { planSeries } from '../series/plan-series';
import { currentVersion, loadSeries, type NamedDay } from '../series/series-store';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, MARKET_DATA } from '../use-case/use-case';
import { saveByHand } from './by-hand';
import { summariseSeries } from './preview';

/** Zero in each period of the day that the stored series leave open. */
function zerosFor(subject: string, day: Day, stored: NamedDay[]): NamedDay[] {
  const covered = quartersCovered(stored, periodCount(day, 15));
  if (!covered.includes(0)) return [];
  const minutes = stored.some((each) => each.minutes === 15) ? 15 : 60;
  const periods = { length: periodCount(day, minutes) };
  const values = BigInt64Array.from(periods, (_, index) => (covered[(index * minutes) / 15] ? MISSING : 0n));
  return [{ subject, counterparty: '', day, minutes, channels: [values, values] }];
}

/** Missing is not zero. Where a party really had no trades or no orders, staff say so, with a reason, as a new version. */
export const confirmNone = command({
  action: 'confirmNone',
  permission: 'data.write',
  input: z.object({
    month: field.month,
    kind: z.enum(['positions', 'orders']),
    party: field.code,
    reason: field.text(500),
  }),
  lock: MARKET_DATA,
  async run(context, { month, kind, party: code, reason }) {
    const { db, today } = context;
    const party = validityOf(found(await db.party.findUnique({ where: { code } })));
    const window = { first: firstDayOf(month), last: lastDayOf(month), version: await currentVersion(db) };
    const stored = await loadSeries(db, window, [{ kind, subjects: [code] }]);
    const zeros = daysOf(month)
      .filter((day) => day < today && isValidOn(party, day))
      .flatMap((day) => {
        const own = stored.filter((each) => each.day === day);
        return kind === 'orders' && own.some((each) => countValues(each) > 0) ? [] : zerosFor(code, day, own);
      });
    if (zeros.length === 0) throw conflict('uploads.refusal.nothingMissing');

    const entry = { kind, source: code, reason, series: summariseSeries(kind, zeros) };
    const { version } = await saveByHand(context, await planSeries(context, kind, zeros), entry);
    return { result: undefined, audit: { subject: `${code} ${month}`, details: { kind, reason, version } } };
  },
});
