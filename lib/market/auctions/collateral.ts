import { uncoveredBids, type Stake } from '@/lib/engine/auctions/collateral';
import { firstDayOf, monthOf, type Day } from '@/lib/engine/time/days';
import { dayAt, startOfDay } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import type { Connection } from '@/lib/platform/database/database';
import { auctionOf, type Auction } from './auctions';
import { bidsOf } from './bid-sets';

export interface Cover {
  /** Nil once the guarantee has run out. */
  limitCents: bigint;
  validTo: Day | null;
  /** Fees for capacity won, for delivery from the first of this month on. Earlier months have been billed. */
  heldCents: bigint;
  freeCents: bigint;
}

/** Nothing in a cover depends on a sealed bid, so staff may see it. */
export async function coversAt({ sql }: Connection, partyIds: string[], at: Date): Promise<Map<string, Cover>> {
  const day = dayAt(at.getTime());
  const { rows } = await sql.query<{ id: string; cents: string | null; validTo: Day | null; held: string | null }>(
    `SELECT party.id, l."cents", l."validTo"::text, held.cents AS held
     FROM unnest($1::uuid[]) party(id)
     LEFT JOIN (
       SELECT DISTINCT ON ("partyId") * FROM "CollateralLimit"
       WHERE "partyId" = ANY($1) AND "createdAt" <= $2 ORDER BY "partyId", "id" DESC
     ) l ON l."partyId" = party.id
     LEFT JOIN (
       SELECT w."partyId", round(sum(CASE WHEN a."startsAt" >= $3 THEN w."feeCents"
         ELSE w."feeCents" * extract(epoch FROM a."endsAt" - $3) / extract(epoch FROM a."endsAt" - a."startsAt") END)) AS cents
       FROM "Auction" a JOIN "Allocation" w ON w."auctionId" = a."id"
       WHERE a."endsAt" > $3 AND w."partyId" = ANY($1) GROUP BY w."partyId"
     ) held ON held."partyId" = party.id`,
    [partyIds, at, new Date(startOfDay(firstDayOf(monthOf(day))))],
  );
  return new Map(
    rows.map(({ id, cents, validTo, held }) => {
      const [limitCents, heldCents] = [BigInt(validTo && validTo < day ? 0 : (cents ?? 0)), BigInt(held ?? 0)];
      const freeCents = limitCents > heldCents ? limitCents - heldCents : 0n;
      return [id, { limitCents, validTo, heldCents, freeCents }];
    }),
  );
}

export interface PendingSet {
  id: string;
  partyId: string;
  auctionId: string;
  worstCents: bigint;
}

/** The parties' bids as they stood at `at`, in every auction without a result yet; the earliest gate first. */
export async function pendingSets({ sql }: Connection, partyIds: string[], at: Date): Promise<PendingSet[]> {
  const { rows } = await sql.query<Record<keyof PendingSet, string>>(
    `SELECT DISTINCT ON (a."closesAt", a."code", s."partyId") s."id", s."partyId", s."auctionId", s."worstCents"
     FROM "Auction" a JOIN "BidSet" s ON s."auctionId" = a."id"
     WHERE a."status" IN ('open', 'closed') AND s."partyId" = ANY($1) AND s."receivedAt" <= $2
     ORDER BY a."closesAt", a."code", s."partyId", s."version" DESC`,
    [partyIds, at],
  );
  return rows.map((row) => ({ ...row, worstCents: BigInt(row.worstCents) }));
}

export const worstOf = (sets: readonly PendingSet[]): bigint => sets.reduce((sum, set) => sum + set.worstCents, 0n);

/** For one party's pending sets: by auction, the positions of the bids that its free collateral does not cover. */
export async function uncoveredIn({ db }: Connection, sets: readonly PendingSet[], freeCents: bigint) {
  if (worstOf(sets) <= freeCents) return new Map<string, number[]>();
  const rows = await db.bidSet.findMany({
    where: { id: { in: sets.map(({ id }) => id) } },
    include: { auction: true },
  });
  const stakes = sets.map(({ id }): Stake => {
    const row = rows.find((each) => each.id === id)!;
    return { bids: bidsOf(row), hours: auctionOf(row.auction).hours };
  });
  return new Map(uncoveredBids(stakes, freeCents).map((positions, index) => [sets[index]!.auctionId, positions]));
}

/** A party's own view of its collateral. It is derived from sealed bids. */
export async function exposureOf(connection: Connection, partyId: string, now: Date) {
  const cover = (await coversAt(connection, [partyId], now)).get(partyId)!;
  const sets = await pendingSets(connection, [partyId], now);
  return { ...cover, sets, worstCents: worstOf(sets), uncovered: await uncoveredIn(connection, sets, cover.freeCents) };
}

/**
 * By party, the bids that drop out of an auction. Limits and other bids count as they stood at its gate: otherwise a
 * party could withdraw after the gate by overbidding elsewhere.
 */
export async function uncoveredAtGate(connection: Connection, auction: Auction, partyIds: string[]) {
  const gate = new Date(auction.closes);
  const covers = await coversAt(connection, partyIds, gate);
  const pending = groupBy(await pendingSets(connection, partyIds, gate), ({ partyId }) => partyId);
  const uncovered = new Map<string, number[]>();
  for (const [partyId, { freeCents }] of covers) {
    const own = pending.get(partyId) ?? [];
    uncovered.set(partyId, (await uncoveredIn(connection, own, freeCents)).get(auction.id) ?? []);
  }
  return uncovered;
}
