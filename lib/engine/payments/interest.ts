import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import { addDays, DAY_MS, type Day } from '../time/days';

const DAYS_IN_YEAR = 365;

export interface Debt {
  total: DecimalText;
  dueOn: Day;
  /** What paid or set it off. One that was taken back appears again, negative, on the same day. */
  settlements: readonly { on: Day; amount: DecimalText }[];
}

export interface InterestRate {
  repoPercent: DecimalText;
  points: DecimalText;
}

/** Days on which neither the amount owed nor the rate changed. */
export interface InterestStretch extends InterestRate {
  first: Day;
  last: Day;
  days: number;
  principal: DecimalText;
}

export type Interest = { amount: DecimalText; stretches: InterestStretch[] } | { missingRateOn: Day };

export const daysLate = (dueOn: Day, day: Day): number => Math.max(0, (Date.parse(day) - Date.parse(dueOn)) / DAY_MS);

const yearlyOf = ({ principal, repoPercent, points, days }: InterestStretch): Decimal =>
  new Decimal(repoPercent).plus(points).times(principal).times(days);

/** Not rounded: only the sum over the stretches is. */
export const interestOf = (stretches: readonly InterestStretch[]): Decimal =>
  Decimal.sum(0, ...stretches.map(yearlyOf)).div(100 * DAYS_IN_YEAR);

/**
 * IBR 13(8): simple interest at the REPO rate plus some points, actual/365. Each day after the due day bears it on
 * what was owed that morning, so the day of payment counts.
 */
export function lateInterest(debt: Debt, through: Day, rateOn: (day: Day) => InterestRate | null): Interest {
  const pending = debt.settlements.toSorted((a, b) => b.on.localeCompare(a.on));
  const stretches: InterestStretch[] = [];
  let owed = new Decimal(debt.total);
  for (let day = addDays(debt.dueOn, 1); day <= through; day = addDays(day, 1)) {
    while (pending.length > 0 && pending.at(-1)!.on < day) owed = owed.minus(pending.pop()!.amount);
    if (owed.lte(0)) {
      if (pending.length === 0) break;
      continue;
    }
    const rate = rateOn(day);
    if (!rate) return { missingRateOn: day };
    const [open, principal] = [stretches.at(-1), centsText(owed)];
    const sameRate = open?.repoPercent === rate.repoPercent && open.points === rate.points;
    if (sameRate && open.principal === principal && addDays(open.last, 1) === day) {
      Object.assign(open, { last: day, days: open.days + 1 });
    } else stretches.push({ first: day, last: day, days: 1, principal, ...rate });
  }
  return { amount: centsText(interestOf(stretches)), stretches };
}
