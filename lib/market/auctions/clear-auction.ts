import { z } from 'zod';
import { eurOf, type PartyBid } from '@/lib/engine/auctions/bids';
import { clearProduct, feeCents, type Clearing } from '@/lib/engine/auctions/clear';
import { toDate } from '@/lib/platform/database/columns';
import { allocateOffer } from '../capacity/offers';
import { standingReasons } from '../company/standing';
import { enqueue } from '../jobs/enqueue';
import { field } from '../use-case/fields';
import { command, type Context } from '../use-case/use-case';
import { AUCTIONS, holdAuction, termsOn, type Auction } from './auctions';
import { lapse } from './change-auction';
import { uncoveredAtGate } from './collateral';
import { standingSets, type StandingSet } from './standing-sets';

interface Entrant extends Pick<StandingSet, 'partyId' | 'products' | 'mw' | 'cents'> {
  uncovered: readonly number[];
  barred: boolean;
}

/** For each product, the bids that take part in its clearing. */
export function admittedBids(entrants: readonly Entrant[], productCount: number): PartyBid[][] {
  const lists = Array.from({ length: productCount }, (): PartyBid[] => []);
  for (const { partyId, products, mw, cents, uncovered, barred } of entrants) {
    if (barred) continue;
    // The uncovered positions are in ascending order.
    for (let at = 0, dropped = 0; at < products.length; at++) {
      if (dropped < uncovered.length && uncovered[dropped] === at) dropped++;
      else lists[products[at]!]!.push({ party: partyId, mw: mw[at]!, cents: cents[at]! });
    }
  }
  return lists;
}

async function entrantsOf(context: Context, auction: Auction) {
  const sets = await standingSets(context, auction.id);
  const ids = sets.map(({ partyId }) => partyId);
  const uncovered = await uncoveredAtGate(context, auction, ids);
  // Standing was checked when each bid came in, so only a suspension or an exit since then can have changed it.
  const doubtful = await context.db.party.findMany({
    where: {
      id: { in: ids },
      OR: [{ suspensions: { some: { liftedAt: null } } }, { validTo: { lt: toDate(auction.lastDay) } }],
    },
    select: { id: true },
  });
  const barred = new Set<string>();
  for (const { id } of doubtful) {
    if ((await standingReasons(context, id, auction.firstDay, auction.lastDay)).length > 0) barred.add(id);
  }
  return sets.map((set) => ({ ...set, uncovered: uncovered.get(set.partyId)!, barred: barred.has(set.partyId) }));
}

async function clear(context: Context, auction: Auction) {
  const { db, sql, now } = context;
  const entrants = await entrantsOf(context, auction);
  let offeredMw: number[] = [];
  let clearings: Clearing[] = [];
  await allocateOffer(context, auction.id, (firmMw) => {
    offeredMw = firmMw;
    clearings = admittedBids(entrants, firmMw.length).map((bids, at) => clearProduct(firmMw[at]!, bids));
    return clearings.map(({ marginalCents, awardedMw }) => ({
      priceEur: eurOf(marginalCents),
      awards: Array.from(awardedMw, ([partyId, mw]) => ({ partyId, mw })).filter(({ mw }) => mw > 0),
    }));
  });
  const marginalCents = clearings.map((clearing) => clearing.marginalCents);

  const allocations = entrants.map(({ id, partyId, uncovered, barred }) => {
    const awardedMw = clearings.map((clearing) => clearing.awardedMw.get(partyId) ?? 0);
    const fee = awardedMw.reduce((sum, mw, at) => sum + feeCents(marginalCents[at]!, mw, auction.hours), 0n);
    return { auctionId: auction.id, partyId, bidSetId: id, awardedMw, feeCents: String(fee), uncovered, barred };
  });
  const winners = allocations.filter(({ awardedMw }) => awardedMw.some((mw) => mw > 0));
  const { sharePercent, vatPercent } = await termsOn(db, auction.firstDay);

  await db.auctionResult.create({
    data: {
      ...{ auctionId: auction.id, offeredMw, marginalCents, sharePercent, vatPercent, clearedAt: now },
      requestedMw: clearings.map(({ requestedMw }) => requestedMw),
      allocatedMw: clearings.map(({ allocatedMw }) => allocatedMw),
      bidders: clearings.map(({ awardedMw }) => awardedMw.size),
      winners: clearings.map(({ awardedMw }) => [...awardedMw.values()].filter((mw) => mw > 0).length),
      bidderCount: entrants.filter(({ partyId }) => clearings.some(({ awardedMw }) => awardedMw.has(partyId))).length,
      winnerCount: winners.length,
    },
    select: { auctionId: true },
  });
  await sql.query(`INSERT INTO "Allocation" SELECT * FROM json_populate_recordset(NULL::"Allocation", $1)`, [
    JSON.stringify(allocations),
  ]);
  await db.auction.update({ where: { id: auction.id }, data: { status: 'cleared' }, select: { id: true } });

  return {
    incomeEur: eurOf(winners.reduce((sum, winner) => sum + BigInt(winner.feeCents), 0n)),
    receipts: entrants.map(({ partyCode, version, digest, delegate }) => ({
      party: partyCode,
      version,
      digest,
      ...(delegate && { onBehalfOf: partyCode, delegate }),
    })),
  };
}

/** Only a closed auction clears, and clearing ends that state: a second try, from any worker, finds nothing to do. */
export const clearAuction = command({
  action: 'clearAuction',
  permission: 'system',
  lock: AUCTIONS,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const auction = await holdAuction(context, id, 'UPDATE');
    if (auction.status !== 'closed') return { result: false, audit: null };
    // Nobody should pay for hours that can no longer be nominated.
    if (context.now.getTime() >= auction.start) return { result: false, audit: await lapse(context, auction) };
    const details = await clear(context, auction);
    await enqueue(context, 'announceAuctionResult', { id }, `announceAuctionResult:${id}`);
    return { result: true, audit: { subject: auction.code, details } };
  },
});
