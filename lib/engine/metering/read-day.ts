import { completeReadings } from '../month/readings';
import type { MonthRegister, PointAssignment } from '../month/register';
import type { DayValues } from '../series/series';
import { MINUTE_MS } from '../time/days';
import { startOfDay, type Instant, type PeriodMinutes } from '../time/market-time';

export interface Reading {
  start: Instant;
  minutes: PeriodMinutes;
  injectionWh: bigint;
  withdrawalWh: bigint;
  /** A `missing` period has neither a reading nor a profile, and its energies mean nothing. */
  quality: 'metered' | 'estimated' | 'missing';
}

/** IBR 8(6): a point's day as a settlement would take it, with where each period's value comes from. */
export function readDay(
  register: Pick<MonthRegister, 'profiles' | 'holidays'>,
  assignment: PointAssignment,
  values: DayValues,
): Reading[] {
  const { injection, withdrawal, missing, estimated } = completeReadings(register, assignment, values);
  const [midnight, unread, { minutes }] = [startOfDay(values.day), new Set(missing), values];
  return Array.from(injection, (injectionWh, index) => ({
    start: midnight + index * minutes * MINUTE_MS,
    minutes,
    injectionWh,
    withdrawalWh: withdrawal[index]!,
    quality: !unread.has(index) ? 'metered' : estimated ? 'estimated' : 'missing',
  }));
}

/** The energies include the estimates, which are also given apart. */
export const emptyTally = () => ({
  injectionWh: 0n,
  withdrawalWh: 0n,
  estimatedInjectionWh: 0n,
  estimatedWithdrawalWh: 0n,
  periods: { metered: 0, estimated: 0, missing: 0 },
});

export type Tally = ReturnType<typeof emptyTally>;

export function tallyOf(readings: readonly Reading[]): Tally {
  const tally = emptyTally();
  for (const { injectionWh, withdrawalWh, quality } of readings) {
    tally.periods[quality]++;
    tally.injectionWh += injectionWh;
    tally.withdrawalWh += withdrawalWh;
    if (quality !== 'estimated') continue;
    tally.estimatedInjectionWh += injectionWh;
    tally.estimatedWithdrawalWh += withdrawalWh;
  }
  return tally;
}

export const addTallies = (a: Tally, b: Tally): Tally => ({
  injectionWh: a.injectionWh + b.injectionWh,
  withdrawalWh: a.withdrawalWh + b.withdrawalWh,
  estimatedInjectionWh: a.estimatedInjectionWh + b.estimatedInjectionWh,
  estimatedWithdrawalWh: a.estimatedWithdrawalWh + b.estimatedWithdrawalWh,
  periods: {
    metered: a.periods.metered + b.periods.metered,
    estimated: a.periods.estimated + b.periods.estimated,
    missing: a.periods.missing + b.periods.missing,
  },
});
