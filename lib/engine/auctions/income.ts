import { centsText, Decimal, toCents, type DecimalText } from '../quantities/decimal';

export interface IncomeTerms {
  /** This operator's part of the income. */
  sharePercent: DecimalText;
  vatPercent: DecimalText;
}

/** CAP 8 and 10: this operator's part is rounded, the neighbour gets the rest, and VAT is added to the first alone. */
export function splitIncome(incomeEur: DecimalText, { sharePercent, vatPercent }: IncomeTerms) {
  const income = new Decimal(incomeEur);
  const own = toCents(income.times(sharePercent).div(100));
  return {
    operatorEur: centsText(own),
    neighbourEur: centsText(income.minus(own)),
    vatEur: centsText(own.times(vatPercent).div(100)),
  };
}
