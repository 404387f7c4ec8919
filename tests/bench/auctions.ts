// Clears a day of auctions, and compares that with reading its bids. docs/performance.md has the method.
import assert from 'node:assert/strict';
import type { Bid } from '@/lib/engine/auctions/bids';
import { HORIZONS, NTC_BASES } from '@/lib/engine/capacity/terms';
import { addDays, type Day } from '@/lib/engine/time/days';
import { auctionOf, type Auction } from '@/lib/market/auctions/auctions';
import { appendSet } from '@/lib/market/auctions/bid-sets';
import { clearAuction } from '@/lib/market/auctions/clear-auction';
import { createAuction } from '@/lib/market/auctions/create-auction';
import { directionsFrom } from '@/lib/market/auctions/directions';
import { closeAuction } from '@/lib/market/auctions/gates';
import { standingSets } from '@/lib/market/auctions/standing-sets';
import { addBorder, addHomeOperator } from '@/lib/market/borders/change-borders';
import { enterNtc, recordNtcAnswer } from '@/lib/market/capacity/change-ntc';
import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal, type Portal } from '@/lib/market/installation/open-portal';
import { SYSTEM, type Caller } from '@/lib/market/use-case/caller';
import { clockAt } from '@/lib/platform/clock';
import { toDate } from '@/lib/platform/database/columns';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { migrate } from '@/lib/platform/database/migrate';
import { OPERATORS } from '../support/borders';

const [BIDDERS, BIDS, DIRECTIONS, HOURS] = [100, 20, 6, 24];
const NTC_MW = 400;
/** One day each. The first warms up, and is reported apart. */
const ROUNDS = 8;
const FIRST_DAY = '2026-06-10';
export const MAX_CLEARING_RATIO = 3;

export interface AuctionFigures {
  bids: number;
  /** Rows of the rights ledger that a day's clearing writes. */
  rights: number;
  /** Medians. `read` is a plain SELECT of the stored bids; `readRows` is the same bids from a table with a row a bid. */
  clearSeconds: number;
  readSeconds: number;
  readRowsSeconds: number;
  /** The binary COPY by which clearing itself reads them. It is part of `clear`, and no baseline. */
  readCopySeconds: number;
  firstClearSeconds: number;
  /** Of `clear` to the faster of the two reads. */
  ratio: number;
}

const at = (portal: Portal, instant: string): Caller => ({
  portal: { ...portal, clock: clockAt(instant) },
  actor: SYSTEM,
});

async function setUp(portal: Portal): Promise<string[]> {
  const { db } = portal.database;
  const staff = at(portal, '2026-06-01T08:00Z');
  await claimInstallation(portal, 'real');
  await addHomeOperator(staff, { code: 'AL', ...OPERATORS.AL });
  for (const code of ['ME', 'GR', 'XK'] as const) {
    await addBorder(staff, {
      code,
      ...OPERATORS[code],
      validFrom: '2026-01-01',
      horizons: [...HORIZONS],
      tieLines: 2,
      yearlyPercent: '50',
    });
    for (const basis of NTC_BASES) {
      const { ids } = await enterNtc(staff, {
        border: code,
        flow: 'both',
        basis,
        firstDay: '2026-06-01',
        lastDay: '2026-06-30',
        ntcMw: NTC_MW,
      });
      await recordNtcAnswer(staff, { ids, note: 'Agreed' });
    }
  }
  const createdAt = new Date('2026-06-01');
  const parties = await db.party.createManyAndReturn({
    data: Array.from({ length: BIDDERS }, (_, n) => ({
      code: `P${n}`,
      name: `Made-up ${n}`,
      kind: 'trader' as const,
      validFrom: toDate('2026-01-01'),
    })),
  });
  await db.bidder.createMany({ data: parties.map(({ id }) => ({ partyId: id, acceptedAt: createdAt })) });
  await db.collateralLimit.createMany({
    data: parties.map(({ id }) => ({ partyId: id, cents: 10n ** 9n, reference: 'Deposit', createdAt })),
  });
  await portal.database.sql.query(
    'CREATE TABLE plain_bid (auction uuid, party int, hour int, mw int, cents int); CREATE INDEX ON plain_bid (auction)',
  );
  return parties.map(({ id }) => id);
}

let seed = 20_260_610;
const random = (below: number): number => (seed = (seed * 48_271) % 2_147_483_647) % below;

/** 1 to 10 MW at up to 20 EUR/MWh: every hour is congested, and about half of the bidders win in each. */
const madeUpBids = (): Bid[] =>
  Array.from({ length: HOURS * BIDS }, (_, n) => ({ product: n % HOURS, mw: 1 + random(10), cents: random(2001) }));

async function bidFor(portal: Portal, day: Day, partyIds: string[]): Promise<Auction[]> {
  const { db, sql } = portal.database;
  const eve = addDays(day, -1);
  const auctions: Auction[] = [];
  for (const { key } of await directionsFrom(db, day)) {
    const { id } = await createAuction(at(portal, `${eve}T05:00Z`), {
      direction: key,
      horizon: 'daily',
      firstDay: day,
      closesAt: `${eve}T09:30`,
    });
    const auction = auctionOf(await db.auction.findUniqueOrThrow({ where: { id } }));
    await portal.database.transaction(async (connection) => {
      const context = { ...connection, now: new Date(`${eve}T06:00Z`) };
      for (const partyId of partyIds)
        await appendSet(context, auction, partyId, madeUpBids(), {
          channel: 'api',
          createdByName: null,
          delegate: null,
        });
    });
    await sql.query(
      `INSERT INTO plain_bid SELECT "auctionId", dense_rank() OVER (ORDER BY "partyId"), b.* FROM "BidSet", unnest("products", "mw", "cents") b WHERE "auctionId" = $1`,
      [id],
    );
    await closeAuction(at(portal, `${eve}T07:31Z`), { id });
    auctions.push(auction);
  }
  await sql.query('VACUUM ANALYZE');
  return auctions;
}

const STORED_BIDS = `SELECT DISTINCT ON ("partyId") "partyId", "products", "mw", "cents" FROM "BidSet"
  WHERE "auctionId" = $1 ORDER BY "partyId", "version" DESC`;

const countOf = (sets: { mw: ArrayLike<number> }[]): number => sets.reduce((sum, { mw }) => sum + mw.length, 0);

async function timed(
  auctions: Auction[],
  work: (auction: Auction) => Promise<number>,
  expected: number,
): Promise<number> {
  const start = performance.now();
  let count = 0;
  for (const auction of auctions) count += await work(auction);
  const seconds = (performance.now() - start) / 1000;
  assert.equal(count, expected);
  return seconds;
}

async function measure(portal: Portal): Promise<AuctionFigures> {
  const { database } = portal;
  const partyIds = await setUp(portal);
  const bids = DIRECTIONS * HOURS * BIDDERS * BIDS;
  const rounds: Record<'read' | 'readRows' | 'readCopy' | 'clear', number>[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const day = addDays(FIRST_DAY, round);
    const auctions = await bidFor(portal, day, partyIds);
    const worker = at(portal, `${addDays(day, -1)}T07:31Z`);
    rounds.push({
      read: await timed(auctions, async ({ id }) => countOf((await database.sql.query(STORED_BIDS, [id])).rows), bids),
      readCopy: await timed(auctions, async ({ id }) => countOf(await standingSets(database, id)), bids),
      readRows: await timed(
        auctions,
        async ({ id }) =>
          (await database.sql.query('SELECT party, hour, mw, cents FROM plain_bid WHERE auction = $1', [id])).rows
            .length,
        bids,
      ),
      clear: await timed(auctions, async ({ id }) => Number(await clearAuction(worker, { id })), DIRECTIONS),
    });
  }

  const results = await database.db.auctionResult.findMany();
  const total = (name: 'requestedMw' | 'allocatedMw') =>
    results.flatMap((result) => result[name]).reduce((sum, mw) => sum + mw, 0);
  const rights = await database.db.capacityRight.aggregate({ _sum: { mw: true }, _count: true });
  const { rows } = await database.sql.query('SELECT sum(mw)::int AS mw FROM plain_bid');
  assert.equal(total('requestedMw'), rows[0].mw, 'Not every bid took part');
  assert.equal(total('allocatedMw'), rights._sum.mw, 'The rights differ from the results');

  const median = (name: 'read' | 'readRows' | 'readCopy' | 'clear') =>
    rounds
      .slice(1)
      .map((round) => round[name])
      .sort((a, b) => a - b)[ROUNDS / 2 - 1]!;
  return {
    ...{ bids, rights: Math.round(rights._count / ROUNDS), firstClearSeconds: rounds[0]!.clear },
    ...{ clearSeconds: median('clear'), readSeconds: median('read'), readRowsSeconds: median('readRows') },
    readCopySeconds: median('readCopy'),
    ratio: median('clear') / Math.min(median('read'), median('readRows')),
  };
}

/** On a server of its own, whose commits are flushed to disk as in production. */
export async function benchAuctions(): Promise<AuctionFigures> {
  const server = await startThrowawayPostgres({ durable: true });
  try {
    await migrate(server.url);
    const portal = await openPortal(server.url);
    return await measure(portal).finally(() => closePortal(portal));
  } finally {
    await server.stop();
  }
}
