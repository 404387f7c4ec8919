import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import type { Parameters } from '../rules/parameters';
import { isValidOn, type Day, type Validity } from '../time/days';

/** In rising order of concern. */
export const COVER_STATES = ['covered', 'warning', 'critical', 'exceeded'] as const;
export type CoverState = (typeof COVER_STATES)[number];

export const coverOn = (instruments: readonly (Validity & { amountAll: DecimalText })[], day: Day): DecimalText =>
  centsText(Decimal.sum(0, ...instruments.filter((each) => isValidOn(each, day)).map(({ amountAll }) => amountAll)));

/** A threshold counts once it is reached. The percentage is cut, not rounded, so that it never shows one too early. */
export function coverUse(exposureAll: DecimalText, coverAll: DecimalText, parameters: Parameters) {
  const used = Decimal.max(exposureAll, 0).times(100);
  const cover = new Decimal(coverAll);
  const reaches = (name: 'cover_warning_percent' | 'cover_critical_percent') =>
    used.gt(0) && used.gte(cover.times(parameters.decimal(name)));
  let state: CoverState = 'covered';
  if (reaches('cover_warning_percent')) state = 'warning';
  if (reaches('cover_critical_percent')) state = 'critical';
  if (used.gt(cover.times(100))) state = 'exceeded';
  return { state, usedPercent: cover.isZero() ? null : used.div(cover).toFixed(1, Decimal.ROUND_DOWN) };
}
