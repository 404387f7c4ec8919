import type { DecimalText } from '../quantities/decimal';
import type { Day } from '../time/days';
import type { Instant, PeriodMinutes } from '../time/market-time';
import { differingQuarters, keysOf, lineOf, minutesOf, mwhOf, startsOf, type Lines } from './lines';
import { bySeriesName, isFlow, isTrade, mwOf, nameOf, type SeriesName } from './schedule';

/** One series in which a party's declaration differs from something else: the other side's, or what was confirmed. */
export interface Difference extends SeriesName {
  minutes: PeriodMinutes;
  periods: { start: Instant; ours: DecimalText; other: DecimalText }[];
  /** The energy between the two, whichever is higher. */
  mwh: DecimalText;
}

export function differencesOf(day: Day, ours: Lines, other: Lines): Difference[] {
  const differences = keysOf(ours, other).flatMap((key) => {
    const [a = [], b = []] = [ours[key], other[key]];
    const minutes = minutesOf([a, b]);
    const quarters = differingQuarters(ours[key], other[key]).filter((quarter) => quarter % (minutes / 15) === 0);
    if (quarters.length === 0) return [];
    const periods = startsOf(day, quarters, minutes).map((start, index) => {
      const quarter = quarters[index]!;
      return { start, ours: mwOf(a[quarter] ?? 0), other: mwOf(b[quarter] ?? 0) };
    });
    const gap = lineOf(Math.max(a.length, b.length), (quarter) => Math.abs((a[quarter] ?? 0) - (b[quarter] ?? 0)));
    return [{ ...nameOf(key), minutes, periods, mwh: mwhOf(gap) }];
  });
  return differences.sort(bySeriesName);
}

/** Trades and flows: the series that have another side. */
export const twoSided = (lines: Lines): Lines =>
  Object.fromEntries(Object.entries(lines).filter(([key]) => isTrade(nameOf(key).kind) || isFlow(nameOf(key).kind)));
