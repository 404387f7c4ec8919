import { centsText, Decimal, toCents, type DecimalText } from '../quantities/decimal';

/** Credits are paid to the party and debits by it; both are written without a sign. */
export interface Totals {
  credit: DecimalText;
  debit: DecimalText;
  net: DecimalText;
}

/** A month's credits and its debits are each rounded once, and net is the difference of the rounded sums. */
export function roundedTotals(credit: Decimal, debit: Decimal): Totals {
  return { credit: centsText(credit), debit: centsText(debit), net: centsText(toCents(credit).minus(toCents(debit))) };
}

export function totalsOf(amounts: readonly DecimalText[]): Totals {
  let credit = new Decimal(0);
  let debit = new Decimal(0);
  for (const amount of amounts) {
    if (amount.startsWith('-')) debit = debit.minus(amount);
    else credit = credit.plus(amount);
  }
  return roundedTotals(credit, debit);
}

/** IBR 11(4): the rounded EUR totals times the rate, rounded. */
export const totalsInAll = (eur: Totals, eurAll: DecimalText): Totals =>
  roundedTotals(new Decimal(eur.credit).times(eurAll), new Decimal(eur.debit).times(eurAll));

export const priceInAll = (eurPerMwh: DecimalText, eurAll: DecimalText): DecimalText =>
  new Decimal(eurPerMwh).times(eurAll).toFixed();

/** Who pays is always said in words, never left to a sign. */
export function directionOf(amount: DecimalText): 'pays' | 'receives' | 'even' {
  if (!/[1-9]/.test(amount)) return 'even';
  return amount.startsWith('-') ? 'pays' : 'receives';
}

export const unsigned = (amount: DecimalText): DecimalText => amount.replace('-', '');

/** Adds totals that are already rounded. */
export const sumTotals = (all: readonly Totals[]): Totals =>
  roundedTotals(Decimal.sum(0, ...all.map(({ credit }) => credit)), Decimal.sum(0, ...all.map(({ debit }) => debit)));
