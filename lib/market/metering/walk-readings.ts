import { readDay, type Reading } from '@/lib/engine/metering/read-day';
import { gridOf } from '@/lib/engine/month/grid';
import { noReadings } from '@/lib/engine/month/readings';
import { firstDayOf, isValidOn, lastDayOf, type Day, type Month } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { currentVersion, loadSeries } from '../series/series-store';
import { loadRegister } from '../settlement/load-register';
import type { Context } from '../use-case/use-case';
import type { Span } from './visible-points';

/** So that a month of thousands of points is never in memory at once. */
const POINTS_AT_ONCE = 100;

export const daysOfMonth = (month: Month) => ({ validFrom: firstDayOf(month), validTo: lastDayOf(month) });

/** Each finished day of these spans in a month, point by point, as a settlement run now would read it. */
export async function walkReadings(
  context: Context,
  spans: Span[],
  month: Month,
  onDay: (span: Span, day: Day, readings: Reading[]) => void,
): Promise<void> {
  if (spans.length === 0) return;
  const register = await loadRegister(context, month, context.today);
  const { minutes } = gridOf(register);
  const window = { first: firstDayOf(month), last: lastDayOf(month), version: await currentVersion(context.db) };
  const points = [...groupBy(spans, ({ point }) => point)];
  for (let first = 0; first < points.length; first += POINTS_AT_ONCE) {
    const batch = points.slice(first, first + POINTS_AT_ONCE);
    const rows = await loadSeries(context.db, window, [{ kind: 'meter', subjects: batch.map(([point]) => point) }]);
    const stored = new Map(rows.map((row) => [`${row.subject} ${row.day}`, row]));
    for (const [point, own] of batch) {
      for (const day of register.days) {
        const span = own.find((each) => isValidOn(each, day));
        if (span) onDay(span, day, readDay(register, span, stored.get(`${point} ${day}`) ?? noReadings(day, minutes)));
      }
    }
  }
}
