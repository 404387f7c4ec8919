import type { DecimalText } from '../quantities/decimal';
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
