import { byMerit, type Bid } from './bids';

/** A party's bids in one auction whose result is not known yet. */
export interface Stake {
  bids: readonly Bid[];
  /** The length of each of its products. */
  hours: number;
}

/** Each bid from the highest price down, with what it adds to the most that the bids before it can cost. */
function costSteps(stakes: readonly Stake[]) {
  const ranked = stakes
    .flatMap(({ bids }, stake) => bids.map((bid, index) => ({ stake, index, bid })))
    .sort(
      (a, b) =>
        b.bid.cents - a.bid.cents || a.stake - b.stake || a.bid.product - b.bid.product || byMerit(a.bid, b.bid),
    );
  const products = stakes.map(() => new Map<number, { mw: number; worst: bigint }>());
  return ranked.map(({ stake, index, bid }) => {
    const before = products[stake]!.get(bid.product) ?? { mw: 0, worst: 0n };
    const mw = before.mw + bid.mw;
    // At this bid's price the party wins at most this bid and those above it, and pays that price for them all.
    const cost = BigInt(bid.cents) * BigInt(mw) * BigInt(stakes[stake]!.hours);
    const worst = cost > before.worst ? cost : before.worst;
    products[stake]!.set(bid.product, { mw, worst });
    return { stake, index, addedCents: worst - before.worst };
  });
}

/** The most that these bids can cost, whatever the others bid. */
export const worstCaseCents = (stakes: readonly Stake[]): bigint =>
  costSteps(stakes).reduce((sum, { addedCents }) => sum + addedCents, 0n);

/**
 * CAP 11, as chosen: the lowest-priced bids drop out, whole, until the worst case of the rest is covered. At one price
 * a later stake's go first, then a later hour's. Gives, for each stake, the positions of its bids that drop.
 */
export function uncoveredBids(stakes: readonly Stake[], coverCents: bigint): number[][] {
  const dropped = stakes.map((): number[] => []);
  let left = coverCents > 0n ? coverCents : 0n;
  for (const { stake, index, addedCents } of costSteps(stakes)) {
    left -= addedCents;
    if (left < 0n) dropped[stake]!.push(index);
  }
  return dropped.map((positions) => positions.sort((a, b) => a - b));
}
