import { MINUTE_MS, type Day } from '../time/days';
import { periodCount, startOfDay, type Instant } from '../time/market-time';

/** RES 7.5.1: a set-point every four seconds, 225 to the quarter-hour. */
export const SAMPLE_MS = 4000;
export const QUARTER_MS = 15 * MINUTE_MS;
export const SAMPLES_PER_QUARTER = QUARTER_MS / SAMPLE_MS;

/** Set-points are whole watts, upward positive, and fit 32 bits. */
export const MW_PLACES = 6;
export const MAX_SET_POINT_MW = 2000;
/** Marks a sample without a value. Zero is a value. */
export const NO_SAMPLE = -(2 ** 31);

export interface SampleDay {
  day: Day;
  watts: Int32Array;
}

/** What settlement needs of a quarter-hour. Both sums are without a sign. */
export interface QuarterSums {
  upW: number;
  downW: number;
  missing: number;
}

export interface Stretch {
  start: Instant;
  end: Instant;
}

export const noSamples = (day: Day): Int32Array =>
  new Int32Array(periodCount(day, 15) * SAMPLES_PER_QUARTER).fill(NO_SAMPLE);

export function sumQuarters(watts: Int32Array): QuarterSums[] {
  const quarters: QuarterSums[] = [];
  for (let first = 0; first < watts.length; first += SAMPLES_PER_QUARTER) {
    let upW = 0;
    let downW = 0;
    let missing = 0;
    for (let i = first; i < first + SAMPLES_PER_QUARTER; i++) {
      const value = watts[i]!;
      if (value === NO_SAMPLE) missing++;
      else if (value > 0) upW += value;
      else downW -= value;
    }
    quarters.push({ upW, downW, missing });
  }
  return quarters;
}

export const missingIn = (quarters: readonly QuarterSums[]): number =>
  quarters.reduce((sum, { missing }) => sum + missing, 0);

/** The first record, with the second's sample wherever it has none. */
export const filledFrom = (watts: Int32Array, other: Int32Array | undefined): Int32Array =>
  other && watts.includes(NO_SAMPLE) ? watts.map((value, i) => (value === NO_SAMPLE ? other[i]! : value)) : watts;

/** The unbroken stretches of samples for which `holds`, joined across midnight. The days are ascending. */
export function stretchesWhere(days: readonly SampleDay[], holds: (watts: number) => boolean): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { day, watts } of days) {
    const midnight = startOfDay(day);
    for (let i = 0; i < watts.length; i++) {
      if (!holds(watts[i]!)) continue;
      const start = midnight + i * SAMPLE_MS;
      const open = stretches.at(-1);
      if (open?.end === start) open.end += SAMPLE_MS;
      else stretches.push({ start, end: start + SAMPLE_MS });
    }
  }
  return stretches;
}

export const gapsIn = (days: readonly SampleDay[]): Stretch[] => stretchesWhere(days, (watts) => watts === NO_SAMPLE);

/** RES Annex 1: for each quarter-hour, the samples that both operators recorded, but differently. */
export function countDifferences(one: Int32Array, other: Int32Array): number[] {
  const counts = new Array<number>(one.length / SAMPLES_PER_QUARTER).fill(0);
  for (let i = 0; i < one.length; i++) {
    if (one[i] !== other[i] && one[i] !== NO_SAMPLE && other[i] !== NO_SAMPLE)
      counts[Math.floor(i / SAMPLES_PER_QUARTER)]!++;
  }
  return counts;
}
