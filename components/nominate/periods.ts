import type { Day } from '@/lib/engine/time/days';
import { periodStarts, timeAt, type Instant, type PeriodMinutes } from '@/lib/engine/time/market-time';
import type { Format } from '@/lib/platform/i18n/format';

const MAX_STRETCHES = 6;

export const periodLabels = (day: Day, minutes: PeriodMinutes, format: Format): string[] =>
  periodStarts(day, minutes).map((start) => format.period(start, minutes));

/** `03:00–06:00, 18:00–19:00`, of ascending periods. */
export function stretchesText(starts: readonly Instant[], minutes: number): string {
  const length = minutes * 60_000;
  const stretches: { from: Instant; to: Instant }[] = [];
  for (const start of starts) {
    const open = stretches.at(-1);
    if (open?.to === start) open.to += length;
    else stretches.push({ from: start, to: start + length });
  }
  const texts = stretches.map(({ from, to }) => `${timeAt(from)}–${timeAt(to).replace('00:00', '24:00')}`);
  return texts.length > MAX_STRETCHES ? `${texts.slice(0, MAX_STRETCHES).join(', ')} …` : texts.join(', ');
}

/** To the second, since that is what decides at a gate. */
export const exactInstant = (instant: Date, format: Format): string =>
  `${format.instant(instant)}:${String(instant.getUTCSeconds()).padStart(2, '0')}`;
