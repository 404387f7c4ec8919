import { byMerit, type Bid, type PartyBid, type Step } from './bids';

export const BID_OUTCOMES = [
  'uncongested',
  'abovePrice',
  'atPrice',
  'shared',
  'roundedAway',
  'belowPrice',
  'nothingOffered',
  'uncovered',
  'barred',
] as const;
export type BidOutcome = (typeof BID_OUTCOMES)[number];

export interface ProductResult {
  offeredMw: number;
  requestedMw: number;
  marginalCents: number;
}

export interface PartyResult {
  /** For each product. */
  awardedMw: readonly number[];
  /** The positions of the bids that its collateral did not cover. */
  uncovered: readonly number[];
  /** It could not hold rights when the auction cleared, so none of its bids took part. */
  barred: boolean;
}

function outcomeOf(bid: Step, wonMw: number, { offeredMw, requestedMw, marginalCents }: ProductResult): BidOutcome {
  if (offeredMw === 0) return 'nothingOffered';
  if (requestedMw <= offeredMw) return 'uncongested';
  if (bid.cents !== marginalCents) return bid.cents > marginalCents ? 'abovePrice' : 'belowPrice';
  return wonMw === bid.mw ? 'atPrice' : wonMw > 0 ? 'shared' : 'roundedAway';
}

/** What became of each of a party's bids, which stand `inOrder`: its award fills them from the highest down. */
export function explainBids(bids: readonly Bid[], party: PartyResult, products: readonly ProductResult[]) {
  const left = [...party.awardedMw];
  const uncovered = new Set(party.uncovered);
  return bids.map((bid, index): Bid & { wonMw: number; outcome: BidOutcome } => {
    if (party.barred || uncovered.has(index))
      return { ...bid, wonMw: 0, outcome: party.barred ? 'barred' : 'uncovered' };
    const wonMw = Math.min(bid.mw, left[bid.product]!);
    left[bid.product]! -= wonMw;
    return { ...bid, wonMw, outcome: outcomeOf(bid, wonMw, products[bid.product]!) };
  });
}

function byBids(a: readonly Step[], b: readonly Step[]): number {
  for (const [index, bid] of a.entries()) {
    const order = b[index] && byMerit(bid, b[index]);
    if (order) return order;
  }
  return b.length - a.length;
}

/**
 * One product's bids, highest first, under names that follow from the bids alone. So a name says nothing of who is
 * behind it, and does not link one hour or auction to another.
 */
export function maskBids(bids: readonly PartyBid[]): PartyBid[] {
  const own = new Map<string, Step[]>();
  for (const bid of bids.toSorted(byMerit)) own.set(bid.party, [...(own.get(bid.party) ?? []), bid]);
  const digits = Math.max(2, String(own.size).length);
  return [...own.values()]
    .sort(byBids)
    .flatMap((steps, index) =>
      steps.map(({ mw, cents }) => ({ party: `B${String(index + 1).padStart(digits, '0')}`, mw, cents })),
    )
    .sort(byMerit);
}

/** The demand curve: each price, with the MW that were bid at it or higher. */
export function bidCurve(bids: readonly Step[]): Step[] {
  const curve: Step[] = [];
  for (const { cents, mw } of bids.toSorted(byMerit)) {
    const last = curve.at(-1);
    if (last?.cents === cents) last.mw += mw;
    else curve.push({ cents, mw: (last?.mw ?? 0) + mw });
  }
  return curve;
}
