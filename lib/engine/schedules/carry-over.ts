import { DAY_MS, MINUTE_MS, type Day } from '../time/days';
import { marketOffsetMs, periodStarts, type PeriodMinutes } from '../time/market-time';
import type { Schedule } from './schedule';

/** For each period of a day, its place on a clock face of 24 hours. */
const clockPlaces = (day: Day, minutes: PeriodMinutes): number[] =>
  periodStarts(day, minutes).map((start) => ((start + marketOffsetMs(start)) % DAY_MS) / (minutes * MINUTE_MS));

/** Whole periods are picked, so a schedule that balanced still does. */
const picked = ({ minutes, series }: Schedule, indexes: number[]): Schedule => ({
  minutes,
  series: series.map((each) => ({ ...each, mw: indexes.map((index) => each.mw[index] ?? '0') })),
});

/** A day as 24 hours. Of autumn's repeated hour the first counts; spring's skipped hour is like the one before it. */
export function toOrdinaryDay(schedule: Schedule, day: Day): Schedule {
  const places = clockPlaces(day, schedule.minutes);
  const perHour = 60 / schedule.minutes;
  const indexOf = (place: number): number => places.indexOf(places.includes(place) ? place : place - perHour);
  return picked(
    schedule,
    Array.from({ length: 24 * perHour }, (_, place) => indexOf(place)),
  );
}

/** 24 hours laid on a day by the clock: the repeated hour comes twice, and the skipped one is left out. */
export const fromOrdinaryDay = (schedule: Schedule, day: Day): Schedule =>
  picked(schedule, clockPlaces(day, schedule.minutes));

export const carryOver = (schedule: Schedule, from: Day, to: Day): Schedule =>
  clockPlaces(from, 60).length === clockPlaces(to, 60).length
    ? schedule
    : fromOrdinaryDay(toOrdinaryDay(schedule, from), to);
