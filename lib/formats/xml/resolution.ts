import { addDays, addMonths, DAY_MS, HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt, startOfDay, type Instant } from '@/lib/engine/time/market-time';

/** From `start` up to, but without, `end`. */
export interface Span {
  start: Instant;
  end: Instant;
}

const isMidnight = (instant: Instant): boolean => startOfDay(dayAt(instant)) === instant;

/** Where a step of this ISO 8601 duration ends, or `null` if it cannot start there. Days and months are the market's. */
export function endOfStep(start: Instant, resolution: string): Instant | null {
  const [, digits, unit] = /^P(?:T(?=\d+[HM]$))?([1-9]\d{0,5})([HMDWY])$/.exec(resolution) ?? [];
  const count = Number(digits);
  if (!unit) return null;
  if (resolution.startsWith('PT')) return start + count * (unit === 'H' ? HOUR_MS : MINUTE_MS);
  if (unit === 'H' || count > 366 || !isMidnight(start)) return null;
  const day = dayAt(start);
  if (unit === 'D' || unit === 'W') return startOfDay(addDays(day, count * (unit === 'W' ? 7 : 1)));
  return day.endsWith('-01') ? startOfDay(`${addMonths(day.slice(0, 7), count * (unit === 'Y' ? 12 : 1))}-01`) : null;
}

/** The duration that covers a span in one step. */
export function resolutionOf({ start, end }: Span): string {
  const inMinutes = `PT${(end - start) / MINUTE_MS}M`;
  if (end - start <= HOUR_MS) return inMinutes;
  const calendar = ['P1Y', 'P1M', `P${Math.round((end - start) / DAY_MS)}D`];
  return calendar.find((resolution) => endOfStep(start, resolution) === end) ?? inMinutes;
}
