import { daysOfSpan, hoursIn, type Span } from '@/lib/engine/capacity/spans';
import { timeAt } from '@/lib/engine/time/market-time';
import type { Format } from '@/lib/platform/i18n/format';

/** `1–15 October 2026`, or with its hours where it is not whole days. */
export function spanText(span: Span, format: Format): string {
  const { first, last } = daysOfSpan(span);
  const [from, until] = [timeAt(span.start), timeAt(span.end)];
  if (from === '00:00' && until === '00:00') return format.days(first, last);
  if (hoursIn(span) === 1) return `${format.day(first)}, ${format.period(span.start, 60)}`;
  const end = until === '00:00' ? '24:00' : until;
  return first === last
    ? `${format.day(first)}, ${from}–${end}`
    : `${format.day(first)}, ${from} – ${format.day(last)}, ${end}`;
}

/** `20`, or `10–20`. */
export const rangeText = (least: number | string, most: number | string, format: Format, places?: number): string =>
  least === most ? format.number(least, places) : `${format.number(least, places)}–${format.number(most, places)}`;

/** A span as the fields of a form take it. */
export function spanDefaults(span: Span) {
  const { first, last } = daysOfSpan(span);
  const hour = (instant: number) => (timeAt(instant) === '00:00' ? undefined : timeAt(instant));
  return { firstDay: first, lastDay: last, fromHour: hour(span.start), untilHour: hour(span.end) };
}
