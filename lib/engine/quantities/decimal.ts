import DecimalJs from 'decimal.js';

/** Wide enough that no sum or product of bounded inputs is ever rounded. Rounding is half away from zero. */
export const Decimal = DecimalJs.clone({
  precision: 64,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -64,
  toExpPos: 64,
});
export type Decimal = DecimalJs;

/** An exact number as text: `-12.5`. */
export type DecimalText = string;

export const toCents = (amount: Decimal): Decimal => amount.toDecimalPlaces(2);

/** `12.50`, and never `-0.00`. */
export const centsText = (amount: Decimal): DecimalText => toCents(amount).plus(0).toFixed(2);

/** The value in units of 10^-places. A value with more places is a fault of the caller, not something to round. */
export function toScaled(value: Decimal | DecimalText, places: number): bigint {
  const [, whole, fraction = ''] = (typeof value === 'string' && /^(-?\d+)(?:\.(\d+))?$/.exec(value)) || [];
  if (whole && fraction.length <= places) return BigInt(whole + fraction.padEnd(places, '0'));
  const exact = new Decimal(value);
  if (exact.decimalPlaces() > places) throw new RangeError(`${exact.toFixed()} has more than ${places} decimal places`);
  return BigInt(exact.toFixed(places).replace('.', ''));
}

export const fromScaled = (units: bigint, places: number): Decimal => new Decimal(`${units}e-${places}`);

/** As `fromScaled(units, places).toFixed()`, without the cost of a Decimal. */
export function scaledText(units: bigint, places: number): DecimalText {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  const whole = digits.slice(0, digits.length - places);
  const fraction = digits.slice(digits.length - places).replace(/0+$/, '');
  return `${units < 0n ? '-' : ''}${whole}${fraction ? `.${fraction}` : ''}`;
}
