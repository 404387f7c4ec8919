import { dayTypeOf, type DayType } from '@/lib/engine/month/profiles';
import { DAY_MS, HOUR_MS, type Day } from '@/lib/engine/time/days';
import { hourAt, marketText, periodStarts } from '@/lib/engine/time/market-time';
import { isHoliday } from '@/lib/engine/time/working-days';

/** The part of an hour that comes round again: all that a standard profile knows. */
export interface Season {
  dayOfYear: number;
  dayType: DayType;
  clockHour: number;
  utcHour: number;
}

export interface Hour extends Season {
  day: Day;
  /** As a file gives it. */
  start: string;
  /** Hours since 1970. */
  index: number;
}

export const dayOfYear = (day: Day): number => (Date.parse(day) - Date.parse(day.slice(0, 4))) / DAY_MS + 1;

export function hoursOf(day: Day): Hour[] {
  const ofDay = { day, dayOfYear: dayOfYear(day), dayType: dayTypeOf(day, isHoliday(day) ? [day] : []) };
  return periodStarts(day, 60).map((start) => ({
    ...ofDay,
    start: marketText(start),
    index: start / HOUR_MS,
    clockHour: hourAt(start),
    utcHour: (start / HOUR_MS) % 24,
  }));
}
