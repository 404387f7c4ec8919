import { Decimal, type DecimalText } from '../quantities/decimal';
import { MWH_PLACES, toWh } from '../quantities/energy';
import { weekdayOf, type Day } from '../time/days';
import { hourAt, periodStarts, type PeriodMinutes } from '../time/market-time';

export const DAY_TYPES = ['working', 'saturday', 'holiday'] as const;
export type DayType = (typeof DAY_TYPES)[number];

/** One day's shape. `null` stands for every month, or every type of day. */
export interface ProfileFactor {
  month: number | null;
  dayType: DayType | null;
  /** One factor for each hour on the clock, 0 to 23. */
  hours: DecimalText[];
}

export function dayTypeOf(day: Day, holidays: readonly Day[]): DayType {
  if (weekdayOf(day) === 7 || holidays.includes(day)) return 'holiday';
  return weekdayOf(day) === 6 ? 'saturday' : 'working';
}

/** The most specific shape for a day: its month counts for more than its type. */
export function shapeFor(factors: readonly ProfileFactor[], month: number, dayType: DayType): DecimalText[] | null {
  for (const eachMonth of [month, null]) {
    for (const eachType of [dayType, null]) {
      const shape = factors.find((factor) => factor.month === eachMonth && factor.dayType === eachType);
      if (shape) return shape.hours;
    }
  }
  return null;
}

/** IBR 8(6): power × the hour's factor × the period's length, rounded to the watt-hour. */
export function estimateDay(shape: DecimalText[], mw: DecimalText, day: Day, minutes: PeriodMinutes): BigInt64Array {
  const byHour = shape.map((factor) =>
    toWh(new Decimal(mw).times(factor).times(minutes).dividedBy(60).toDecimalPlaces(MWH_PLACES)),
  );
  return BigInt64Array.from(periodStarts(day, minutes), (start) => byHour[hourAt(start)] ?? 0n);
}
