import type { Side } from '../imbalance/lines';
import { Decimal, type DecimalText } from '../quantities/decimal';
import { addMonths, type Month } from '../time/days';

/** The acts set no test for leaning. This one points the reader to a party, and has no consequence in the market. */
export const LEANING = { percent: 65, months: 2 } as const;

interface Volumes {
  longMwh: DecimalText;
  shortMwh: DecimalText;
}

export function sideOf({ longMwh, shortMwh }: Volumes): Side | null {
  const threshold = new Decimal(longMwh).plus(shortMwh).times(LEANING.percent).div(100);
  if (threshold.isZero()) return null;
  return threshold.lte(longMwh) ? 'long' : threshold.lte(shortMwh) ? 'short' : null;
}

/** The side that a party has kept to in every month up to `last`, without a break, if for long enough. */
export function leaningOf(months: readonly (Volumes & { month: Month })[], last: Month) {
  const sides = new Map(months.map((each) => [each.month, sideOf(each)]));
  const side = sides.get(last);
  if (!side) return null;
  let count = 1;
  while (sides.get(addMonths(last, -count)) === side) count++;
  return count >= LEANING.months ? { side, months: count } : null;
}
