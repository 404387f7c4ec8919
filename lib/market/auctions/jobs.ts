import { MINUTE_MS } from '@/lib/engine/time/days';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { announceAuctionResult } from './announce-result';
import { planAuctions } from './auction-series';
import { clearAuction } from './clear-auction';
import { clearEndedAuctions, dueOpenings, endedAuctions, openDueAuctions } from './due-auctions';
import { closeAuction, openAuction } from './gates';

export type AuctionJob = 'planAuctions' | 'openAuction' | 'closeAuction' | 'clearAuction' | 'announceAuctionResult';

/** A step that is still due after this long is queued again, so that a job that failed cannot strand an auction. */
const RETRY_MS = 2 * MINUTE_MS;

export const auctionJobs: SubjectJobs<AuctionJob> = {
  useCases: { planAuctions, openAuction, closeAuction, clearAuction, announceAuctionResult },
  first: { openAuction: openDueAuctions, clearAuction: clearEndedAuctions },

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

    for (const { id, status, closesAt } of await endedAuctions(db, now))
      await queue(status === 'open' ? 'closeAuction' : 'clearAuction', id, closesAt);
    for (const { id, due } of await dueOpenings(db, now)) await queue('openAuction', id, due);
  },
};
