import type { Day } from '../time/days';
import type { PeriodMinutes } from '../time/market-time';

/** Marks a period without a value. Zero is a value. */
export const MISSING = -(2n ** 63n);

/**
 * What each kind of series holds, channel by channel, as whole units of 10^-places. An `energy` adds up over
 * time and keeps the length of period that it came in. A `level` holds throughout its period, so it is always
 * kept by the quarter-hour: an hourly price stands in each of its four quarters.
 */
export const SERIES_KINDS = {
  prices: { measure: 'level', channels: [{ name: 'eur_mwh', places: 2 }] },
  ace: { measure: 'level', channels: [{ name: 'ace_mw', places: 6 }] },
  system: {
    measure: 'level',
    channels: [
      { name: 'state', places: 0 },
      { name: 'balancing_eur_mwh', places: 2 },
      { name: 'average_eur_mwh', places: 2 },
    ],
  },
  meter: {
    measure: 'energy',
    channels: [
      { name: 'injection_mwh', places: 6 },
      { name: 'withdrawal_mwh', places: 6 },
    ],
  },
  positions: {
    measure: 'energy',
    channels: [
      { name: 'bought_mwh', places: 6 },
      { name: 'sold_mwh', places: 6 },
    ],
  },
  orders: {
    measure: 'energy',
    channels: [
      { name: 'up_mwh', places: 6 },
      { name: 'down_mwh', places: 6 },
    ],
  },
} as const;

export type SeriesKind = keyof typeof SERIES_KINDS;

/**
 * One market day of one series. A period is present when its first channel is. The two channels of an energy
 * are present or missing together.
 */
export interface DayValues {
  day: Day;
  minutes: PeriodMinutes;
  channels: BigInt64Array[];
}

/** A day of two energies where it lies in stored bytes, as little-endian 32-bit numbers. A missing one is negative. */
export interface NarrowDay {
  day: Day;
  minutes: PeriodMinutes;
  bytes: DataView;
  /** Where each channel starts, or −1 for one of zeros. */
  first: number;
  second: number;
}

export const missingValues = (count: number): BigInt64Array => new BigInt64Array(count).fill(MISSING);

const zerosByCount = new Map<number, BigInt64Array>();

/** One array for every channel that holds only zeros, as most meters' second one does. Never write to it. */
export function sharedZeros(count: number): BigInt64Array {
  let zeros = zerosByCount.get(count);
  if (!zeros) zerosByCount.set(count, (zeros = new BigInt64Array(count)));
  return zeros;
}

/** Whether it is that very array, which a sum can skip. The values are not looked at. */
export const isSharedZeros = (values: BigInt64Array): boolean => values === zerosByCount.get(values.length);

export const hasMissing = (values: BigInt64Array): boolean => !isSharedZeros(values) && values.includes(MISSING);

/**
 * The low and the high half of each value, for a loop that is to make no BigInt. Like Node's builds for x64 and
 * arm64, it takes the machine to be little-endian.
 */
export const halvesOf = (values: BigInt64Array): Int32Array =>
  new Int32Array(values.buffer, values.byteOffset, values.length * 2);

/** The sum of a day's values, and how many are not missing. */
export function tallyOf(values: BigInt64Array): { sum: bigint; count: number } {
  const halves = halvesOf(values);
  let low = 0;
  let high = 0;
  let count = 0;
  for (let i = 0; i < halves.length; i += 2) {
    if (halves[i + 1] === 1 << 31 && halves[i] === 0) continue;
    low += halves[i]! >>> 0;
    high += halves[i + 1]!;
    count++;
  }
  return { sum: high === 0 ? BigInt(low) : (BigInt(high) << 32n) + BigInt(low), count };
}
