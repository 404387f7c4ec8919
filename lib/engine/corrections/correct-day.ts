import { completeReadings } from '../month/readings';
import type { MonthRegister, PointAssignment } from '../month/register';
import { resampleEnergy } from '../series/resample';
import { MISSING, type DayValues } from '../series/series';
import type { PeriodMinutes } from '../time/market-time';

export interface ReadingCorrection {
  /** The settlement period's place in its day. */
  index: number;
  item: 'injection' | 'withdrawal';
  wh: bigint;
}

/**
 * A point's day with some settlement periods put right, at the shorter of the two lengths of period. Every other
 * value settles as before: a reading that was missing stays missing, unless its period is corrected.
 */
export function correctDay(
  register: Pick<MonthRegister, 'profiles' | 'holidays'>,
  point: PointAssignment,
  stored: DayValues,
  settledAt: PeriodMinutes,
  corrections: readonly ReadingCorrection[],
): DayValues {
  const minutes = stored.minutes < settledAt ? stored.minutes : settledAt;
  const completed = completeReadings(register, point, stored);
  const values = {
    injection: resampleEnergy(completed.injection, stored.minutes, minutes).slice(),
    withdrawal: resampleEnergy(completed.withdrawal, stored.minutes, minutes).slice(),
  };
  for (const { index, item, wh } of corrections) {
    values[item].set(resampleEnergy(BigInt64Array.of(wh), settledAt, minutes), (index * settledAt) / minutes);
  }
  const corrected = new Set(corrections.map(({ index }) => index));
  const staysMissing = (place: number): boolean =>
    completed.missing.includes(Math.floor((place * minutes) / stored.minutes)) &&
    !corrected.has(Math.floor((place * minutes) / settledAt));
  const channels = [values.injection, values.withdrawal].map((channel) =>
    channel.map((value, place) => (staysMissing(place) ? MISSING : value)),
  );
  return { day: stored.day, minutes, channels };
}
