import { daysOfSpan, type Span } from '@/lib/engine/capacity/spans';
import { daysIn, monthsIn } from '@/lib/engine/publication/range';
import { daysBetween, firstDayOf } from '@/lib/engine/time/days';
import { periodStarts, startOfDay, timeAt, type Instant } from '@/lib/engine/time/market-time';
import type { Format } from '@/lib/platform/i18n/format';

/** As many as a phone has room for. */
const MAX_TICKS = 8;

const spaced = <Tick>(ticks: Tick[]): Tick[] =>
  ticks.filter((_, index) => index % Math.ceil(ticks.length / MAX_TICKS) === 0);

/** Hours, days, months or years, whichever suits the span. */
export function timeTicks(span: Span, format: Format): { at: Instant; label: string }[] {
  const range = daysOfSpan(span);
  const short = (month: string) => format.monthOfYear(Number(month.slice(5, 7))).slice(0, 3);
  if (daysIn(range) === 1) {
    const hours = periodStarts(range.first, 60).map((at) => ({ at, label: timeAt(at) }));
    return hours.filter(({ label }) => Number(label.slice(0, 2)) % 4 === 0);
  }
  if (daysIn(range) <= 62) {
    return spaced(daysBetween(range.first, range.last)).map((day, index, days) => ({
      at: startOfDay(day),
      label: `${Number(day.slice(8))}${day.slice(0, 7) === days[index - 1]?.slice(0, 7) ? '' : ` ${short(day)}`}`,
    }));
  }
  const months = monthsIn(range).filter((month) => firstDayOf(month) >= range.first);
  return spaced(months.length > 24 ? months.filter((month) => month.endsWith('-01')) : months).map((month) => ({
    at: startOfDay(firstDayOf(month)),
    label: month.endsWith('-01') ? month.slice(0, 4) : short(month),
  }));
}

/** Round values that take in zero, the lowest and the highest. */
export function valueTicks(low: number, high: number): number[] {
  const [least, most] = [Math.min(0, low), Math.max(0, high)];
  const rough = (most - least || 4) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough)!;
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(most / step) - first);
  return Array.from({ length: count + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
