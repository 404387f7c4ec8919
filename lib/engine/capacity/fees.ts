import { splitIncome, type IncomeTerms } from '../auctions/income';
import { centsText, Decimal, type DecimalText } from '../quantities/decimal';

export const FEE_FIGURES = [
  'feesEur',
  'refundsEur',
  'netEur',
  'operatorEur',
  'neighbourEur',
  'vatEur',
  'totalEur',
] as const;

/** All but the refunds are positive where the party pays. */
export type Fees = Record<(typeof FEE_FIGURES)[number], DecimalText>;

/** CAP 8 and 10, for one party, border and month. Rounding happens here alone, so every total is a plain sum of these. */
export function feesOf(feesEur: DecimalText, refundsEur: DecimalText, terms: IncomeTerms): Fees {
  const net = new Decimal(feesEur).minus(refundsEur);
  const split = splitIncome(net.toFixed(), terms);
  return {
    feesEur: centsText(new Decimal(feesEur)),
    refundsEur: centsText(new Decimal(refundsEur)),
    netEur: centsText(net),
    ...split,
    totalEur: centsText(net.plus(split.vatEur)),
  };
}

export const sumEur = (amounts: readonly DecimalText[]): DecimalText =>
  centsText(amounts.reduce((sum, amount) => sum.plus(amount), new Decimal(0)));

export const sumFees = (lines: readonly Fees[]): Fees =>
  Object.fromEntries(FEE_FIGURES.map((name) => [name, sumEur(lines.map((line) => line[name]))])) as Fees;
