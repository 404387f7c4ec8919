import type { DecimalText } from '../quantities/decimal';
import { addMonths, type Month } from '../time/days';
import { negated, sumOf } from './documents';

/** Without VAT. The result is positive where the operator gained. */
export interface Outcome {
  receipts: DecimalText;
  payments: DecimalText;
  result: DecimalText;
}

export interface Outcomes {
  all: Outcome;
  eur: Outcome;
}

/** IBR 15(2): receipts less payments. */
export const outcomeOf = (receipts: DecimalText, payments: DecimalText): Outcome => ({
  receipts,
  payments,
  result: sumOf([receipts, negated(payments)]),
});

export function sumOutcomes(rows: readonly Outcomes[]): Outcomes {
  const sum = (currency: keyof Outcomes) =>
    outcomeOf(sumOf(rows.map((row) => row[currency].receipts)), sumOf(rows.map((row) => row[currency].payments)));
  return { all: sum('all'), eur: sum('eur') };
}

/** Whether every month of the year is published. In the market's first year, those before its first do not count. */
export function isYearPublished(year: number, published: readonly Month[]): boolean {
  const first = published.toSorted()[0];
  const months = Array.from({ length: 12 }, (_, index) => addMonths(`${year}-01`, index));
  const due = months.filter((month) => first !== undefined && month >= first);
  return due.length > 0 && due.every((month) => published.includes(month));
}
