import type { PeriodMinutes } from '../time/market-time';
import { hasMissing, MISSING } from './series';

/** Adds values, none of them missing, to a stretch of `sum`. This is the hottest loop of a settlement. */
export function addInto(sum: BigInt64Array, offset: number, values: BigInt64Array): void {
  for (let i = 0, count = values.length; i < count; i++) sum[offset + i]! += values[i]!;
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
