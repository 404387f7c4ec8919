import { Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import type { Locale } from './locale';

const MARKS = { en: { group: ',', point: '.' }, sq: { group: '\u00a0', point: ',' } };

/** Rounded to `places` for display; without them, every digit. Light enough for a chart's axis in the browser. */
export function formatNumber(locale: Locale, value: DecimalText | number, places?: number): string {
  const { group, point } = MARKS[locale];
  const exact = new Decimal(value);
  const shown = places === undefined ? exact : exact.toDecimalPlaces(places);
  const [whole = '', fraction] = shown.abs().toFixed(places).split('.');
  const sign = shown.isNegative() && !shown.isZero() ? '−' : '';
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? point + fraction : '');
}
