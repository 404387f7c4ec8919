import type { Db } from '@/lib/platform/database/database';
import { offerableMw } from '../capacity/offers';
import type { Caller } from '../use-case/caller';
import { auctionOf } from './auctions';
import { clearAuction } from './clear-auction';
import { closeAuction, openAuction } from './gates';

/** In the order of their gates, and longer horizons before shorter: each counts on the collateral that those leave. */
export const endedAuctions = (db: Db, now: Date) =>
  db.auction.findMany({
    where: { status: { in: ['open', 'closed'] }, closesAt: { lt: now } },
    orderBy: [{ closesAt: 'asc' }, { horizon: 'asc' }, { code: 'asc' }],
  });

/** In the order of their openings, and longer horizons before shorter: each takes its ATC from what those leave. */
export async function dueOpenings(db: Db, now: Date): Promise<{ id: string; due: Date }[]> {
  const planned = await db.auction.findMany({
    where: { status: 'planned', opensAt: { lte: now } },
    orderBy: [{ opensAt: 'asc' }, { horizon: 'asc' }, { code: 'asc' }],
  });
  const openings = [];
  for (const row of planned) {
    if (row.closesAt < now) openings.push({ id: row.id, due: row.closesAt });
    else if (!row.blocked) openings.push({ id: row.id, due: row.opensAt });
    else if ((await offerableMw(db, auctionOf(row))).some((mw) => mw > 0))
      openings.push({ id: row.id, due: new Date(0) });
  }
  return openings;
}

export async function clearEndedAuctions(system: Caller): Promise<void> {
  const { database, clock } = system.portal;
  for (const { id } of await endedAuctions(database.db, await clock.now())) {
    await closeAuction(system, { id });
    await clearAuction(system, { id });
  }
}

/** What has closed goes first, and so frees what it did not sell. */
export async function openDueAuctions(system: Caller): Promise<void> {
  const { database, clock } = system.portal;
  await clearEndedAuctions(system);
  for (const { id } of await dueOpenings(database.db, await clock.now())) await openAuction(system, { id });
}
