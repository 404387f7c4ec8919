import { resampleEnergy, withoutMissing } from '../series/resample';
import { MISSING, type DayValues } from '../series/series';
import type { PeriodMinutes } from '../time/market-time';
import { completeReadings } from './readings';
import type { MonthRegister, PointAssignment } from './register';

/** A settlement period, by its place in its day. */
export interface PeriodOfDay {
  index: number;
  minutes: PeriodMinutes;
}

/** The places in a series of this length that the period takes its value from. */
function sourcesOf({ index, minutes }: PeriodOfDay, length: PeriodMinutes): number[] {
  const first = Math.floor((index * minutes) / length);
  return Array.from({ length: Math.max(1, minutes / length) }, (_, step) => first + step);
}

const energyIn = (period: PeriodOfDay, values: BigInt64Array, length: PeriodMinutes): bigint =>
  resampleEnergy(withoutMissing(values), length, period.minutes)[period.index] ?? 0n;

/** What a series of trades or orders gave to one period, or `null` where it says nothing of it. */
export function pairIn(period: PeriodOfDay, { minutes, channels }: DayValues): bigint[] | null {
  if (sourcesOf(period, minutes).every((index) => channels[0]?.[index] === MISSING)) return null;
  return channels.map((values) => energyIn(period, values, minutes));
}

/** What one point gave to one period, by the same steps as the run. */
export function readingIn(period: PeriodOfDay, register: MonthRegister, point: PointAssignment, values: DayValues) {
  const { injection, withdrawal, missing } = completeReadings(register, point, values);
  return {
    injectionWh: energyIn(period, injection, values.minutes),
    withdrawalWh: energyIn(period, withdrawal, values.minutes),
    estimated: sourcesOf(period, values.minutes).some((index) => missing.includes(index)),
    spread: values.minutes > period.minutes,
  };
}
