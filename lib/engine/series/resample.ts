import type { PeriodMinutes } from '../time/market-time';
import { hasMissing, MISSING } from './series';

/** Adds values, none of them missing, to a stretch of `sum`. */
export function addInto(sum: BigInt64Array, offset: number, values: BigInt64Array): void {
  for (let i = 0, count = values.length; i < count; i++) sum[offset + i]! += values[i]!;
}

/**
 * Adds 32-bit numbers straight from their bytes to a stretch of a sum, given as its halves. It stops at a negative
 * one, and gives how many it added.
 */
export function addNarrow(sum: Int32Array, offset: number, bytes: DataView, start: number, count: number): number {
  for (let i = 0; i < count; i++) {
    const value = bytes.getInt32(start + 4 * i, true);
    if (value < 0) return i;
    const at = 2 * (offset + i);
    const before = sum[at]!;
    const after = (before + value) | 0;
    sum[at] = after;
    if ((before & ~after) < 0) sum[at + 1]!++;
  }
  return count;
}

export const withoutMissing = (values: BigInt64Array): BigInt64Array =>
  hasMissing(values) ? values.map((value) => (value === MISSING ? 0n : value)) : values;

/**
 * Energies, none missing or negative, at another length of period. An hour is spread evenly over its quarters,
 * the first of them taking the watt-hours left over, so that the sum is kept.
 */
export function resampleEnergy(values: BigInt64Array, from: PeriodMinutes, to: PeriodMinutes): BigInt64Array {
  if (from === to) return values;
  if (to === 60) {
    const hours = new BigInt64Array(values.length / 4);
    for (let i = 0; i < values.length; i++) hours[i >> 2] = BigInt.asIntN(64, hours[i >> 2]! + values[i]!);
    return hours;
  }
  const quarters = new BigInt64Array(values.length * 4);
  values.forEach((hour, index) => {
    quarters.fill(hour / 4n, index * 4, index * 4 + 4);
    quarters.fill(hour / 4n + 1n, index * 4, index * 4 + Number(hour % 4n));
  });
  return quarters;
}
