import { totalMw, type PartyBid } from './bids';

export interface Clearing {
  /** What every winner pays for each MWh. */
  marginalCents: number;
  requestedMw: number;
  allocatedMw: number;
  /** Every party that bid, also one that won nothing. */
  awardedMw: Map<string, number>;
}

function add(sums: Map<string, number>, party: string, mw: number): void {
  sums.set(party, (sums.get(party) ?? 0) + mw);
}

/** The price at which the bids, from the highest down, use up the offer. They must exceed it. */
function lastAcceptedCents(bids: readonly PartyBid[], offeredMw: number): number {
  const mwAtPrice = new Map<number, number>();
  for (const { cents, mw } of bids) mwAtPrice.set(cents, (mwAtPrice.get(cents) ?? 0) + mw);
  let left = offeredMw;
  return Int32Array.from(mwAtPrice.keys())
    .sort()
    .findLast((cents) => (left -= mwAtPrice.get(cents)!) <= 0)!;
}

/**
 * CAP 11, as chosen: equal shares, each capped at its request and the rest shared again, then rounded down. Taking
 * the smallest request first settles every cap in one pass.
 */
function shareEqually(requests: Map<string, number>, availableMw: number): [party: string, mw: number][] {
  const ascending = [...requests].sort(([, a], [, b]) => a - b);
  let [left, sharing] = [availableMw, ascending.length];
  for (const [, mw] of ascending) {
    if (mw * sharing > left) break;
    left -= mw;
    sharing--;
  }
  const [met, share] = [ascending.length - sharing, Math.floor(left / Math.max(sharing, 1))];
  return ascending.map(([party, mw], index) => [party, index < met ? mw : share]);
}

/** CAP 6: one product. No congestion, no payment; otherwise all pay the last accepted price. */
export function clearProduct(offeredMw: number, bids: readonly PartyBid[]): Clearing {
  const requestedMw = totalMw(bids);
  const awardedMw = new Map<string, number>();
  if (requestedMw <= offeredMw || offeredMw === 0) {
    for (const { party, mw } of bids) add(awardedMw, party, offeredMw === 0 ? 0 : mw);
    return { marginalCents: 0, requestedMw, allocatedMw: Math.min(requestedMw, offeredMw), awardedMw };
  }

  const marginalCents = lastAcceptedCents(bids, offeredMw);
  const atMargin = new Map<string, number>();
  let allocatedMw = 0;
  for (const { party, mw, cents } of bids) {
    const won = cents > marginalCents ? mw : 0;
    add(awardedMw, party, won);
    allocatedMw += won;
    if (cents === marginalCents) add(atMargin, party, mw);
  }
  for (const [party, mw] of shareEqually(atMargin, offeredMw - allocatedMw)) {
    add(awardedMw, party, mw);
    allocatedMw += mw;
  }
  return { marginalCents, requestedMw, allocatedMw, awardedMw };
}

/** CAP 7: price × MW × hours. */
export const feeCents = (priceCents: number, mw: number, hours: number): bigint =>
  BigInt(priceCents) * BigInt(mw) * BigInt(hours);
