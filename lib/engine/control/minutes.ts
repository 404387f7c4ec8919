import { NO_SAMPLE, SAMPLE_MS, type SampleDay, type Stretch } from '../balancing/set-points';
import { Decimal } from '../quantities/decimal';
import { MINUTE_MS, type Day } from '../time/days';
import { periodCount, startOfDay, type Instant } from '../time/market-time';

export const SAMPLES_PER_MINUTE = MINUTE_MS / SAMPLE_MS;

/**
 * Each minute's mean in watts, times 15: the sum of its four-second samples. So every mean is a whole number, far
 * below 2⁵³, and no comparison is rounded. NaN is a minute without a value, and any sum that includes it.
 */
export interface MinuteDay {
  day: Day;
  sums: Float64Array;
}

const UNITS_PER_MW = SAMPLES_PER_MINUTE * 1e6;

export const noMinutes = (day: Day): Float64Array => new Float64Array(periodCount(day, 15) * 15).fill(NaN);

/** A whole sum over so many minutes is above this exactly where its mean is above `mw`. */
export const limitOf = (mw: string, minutes = 1): number =>
  new Decimal(mw)
    .times(UNITS_PER_MW * minutes)
    .floor()
    .toNumber();

export const meanMw = (sum: number, minutes = 1, places = 3): string =>
  new Decimal(sum).dividedBy(UNITS_PER_MW * minutes).toFixed(places, Decimal.ROUND_HALF_UP);

function hasSeconds({ watts }: SampleDay): boolean {
  for (let i = 0; i < watts.length; i++) if (watts[i] !== NO_SAMPLE && i % SAMPLES_PER_MINUTE !== 0) return true;
  return false;
}

/** Samples that all stand on full minutes are those minutes' means. Otherwise a minute needs all of its fifteen. */
export function toMinutes(samples: readonly SampleDay[]): { days: MinuteDay[]; seconds: 4 | 60; incomplete: number } {
  const needed = samples.some(hasSeconds) ? SAMPLES_PER_MINUTE : 1;
  let incomplete = 0;
  const days = samples.map(({ day, watts }) => {
    const sums = noMinutes(day);
    for (let minute = 0; minute < sums.length; minute++) {
      let sum = 0;
      let count = 0;
      for (let i = minute * SAMPLES_PER_MINUTE, end = i + needed; i < end; i++) {
        if (watts[i] === NO_SAMPLE) continue;
        sum += watts[i]!;
        count++;
      }
      if (count === needed) sums[minute] = sum * (SAMPLES_PER_MINUTE / needed);
      else if (count > 0) incomplete++;
    }
    return { day, sums };
  });
  return { days, seconds: needed === 1 ? 60 : 4, incomplete };
}

/** Values every quarter-hour or every hour, all day, are means of those: not of the minutes on which they stand. */
export const isCoarse = (sums: Float64Array): boolean =>
  [15, 60].some((step) => sums.every((sum, minute) => Number.isNaN(sum) === (minute % step !== 0)));

/** The block's own measurement, or else the sum of its areas where every one has a value. */
export function blockMinutes(own: Float64Array, areas: readonly Float64Array[]): Float64Array {
  const sums = new Float64Array(own.length).fill(areas.length > 0 ? 0 : NaN);
  for (const area of areas) for (let i = 0; i < sums.length; i++) sums[i]! += area[i]!;
  for (let i = 0; i < sums.length; i++) if (!Number.isNaN(own[i])) sums[i] = own[i]!;
  return sums;
}

export function quarterSums(sums: Float64Array): Float64Array {
  const quarters = new Float64Array(sums.length / 15);
  for (let i = 0; i < sums.length; i++) quarters[Math.floor(i / 15)]! += sums[i]!;
  return quarters;
}

/** The stretches without a value before `until`, joined across midnight. The days are ascending. */
export function minuteGaps(days: readonly MinuteDay[], until: Instant): Stretch[] {
  const gaps: Stretch[] = [];
  let open: Stretch | undefined;
  for (const { day, sums } of days) {
    for (let i = 0, at = startOfDay(day); i < sums.length && at + MINUTE_MS <= until; i++, at += MINUTE_MS) {
      if (!Number.isNaN(sums[i])) continue;
      if (open?.end === at) open.end += MINUTE_MS;
      else gaps.push((open = { start: at, end: at + MINUTE_MS }));
    }
  }
  return gaps;
}
