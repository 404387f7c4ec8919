import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import type { Parameters } from '../rules/parameters';
import type { Month } from '../time/days';

export interface MonthOwed {
  month: Month;
  /** Positive where the party owes; a month in credit is negative. */
  owedAll: DecimalText;
}

export const GUARANTEE_TERMS = [
  'guarantee_share_percent',
  'guarantee_months',
  'guarantee_minimum_all',
  'guarantee_review_percent',
] as const;

export type GuaranteeTerms = Record<(typeof GUARANTEE_TERMS)[number], DecimalText>;

export const guaranteeTerms = (parameters: Parameters): GuaranteeTerms =>
  Object.fromEntries(GUARANTEE_TERMS.map((name) => [name, parameters.text(name)])) as GuaranteeTerms;

/** A required level with everything that it follows from. Stored as it is with each request. */
export interface Derivation {
  terms: GuaranteeTerms;
  months: MonthOwed[];
  /** Shown to the cent. The share is taken of the exact mean. */
  meanAll: DecimalText;
  shareAll: DecimalText;
  requiredAll: DecimalText;
}

/** IBR 14(2)–(3): a share of the mean net amount owed in the last months, and at least the minimum. */
export function requiredGuarantee(history: readonly MonthOwed[], terms: GuaranteeTerms): Derivation {
  const months = history.toSorted((a, b) => a.month.localeCompare(b.month)).slice(-Number(terms.guarantee_months));
  const sum = Decimal.sum(0, ...months.map(({ owedAll }) => owedAll));
  const count = Math.max(months.length, 1);
  const shareAll = centsText(sum.times(terms.guarantee_share_percent).div(100 * count));
  const requiredAll = centsText(Decimal.max(shareAll, terms.guarantee_minimum_all));
  return { terms, months, meanAll: centsText(sum.div(count)), shareAll, requiredAll };
}

/** IBR 14(4): OST may update a level from which the new one differs by more than the threshold, up or down. */
export function reviewLevel({ requiredAll, terms }: Derivation, inForceAll: DecimalText) {
  const change = new Decimal(requiredAll).minus(inForceAll).times(100);
  return {
    update: change.abs().gt(new Decimal(inForceAll).times(terms.guarantee_review_percent)),
    changePercent: new Decimal(inForceAll).isZero() ? null : centsText(change.div(inForceAll)),
  };
}
