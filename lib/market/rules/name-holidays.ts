import { addDays, type Day } from '@/lib/engine/time/days';
import { statutoryHolidays, type HolidayName } from '@/lib/engine/time/holidays';
import type { HolidayRecord } from './load-rules';

/** The moon is sighted within a day or two of the estimate. More than this is a slip of the finger. */
export const MAX_EID_SHIFT_DAYS = 3;

/** A decision on an Eid carries the Eid's key as its name. Any other carries the words that staff gave it. */
export const isEid = (name: string): name is 'eidAlFitr' | 'eidAlAdha' => name === 'eidAlFitr' || name === 'eidAlAdha';

export const isNear = (estimate: Day, day: Day): boolean =>
  addDays(estimate, -MAX_EID_SHIFT_DAYS) <= day && day <= addDays(estimate, MAX_EID_SHIFT_DAYS);

export interface Eid {
  name: HolidayName;
  /** Its day in the Islamic calendar, which identifies it wherever it is moved. */
  estimate: Day;
  day: Day;
  estimated: boolean;
}

/** The Eids of a day's year and of the years beside it, each on its decreed day once that is entered. */
export function eidsAround(day: Day, records: readonly HolidayRecord[]): Eid[] {
  const year = Number(day.slice(0, 4));
  return [year - 1, year, year + 1]
    .flatMap(statutoryHolidays)
    .filter(({ name }) => isEid(name))
    .map(({ name, day: estimate, estimated }) => {
      const decree = records.findLast((each) => each.name === name && each.holiday && isNear(estimate, each.day));
      return { name, estimate, day: decree?.day ?? estimate, estimated: estimated && !decree };
    });
}

/** What makes a date a holiday in its own right. A day that only stands in for a weekend holiday has none of these. */
export function holidaysOn(day: Day, records: readonly HolidayRecord[]) {
  const decision = records.findLast((record) => record.day === day && !isEid(record.name));
  const statutory = statutoryHolidays(Number(day.slice(0, 4)))
    .filter((holiday) => holiday.day === day && !isEid(holiday.name) && decision?.holiday !== false)
    .map(({ name }) => name);
  return {
    statutory,
    decreed: decision?.holiday ? decision.name : null,
    eid: eidsAround(day, records).find((eid) => eid.day === day) ?? null,
  };
}
