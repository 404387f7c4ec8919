import { beforeAll, expect, it } from 'vitest';
import { closeAuction } from '@/lib/market/auctions/gates';
import { submitBids } from '@/lib/market/auctions/submit-bids';
import { enqueue } from '@/lib/market/jobs/enqueue';
import { runJob, runQueuedJobs } from '@/lib/market/jobs/run-job';
import { SUBJECT_JOBS } from '@/lib/market/jobs/subjects';
import { countFailedJobs, listFailedJobs, retryJob, setJobAside } from '@/lib/market/operations/failed-jobs';
import { requestRun } from '@/lib/market/settlement/request-run';
import { jobs } from '@/lib/platform/i18n/messages/jobs';
import { refusalOf, useTestMarket } from '../../support/market';
import { openOne, setUpAuctions, steps } from '../auctions/desk';

const market = useTestMarket('2026-09-01T08:00:00Z');
let parties, desk;
beforeAll(async () => {
  parties = await setUpAuctions(market);
  desk = await market.as('market_operator');
});

const listed = async (kind) => (await listFailedJobs(desk, {})).items.filter((item) => item.kind === kind);
const statesOf = async (kind) => (await listed(kind)).map(({ state }) => state);

it('names every kind of job', () => {
  expect(Object.keys(jobs.kind).sort()).toEqual(SUBJECT_JOBS.flatMap(({ useCases }) => Object.keys(useCases)).sort());
});

it('has a worker announce an auction’s result, once, after its last try had failed', async () => {
  const { db, sql, portal } = market;
  const auction = await openOne(market, 'monthly', '2026-10-01', '2026-09-02T12:00');
  await submitBids(parties.A, { id: auction.id, bids: steps([30, '5.00']) });
  market.setClock(auction.closes + 1);
  await closeAuction(market.system, auction);
  await runQueuedJobs(portal);
  const { id } = await db.job.findFirstOrThrow({ where: { kind: 'announceAuctionResult' } });
  const told = () =>
    db.notice.count({
      where: { userId: parties.A.actor.id, wording: { path: ['title'], equals: 'auctions.notice.won' } },
    });

  await sql.query(`ALTER TABLE "MarketDocument" ADD CONSTRAINT broken CHECK (false) NOT VALID`);
  // Spares the test the pauses between the first two tries.
  await sql.query(`UPDATE pgboss.job SET retry_count = retry_limit WHERE id = $1`, [id]);
  await portal.jobs.work((job, lastTry) => runJob(portal, job, lastTry));
  const soon = { timeout: 20_000 };
  await expect
    .poll(() => listed('announceAuctionResult'), soon)
    .toMatchObject([
      {
        id,
        state: 'open',
        requestedBy: null,
        concern: { name: auction.code, href: `/operator/auctions/${auction.id}` },
      },
    ]);
  expect([await told(), await countFailedJobs(desk, {})]).toEqual([0, 1]);

  await sql.query(`ALTER TABLE "MarketDocument" DROP CONSTRAINT broken`);
  const clicks = await Promise.allSettled([retryJob(desk, { id }), retryJob(market.admin, { id })]);
  expect(clicks.flatMap(({ reason }) => reason?.reasons ?? [])).toMatchObject([{ code: 'jobs.notFailed' }]);
  await expect.poll(() => statesOf('announceAuctionResult'), soon).toEqual(['mended']);
  await portal.jobs.stopWorking();
  expect([await told(), await countFailedJobs(desk, {})]).toEqual([1, 0]);
  expect(await db.marketDocument.count({ where: { kind: 'allocation' } })).toBe(1);
  expect(await db.auditEntry.findMany({ where: { action: 'retryJob' } })).toMatchObject([{ subject: auction.code }]);
});

it('stops asking for a decision once a later job did the work, or staff set it aside', async () => {
  const queue = async (month) =>
    enqueue({ ...market, ...market.system, now: await market.portal.clock.now() }, 'recordPrices', { month });
  const [first, second] = [await queue('2026-07'), await queue('2026-08')];
  await market.db.job.updateMany({ where: { id: { in: [first, second] } }, data: { status: 'failed' } });
  expect(await countFailedJobs(desk, {})).toBe(2);
  market.setClock('2026-09-03T08:00:00Z');
  await runJob(market.portal, await queue('2026-07'));
  expect(await statesOf('recordPrices')).toEqual(['open', 'overtaken']);
  await setJobAside(desk, { id: second });
  expect((await statesOf('recordPrices')).sort()).toEqual(['overtaken', 'setAside']);
  expect(await countFailedJobs(desk, {})).toBe(0);
});

it('shows why a user’s job was refused, and tries it again only with that user’s rights', async () => {
  const officer = await market.as('settlement');
  await requestRun(officer, { month: '2026-08' });
  await runQueuedJobs(market.portal);
  const [job] = await listed('calculateRun');
  expect(job).toMatchObject({ state: 'refused', requestedBy: 'Test settlement', concern: { month: '2026-08' } });
  expect(job.reasons).not.toEqual([]);

  await market.db.user.update({ where: { id: officer.actor.id }, data: { role: 'dispatcher' } });
  await retryJob(market.admin, job);
  await runQueuedJobs(market.portal);
  expect(await listed('calculateRun')).toMatchObject([{ reasons: [{ code: 'common.refusal.forbidden' }] }]);

  for (const caller of [parties.A, await market.as('dispatcher'), await market.as('regulator')]) {
    for (const useCase of [listFailedJobs, countFailedJobs, retryJob, setJobAside])
      expect((await refusalOf(useCase(caller, job))).kind).toBe('forbidden');
  }
});
