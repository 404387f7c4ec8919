import { covers, joinEqual, type Span } from '../capacity/spans';
import { within, type Block, type PricedSpan } from '../dispatch/delivery';
import { Decimal, type DecimalText } from '../quantities/decimal';
import type { Instant } from '../time/market-time';
import type { ManualProduct, Regulation } from './contract';

export const MAX_ENERGY_BIDS = 20;
export const MAX_RESERVE_MW = 5000;
export const MAX_ENERGY_EUR_MWH = 15_000;

export type BidPoint = Block & PricedSpan;

/** Any whole number of MW of it can be taken. Its points lie on quarter-hours, in order, and never overlap. */
export interface EnergyBid {
  name: string;
  product: ManualProduct;
  direction: Regulation;
  points: BidPoint[];
}

export const pointAt = (bid: EnergyBid | undefined, instant: Instant): BidPoint | undefined =>
  bid?.points.find((point) => covers(point, instant));

export const isSameBid = (a: Omit<EnergyBid, 'points'>, b: Omit<EnergyBid, 'points'>): boolean =>
  a.name === b.name && a.product === b.product && a.direction === b.direction;

/** A day's bids after a submission: the earlier ones before `opensAt`, and the new ones from then on. */
export function mergeBids(
  earlier: readonly EnergyBid[],
  sent: readonly EnergyBid[],
  day: Span,
  opensAt: Instant,
): EnergyBid[] {
  const pointsOf = (bids: readonly EnergyBid[], bid: EnergyBid, span: Span) =>
    within(bids.find((each) => isSameBid(each, bid))?.points ?? [], span);
  return [...sent, ...earlier.filter((bid) => !sent.some((each) => isSameBid(each, bid)))]
    .map((bid) => {
      const kept = pointsOf(earlier, bid, { start: day.start, end: opensAt });
      const points = [...kept, ...pointsOf(sent, bid, { start: opensAt, end: day.end })];
      // The database does not keep the order of an object's keys, and joinEqual compares them in order.
      return {
        ...bid,
        points: joinEqual(points.map(({ start, end, mw, priceEur }) => ({ start, end, mw, priceEur }))),
      };
    })
    .filter(({ points }) => points.length > 0);
}

/** The mean by time, to the cent. It only ranks: an order is paid each span's own price. */
export function meanPrice(prices: readonly PricedSpan[]): DecimalText {
  const length = prices.reduce((sum, { start, end }) => sum + end - start, 0);
  const weighted = prices.map(({ start, end, priceEur }) => new Decimal(priceEur).times(end - start));
  return Decimal.sum(...weighted)
    .dividedBy(length)
    .toFixed(2);
}
