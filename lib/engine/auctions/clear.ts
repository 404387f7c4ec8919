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

const PRICE_BANDS = 64;

/**
 * The price at which the bids, from the highest down, use up the offer. They must exceed it. Each round finds the band
 * of prices that holds it and keeps only that band's bids, which is much less work than sorting them all.
 */
function lastAcceptedCents(bids: readonly PartyBid[], offeredMw: number): number {
  let [low, high] = [Infinity, 0];
  for (const { cents } of bids) {
    if (cents < low) low = cents;
    if (cents > high) high = cents;
  }
  if (low === high) return low;
  const width = Math.ceil((high - low + 1) / PRICE_BANDS);
  const bandOf = ({ cents }: PartyBid): number => Math.floor((high - cents) / width);
  const mwInBand = new Float64Array(PRICE_BANDS);
  for (const bid of bids) mwInBand[bandOf(bid)]! += bid.mw;
  let [band, left] = [0, offeredMw];
  while (mwInBand[band]! < left) left -= mwInBand[band++]!;
  return lastAcceptedCents(
    bids.filter((bid) => bandOf(bid) === band),
    left,
  );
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
  let previous: string | undefined;
  for (const { party, mw, cents } of bids) {
    const won = cents > marginalCents ? mw : 0;
    // Most bids lose, and a party's mostly stand together: it is enough to note the party once.
    if (won > 0 || party !== previous) add(awardedMw, party, won);
    previous = party;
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
