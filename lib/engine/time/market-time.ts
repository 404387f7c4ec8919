import { Temporal } from 'temporal-polyfill';
import { addDays, DAY_MS, HOUR_MS, MINUTE_MS, type Day } from './days';

/** IBR 3: the market day runs from midnight to midnight in this zone. */
export const MARKET_ZONE = 'Europe/Tirane';

/** Milliseconds since 1970-01-01T00:00Z. */
export type Instant = number;
export type PeriodMinutes = 15 | 60;

const MAX_REMEMBERED_HOURS = 200_000;
const offsetByHour = new Map<number, number>();

/** How far market time is ahead of UTC. The zone changes only on whole hours, so the answer is kept by the hour. */
export function marketOffsetMs(instant: Instant): number {
  const hour = Math.floor(instant / HOUR_MS);
  let offset = offsetByHour.get(hour);
  if (offset === undefined) {
    if (offsetByHour.size >= MAX_REMEMBERED_HOURS) offsetByHour.clear();
    const zoned = Temporal.Instant.fromEpochMilliseconds(hour * HOUR_MS).toZonedDateTimeISO(MARKET_ZONE);
    offset = zoned.offsetNanoseconds / 1e6;
    offsetByHour.set(hour, offset);
  }
  return offset;
}

const wallClock = (instant: Instant): string => new Date(instant + marketOffsetMs(instant)).toISOString();

export const dayAt = (instant: Instant): Day => wallClock(instant).slice(0, 10);

/** `14:30`, as a clock in Tirana shows it. */
export const timeAt = (instant: Instant): string => wallClock(instant).slice(11, 16);

/** The hour on that clock, 0 to 23. */
export const hourAt = (instant: Instant): number => Math.floor((instant + marketOffsetMs(instant)) / HOUR_MS) % 24;

/** The instants at which the market's clock shows this time: none in spring's skipped hour, two in autumn's repeated one. */
export function instantsAt(day: Day, minuteOfDay: number): Instant[] {
  const wall = Date.parse(`${day}T00:00:00Z`) + minuteOfDay * MINUTE_MS;
  const offsets = new Set([marketOffsetMs(wall - DAY_MS), marketOffsetMs(wall + DAY_MS)]);
  return [...offsets]
    .map((offset) => wall - offset)
    .filter((instant) => instant + marketOffsetMs(instant) === wall)
    .sort((a, b) => a - b);
}

export function startOfDay(day: Day): Instant {
  const [midnight] = instantsAt(day, 0);
  if (midnight === undefined) throw new RangeError(`${day} has no midnight in ${MARKET_ZONE}`);
  return midnight;
}

export const endOfDay = (day: Day): Instant => startOfDay(addDays(day, 1));

/** 23, 24 or 25 hours, or their quarters. */
export const periodCount = (day: Day, minutes: PeriodMinutes): number =>
  (endOfDay(day) - startOfDay(day)) / (minutes * MINUTE_MS);

export function periodStarts(day: Day, minutes: PeriodMinutes): Instant[] {
  const start = startOfDay(day);
  return Array.from({ length: periodCount(day, minutes) }, (_, index) => start + index * minutes * MINUTE_MS);
}

/** `2026-10-24T22:00:00Z` */
export const utcText = (instant: Instant): string => `${new Date(instant).toISOString().slice(0, 19)}Z`;

/** `2026-10-25T00:00:00+02:00` */
export const marketText = (instant: Instant): string =>
  `${wallClock(instant).slice(0, 19)}+${String(marketOffsetMs(instant) / HOUR_MS).padStart(2, '0')}:00`;
