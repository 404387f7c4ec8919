import type { Portal } from '@/lib/market/use-case/caller';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { lock, type Connection, type Database } from '@/lib/platform/database/database';
import { playSteps, type DemoAccount, type Step } from './story/steps';
import { timelineAt, type Timeline } from './story/timeline';
import { applicationSteps } from './subjects/applications';
import { auctionSteps } from './subjects/auctions';
import { borderSteps } from './subjects/borders';
import { capacitySteps } from './subjects/capacity';
import { companySteps } from './subjects/company';
import { delegationSteps } from './subjects/delegations';
import { documentSteps } from './subjects/documents';
import { draftSteps } from './subjects/drafts';
import { groupSteps } from './subjects/groups';
import { insightSteps } from './subjects/insight';
import { jobSteps } from './subjects/jobs';
import { meteringSteps } from './subjects/metering';
import { rightSteps } from './subjects/rights';
import { scheduleSteps } from './subjects/schedules';
import { guestSteps, staffSteps } from './subjects/people';
import { rateSteps } from './subjects/rates';
import { registerSteps } from './subjects/registers';
import { seriesSteps } from './subjects/series';
import { settlementSteps } from './subjects/settlement';
import { disputeSteps } from './subjects/disputes';
import { billingSteps } from './subjects/billing';
import { paymentSteps } from './subjects/payments';
import { publicationSteps } from './subjects/publication';
import { reserveSteps } from './subjects/reserves';
import { dispatchSteps } from './subjects/dispatch';
import { balancingSteps } from './subjects/balancing';
import { studySteps } from './subjects/studies';
import { interconnectionSteps } from './subjects/interconnection';
import { controlSteps } from './subjects/control';

export type { DemoAccount };

/** Each subject says what happened in it, and when. */
const SUBJECTS: ((timeline: Timeline) => Step[])[] = [
  ({ opening }) => staffSteps(opening),
  registerSteps,
  guestSteps,
  seriesSteps,
  rateSteps,
  settlementSteps,
  applicationSteps,
  groupSteps,
  meteringSteps,
  delegationSteps,
  companySteps,
  borderSteps,
  capacitySteps,
  auctionSteps,
  rightSteps,
  scheduleSteps,
  draftSteps,
  documentSteps,
  disputeSteps,
  billingSteps,
  paymentSteps,
  publicationSteps,
  insightSteps,
  reserveSteps,
  dispatchSteps,
  balancingSteps,
  studySteps,
  interconnectionSteps,
  controlSteps,
  jobSteps,
];

/** A portal whose use cases all join one transaction, and whose jobs wait for `runQueuedJobs` instead of a worker. */
const within = (portal: Portal, connection: Connection): Portal => ({
  ...portal,
  database: { ...portal.database, ...connection, transaction: (work) => work(connection) } as Database,
  jobs: { ...portal.jobs, send: async () => {} },
});

/**
 * Fills a new demo, or gives the sign-ins of one that is filled. The fill is one transaction: cut off, it leaves
 * nothing, and the next start begins again.
 */
export async function prepareDemo(portal: Portal, { empty }: { empty: boolean }): Promise<DemoAccount[]> {
  const now = (await portal.clock.now()).getTime();
  return portal.database.transaction(async (connection) => {
    await lock(connection, 'installation');
    const { mode, demoAccounts } = await connection.db.installation.findFirstOrThrow();
    if (mode !== 'demo') throw new Error('This database holds a real market, and the demo will not touch it.');
    if (demoAccounts) return fromJson<DemoAccount[]>(demoAccounts);

    const timeline = timelineAt(now);
    const steps = empty ? staffSteps(now) : SUBJECTS.flatMap((stepsOf) => stepsOf(timeline));
    const accounts = await playSteps(within(portal, connection), steps, now);
    await connection.db.installation.updateMany({ data: { demoAccounts: toJson(accounts) } });
    return accounts;
  });
}
