import { Decimal, scaledText, toScaled, type DecimalText } from '../quantities/decimal';
import { mwhText } from '../quantities/energy';
import type { EnergyPrice, Regulation } from '../reserves/contract';
import { MINUTE_MS } from '../time/days';
import type { Instant, PeriodMinutes } from '../time/market-time';
import { MW_PLACES, SAMPLE_MS, type QuarterSums, type Stretch } from './set-points';

/** A factor has six places and an exchange price two. */
const PRICE_PLACES = 8;

/** `null` where a factor finds no exchange price. */
export function eurPerMwh({ kind, value }: EnergyPrice, exchangeEur: DecimalText | undefined): DecimalText | null {
  if (kind === 'fixed') return value;
  return exchangeEur === undefined ? null : new Decimal(value).times(exchangeEur).toFixed();
}

/** Energies are summed in watt-seconds, in which every sample and every minute of an order is whole. */
export const sampleWs = (sumW: number): bigint => BigInt(sumW) * BigInt(SAMPLE_MS / 1000);
export const orderWs = (mw: DecimalText, minutes: number): bigint => toScaled(mw, MW_PLACES) * BigInt(minutes * 60);

/** To the watt-hour, half away from zero. */
export const whOf = (ws: bigint): bigint => (ws + (ws < 0n ? -1800n : 1800n)) / 3600n;
export const mwhOf = (ws: bigint): DecimalText => mwhText(whOf(ws));

export function centsAsEur(cents: bigint): DecimalText {
  const [whole, fraction = ''] = scaledText(cents, 2).split('.');
  return `${whole}.${fraction.padEnd(2, '0')}`;
}

/** RES Annex 1: a netted quarter-hour has energy in one direction only. RES 7.5 keeps both. */
export const billedSums = ({ upW, downW }: QuarterSums, netted: boolean) =>
  netted ? { upW: Math.max(0, upW - downW), downW: Math.max(0, downW - upW) } : { upW, downW };

const CENT_DIVISOR = 900n * 10n ** BigInt(MW_PLACES + PRICE_PLACES - 2);

/** RES 7.5.1: Σ set-points × price ÷ (15 × 60), cut to the cent toward zero as in the examples of Annex 1. */
export const automaticCents = (sumW: number, priceEur: DecimalText): bigint =>
  sumW === 0 ? 0n : (BigInt(sumW) * toScaled(priceEur, PRICE_PLACES)) / CENT_DIVISOR;

/** RES 7.4, 9.4: exact. */
export const capacityEur = (mw: DecimalText | number, priceEur: DecimalText, hours: DecimalText | number): Decimal =>
  new Decimal(mw).times(priceEur).times(hours);

/** The minutes of a stretch in each settlement period that it touches. */
export function minutesByPeriod(
  { start, end }: Stretch,
  length: PeriodMinutes,
): { period: Instant; minutes: number }[] {
  const lengthMs = length * MINUTE_MS;
  const parts = [];
  for (let period = start - (start % lengthMs); period < end; period += lengthMs) {
    parts.push({ period, minutes: (Math.min(end, period + lengthMs) - Math.max(start, period)) / MINUTE_MS });
  }
  return parts;
}

export interface ManualPart {
  direction: Regulation;
  mw: DecimalText;
  minutes: number;
  priceEur: DecimalText;
}

/** RES 9.3, 9.5: Σ MW × minutes × price ÷ 60, upward positive. It divides last, and leaves rounding to the caller. */
export const manualEur = (parts: readonly ManualPart[]): Decimal =>
  parts
    .reduce((sum, { direction, mw, minutes, priceEur }) => {
      const product = new Decimal(mw).times(minutes).times(priceEur);
      return direction === 'up' ? sum.plus(product) : sum.minus(product);
    }, new Decimal(0))
    .dividedBy(60);
