import type { PricedPeriod } from '../imbalance/prices';
import { centsText, fromScaled, toScaled, type DecimalText } from '../quantities/decimal';
import { MWH_PLACES } from '../quantities/energy';
import { FACTOR_PLACES } from '../rules/catalogue';

const PRICE_PLACES = FACTOR_PLACES + 2;

export const costText = (scaled: bigint): DecimalText => centsText(fromScaled(scaled, PRICE_PLACES + MWH_PLACES));

/** For each period, the day-ahead price less each imbalance price; `null` where either is lacking. */
export type Spreads = readonly ({ long: bigint; short: bigint } | null)[];

export const spreadsOf = (periods: readonly PricedPeriod[]): Spreads =>
  periods.map(({ reference, prices }) => {
    if (reference === null || !prices) return null;
    const dayAhead = toScaled(reference, PRICE_PLACES);
    const below = (price: DecimalText) => dayAhead - toScaled(price, PRICE_PLACES);
    return { long: below(prices.long.eurPerMwh), short: below(prices.short.eurPerMwh) };
  });

/**
 * Imbalance × (day-ahead price − imbalance price), period by period: how much worse off a party is than if it had
 * traded the same energy the day before. IBR 8(7): the side of its whole account, `netted`, selects the price.
 */
export const costsOf = (spreads: Spreads, own: BigInt64Array, netted: BigInt64Array): bigint[] =>
  spreads.map((spread, index) => (spread ? own[index]! * (netted[index]! < 0n ? spread.short : spread.long) : 0n));

export const sumOf = (values: readonly bigint[]): bigint => values.reduce((sum, value) => sum + value, 0n);

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
