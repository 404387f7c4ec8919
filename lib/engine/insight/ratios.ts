import { Decimal, type DecimalText } from '../quantities/decimal';

type Amount = DecimalText | number;

export const total = <Row>(rows: readonly Row[], amountOf: (row: Row) => Amount): DecimalText =>
  rows.reduce((sum, row) => sum.plus(amountOf(row)), new Decimal(0)).toFixed();

export const difference = (from: Amount, less: Amount): DecimalText => new Decimal(from).minus(less).toFixed();

/** `null` where there is nothing to divide by. */
export const ratio = (part: Amount, whole: Amount, places = 2): DecimalText | null =>
  new Decimal(whole).isZero() ? null : new Decimal(part).div(whole).toDecimalPlaces(places).plus(0).toFixed(places);

export const percent = (part: Amount, whole: Amount): DecimalText | null =>
  ratio(new Decimal(part).times(100).toFixed(), whole, 1);

export const largestFirst =
  <Row>(amountOf: (row: Row) => Amount) =>
  (a: Row, b: Row): number =>
    new Decimal(amountOf(b)).comparedTo(amountOf(a));

/** The Herfindahl–Hirschman index: the sum of the squared percentage shares, 10,000 for a single holder. */
export function concentrationOf(holdings: readonly Amount[]): DecimalText | null {
  const squares = total(holdings, (each) => new Decimal(each).times(100).pow(2).toFixed());
  return ratio(squares, new Decimal(total(holdings, (each) => each)).pow(2).toFixed(), 0);
}
