import type { Stage, Step } from '../story/steps';
import type { Timeline } from '../story/timeline';

/** The last auction's announcement was cut off on its last try, after its commit. No use case fails on request. */
async function leaveFailedJob({ portal }: Stage): Promise<void> {
  const { job } = portal.database.db;
  const { id } = await job.findFirstOrThrow({
    where: { kind: 'announceAuctionResult' },
    orderBy: [{ createdAt: 'desc' }, { key: 'asc' }],
  });
  await job.update({ where: { id }, data: { status: 'failed', percent: 0, failure: [] } });
}

/** The very last step: the others end the fill when they find a failed job. */
export const jobSteps = ({ now }: Timeline): Step[] => [{ at: now, run: leaveFailedJob }];
