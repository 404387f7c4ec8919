import { MINUTE_MS } from '@/lib/engine/time/days';
import { offerableMw } from '../capacity/offers';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { announceAuctionResult } from './announce-result';
import { planAuctions } from './auction-series';
import { auctionOf } from './auctions';
import { clearAuction } from './clear-auction';
import { closeAuction, openAuction } from './gates';

export type AuctionJob = 'planAuctions' | 'openAuction' | 'closeAuction' | 'clearAuction' | 'announceAuctionResult';

/** A step that is still due after this long is queued again, so that a job that failed cannot strand an auction. */
const RETRY_MS = 2 * MINUTE_MS;

export const auctionJobs: SubjectJobs<AuctionJob> = {
  useCases: { planAuctions, openAuction, closeAuction, clearAuction, announceAuctionResult },

  async queueDue(context) {
    const { db, now, today } = context;
    const queue = (kind: AuctionJob, id: string, due: Date) =>
      enqueue(
        context,
        kind,
        { id },
        `${kind}:${id}:${due.getTime()}:${Math.floor((now.getTime() - due.getTime()) / RETRY_MS)}`,
      );

    if (await db.auctionSeries.count({ where: { endedAt: null } }))
      await enqueue(context, 'planAuctions', {}, `planAuctions:${today}`);

    // What has closed goes first, and longer horizons before shorter: each takes its ATC from what those leave.
    const ended = await db.auction.findMany({
      where: { status: { in: ['open', 'closed'] }, closesAt: { lt: now } },
      orderBy: [{ closesAt: 'asc' }, { horizon: 'asc' }],
    });
    for (const { id, status, closesAt } of ended)
      await queue(status === 'open' ? 'closeAuction' : 'clearAuction', id, closesAt);

    const due = await db.auction.findMany({
      where: { status: 'planned', opensAt: { lte: now } },
      orderBy: [{ opensAt: 'asc' }, { horizon: 'asc' }],
    });
    for (const row of due) {
      if (row.closesAt < now) await queue('openAuction', row.id, row.closesAt);
      else if (!row.blocked) await queue('openAuction', row.id, row.opensAt);
      else if ((await offerableMw(db, auctionOf(row))).some((mw) => mw > 0))
        await queue('openAuction', row.id, new Date(0));
    }
  },
};
