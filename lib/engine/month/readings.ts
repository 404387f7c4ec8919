import { hasMissing, MISSING, missingValues, type DayValues } from '../series/series';
import { periodCount, type PeriodMinutes } from '../time/market-time';
import type { Day } from '../time/days';
import { dayTypeOf, estimateDay, shapeFor } from './profiles';
import type { MonthRegister, PointAssignment } from './register';

export interface CompletedReadings {
  injection: BigInt64Array;
  withdrawal: BigInt64Array;
  /** The periods, at the readings' own length, that had no reading. */
  missing: number[];
  /** Whether the profile filled them. If not, they hold zero and the day has a gap. */
  estimated: boolean;
}

export function noReadings(day: Day, minutes: PeriodMinutes): DayValues {
  const values = missingValues(periodCount(day, minutes));
  return { day, minutes, channels: [values, values] };
}

/** IBR 8(6): a point's day, with its standard profile in place of each missing reading. */
export function completeReadings(
  { profiles, holidays }: Pick<MonthRegister, 'profiles' | 'holidays'>,
  { profile, profileMw, direction }: PointAssignment,
  { day, minutes, channels }: DayValues,
): CompletedReadings {
  const [injection, withdrawal] = channels;
  if (!injection || !withdrawal) throw new RangeError('Readings have two channels');
  if (!hasMissing(injection)) return { injection, withdrawal, missing: [], estimated: false };

  const factors = profiles.find(({ code }) => code === profile)?.factors ?? [];
  const shape = shapeFor(factors, Number(day.slice(5, 7)), dayTypeOf(day, holidays));
  const estimates = shape && profileMw !== null ? estimateDay(shape, profileMw, day, minutes) : null;
  const fill = (values: BigInt64Array, standIn: BigInt64Array | null): BigInt64Array =>
    values.map((value, index) => (value === MISSING ? (standIn?.[index] ?? 0n) : value));
  return {
    injection: fill(injection, direction === 'generation' ? estimates : null),
    withdrawal: fill(withdrawal, direction === 'consumption' ? estimates : null),
    missing: [...injection.keys()].filter((index) => injection[index] === MISSING),
    estimated: estimates !== null,
  };
}
