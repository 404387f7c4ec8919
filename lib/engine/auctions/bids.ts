import { scaledText, toScaled, type DecimalText } from '../quantities/decimal';

/** Whole MW, and a price in whole cents for each MWh. */
export interface Step {
  mw: number;
  cents: number;
}

/** One of a party's bids in an auction. `product` counts from 0: the hour, or the only product. */
export interface Bid extends Step {
  product: number;
  /** The sender's own name for it. */
  bidId?: string;
}

/** A bid as one product's clearing sees it. */
export interface PartyBid extends Step {
  party: string;
}

/** Within these, the cost of any bid over a leap year is still a whole number that a `number` holds exactly. */
export const MAX_BID_MW = 10_000;
export const MAX_BID_EUR_MWH = 100_000;

export const centsOf = (eur: DecimalText): number => Number(toScaled(eur, 2));

/** `1234` cents as `12.34`. */
export function eurOf(cents: number | bigint): DecimalText {
  const [whole, fraction = ''] = scaledText(BigInt(cents), 2).split('.');
  return `${whole}.${fraction.padEnd(2, '0')}`;
}

export const byMerit = (a: Step, b: Step): number => b.cents - a.cents || b.mw - a.mw;

/** The order in which a party's bids are kept and shown, whatever order they came in. */
export const inOrder = <Each extends Bid>(bids: readonly Each[]): Each[] =>
  bids.toSorted((a, b) => a.product - b.product || byMerit(a, b));

export const totalMw = (bids: readonly Pick<Step, 'mw'>[]): number => bids.reduce((sum, { mw }) => sum + mw, 0);

/** A list for each of an auction's products. */
export function byProduct<Each extends Bid>(bids: readonly Each[], products: number): Each[][] {
  const lists = Array.from({ length: products }, (): Each[] => []);
  for (const bid of bids) lists[bid.product]?.push(bid);
  return lists;
}

export type BidFault<Each> =
  | { kind: 'tooMany'; bid: Each; count: number }
  | { kind: 'overOffer'; bid: Each; requestedMw: number; offeredMw: number };

/** CAP 11, as chosen: for a product, a limited number of bids, together within the offer. Names the bid that crosses. */
export function bidFaults<Each extends Bid>(
  bids: readonly Each[],
  offeredMw: readonly number[],
  maxBids: number,
): BidFault<Each>[] {
  return byProduct(bids, offeredMw.length).flatMap((own, product) => {
    const faults: BidFault<Each>[] = [];
    const [extra, offer] = [own[maxBids], offeredMw[product]!];
    if (extra) faults.push({ kind: 'tooMany', bid: extra, count: own.length });
    let sum = 0;
    const crossing = own.find(({ mw }) => (sum += mw) > offer);
    if (crossing) faults.push({ kind: 'overOffer', bid: crossing, requestedMw: totalMw(own), offeredMw: offer });
    return faults;
  });
}

/** For default bids, which were written before the offer was known: the lowest-priced give way. */
export function fitToOffer(bids: readonly Bid[], offeredMw: readonly number[], maxBids: number): Bid[] {
  return byProduct(inOrder(bids), offeredMw.length).flatMap((own, product) => {
    let room = offeredMw[product]!;
    return own.slice(0, maxBids).flatMap((bid) => {
      const mw = Math.min(bid.mw, room);
      room -= mw;
      return mw > 0 ? [{ ...bid, mw }] : [];
    });
  });
}
