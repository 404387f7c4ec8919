import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { instantOn } from '@/lib/engine/schedules/gates';
import { auctionJobs } from '@/lib/market/auctions/jobs';
import { getAuction } from '@/lib/market/auctions/read-auctions';
import { submitBids } from '@/lib/market/auctions/submit-bids';
import { draftJobs } from '@/lib/market/drafts/jobs';
import { listSchedulePreparations } from '@/lib/market/drafts/list-preparations';
import { setStandingSchedule } from '@/lib/market/drafts/standing';
import { saveScheduleTemplate } from '@/lib/market/drafts/templates';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { recoverJobs, runJob, runQueuedJobs } from '@/lib/market/jobs/run-job';
import { queueDueJobs } from '@/lib/market/jobs/schedule';
import { heldMw } from '@/lib/market/rights/held';
import { rightJobs } from '@/lib/market/rights/jobs';
import { closeDayAheadGate } from '@/lib/market/schedules/close-gate';
import { scheduleJobs } from '@/lib/market/schedules/jobs';
import { giveRights } from '../support/borders';
import { useTestMarket } from '../support/market';
import { createTestDatabase } from '../support/postgres';
import { scheduleWith } from '../support/schedules';
import { openOne, setUpAuctions, steps } from './auctions/desk';
import { buying, deskOf, selling } from './schedules/desk';

const market = useTestMarket('2026-09-01T08:00:00Z');
let parties, desk;
beforeAll(async () => {
  parties = await setUpAuctions(market);
  desk = deskOf(market, parties);
});

async function comeBackAt(day, time) {
  market.setClock(instantOn(day, time));
  const moment = { ...market.system, now: await market.portal.clock.now(), today: day };
  for (const { queueDue } of [auctionJobs, draftJobs, scheduleJobs, rightJobs])
    await market.portal.database.transaction((connection) => queueDue({ ...connection, ...moment }));
}

/** A worker takes this job before all that were queued ahead of it. */
async function takeFirst(kind, input, lastTry = false) {
  const { id } = await market.db.job.findFirstOrThrow({ where: { kind, input: { equals: input } } });
  await runJob(market.portal, id, lastTry);
}

const viewOf = async ({ id }) => (await getAuction(market.anonymous, { id })).auction;

describe('whichever job is taken first after downtime', () => {
  it('an auction offers what earlier and longer ones leave', async () => {
    const monthly = await openOne(market, 'monthly', '2026-10-01', '2026-09-02T12:00');
    await submitBids(parties.A, { id: monthly.id, bids: steps([30, '1']) });
    const opensAt = '2026-09-03T09:00';
    const daily = await openOne(market, 'daily', '2026-10-05', '2026-09-04T12:00', { opensAt });
    const weekly = await openOne(market, 'weekly', '2026-10-05', '2026-09-04T12:00', { opensAt, maxMw: '50' });
    await comeBackAt('2026-09-03', '10:00');
    await takeFirst('openAuction', { id: daily.id });
    expect([(await viewOf(weekly)).offeredMw, (await viewOf(daily)).offeredMw]).toEqual([[50], Array(24).fill(20)]);
  });

  it('a gate goes on, in its last try, without an auction that cannot clear', async () => {
    await market.sql.query('ALTER TABLE "AuctionResult" ADD CONSTRAINT broken CHECK (false) NOT VALID');
    desk.onEve('2026-09-05', '11:00');
    await desk.send('A', '2026-09-05', selling('B', 5));
    await comeBackAt('2026-09-04', '15:00');
    await expect(takeFirst('closeDayAheadGate', { day: '2026-09-05' })).rejects.toThrow(/broken/);
    await takeFirst('closeDayAheadGate', { day: '2026-09-05' }, true);
    expect((await desk.view('A', '2026-09-05')).gates.matched).toBe(true);
    await market.sql.query('ALTER TABLE "AuctionResult" DROP CONSTRAINT broken');
    await runQueuedJobs(market.portal);
  });
});

describe('a standing schedule that the portal was down for', () => {
  const keep = (party, series, day = '2026-09-10') =>
    saveScheduleTemplate(parties[party], { name: 'Base', replace: true, day, schedule: scheduleWith(day, series) });
  const refusalOn = async (day, party = 'A') =>
    (await listSchedulePreparations(parties[party], { first: day, last: day }))[0].refused?.reasons[0].code;

  beforeAll(async () => {
    await giveRights(market, { party: 'C', border: 'ME', flow: 'export', first: '2026-09-10', mw: 10 });
    const plans = { A: selling('B', 10), B: buying('A', 10), C: { 'generation:': 4, 'export:ME': 4 } };
    for (const [party, series] of Object.entries(plans)) {
      const { id } = await keep(party, series);
      await setStandingSchedule(parties[party], { id, weekdays: [1, 2, 3, 4, 5, 6, 7], validFrom: '2026-09-10' });
    }
  });

  it('counts as received at the gate, and keeps its rights from being released', async () => {
    const day = '2026-09-10';
    await comeBackAt('2026-09-09', '23:00');
    await takeFirst('releaseRights', { day });
    await desk.tick();
    expect((await desk.view('A', day)).inForce).toMatchObject({
      channel: 'standing',
      process: 'dayAhead',
      receivedAt: new Date(instantOn('2026-09-09', '14:00')),
    });
    expect(await desk.confirmed('B', day, 'purchase:A')).toBe('10');
    expect((await heldMw(market.db, day, {})).map(({ mw }) => mw[0])).toEqual([4]);
  });

  it('is missed once the first period is locked', async () => {
    await comeBackAt('2026-09-10', '23:01');
    await runQueuedJobs(market.portal);
    expect(await refusalOn('2026-09-11')).toBe('nominate.refusal.missed');
  });

  it('is missed once an intraday change has been built on the gate’s result', async () => {
    await comeBackAt('2026-09-11', '19:00');
    await desk.send('NEW', '2026-09-12', selling('A', 1));
    await runQueuedJobs(market.portal);
    expect(await refusalOn('2026-09-12')).toBe('nominate.refusal.missed');
  });

  it('is missed where its values changed after the gate, and joins a matching that came before it', async () => {
    const day = '2026-09-13';
    desk.onEve(day, '11:00');
    await desk.send('B', day, buying('A', 6));
    await comeBackAt('2026-09-12', '15:00');
    await keep('C', selling('B', 99));
    await closeDayAheadGate(market.system, { day });
    await runQueuedJobs(market.portal);
    expect(await refusalOn(day, 'C')).toBe('nominate.refusal.missed');
    expect(await desk.confirmed('B', day, 'purchase:A')).toBe('6');
  });
});

it.each([
  ['was taken by a worker that died at once', `UPDATE pgboss.job SET state = 'active' WHERE id = $1`],
  ['has dropped out of the queue', 'DELETE FROM pgboss.job WHERE id = $1'],
])('queues a job again that %s', async (_, damage) => {
  await comeBackAt('2026-09-20', '10:00');
  const { id } = await market.db.job.findFirstOrThrow({ where: { status: 'queued' } });
  await market.sql.query(damage, [id]);
  expect(await market.portal.jobs.waiting()).not.toContain(id);
  await recoverJobs(market.portal);
  expect(await market.portal.jobs.waiting()).toContain(id);
});

it('lets many processes open a new database at once, and queues nothing before the market is set up', async () => {
  const { url, drop } = await createTestDatabase();
  onTestFinished(drop);
  const portals = await Promise.all(Array.from({ length: 6 }, () => openPortal(url)));
  onTestFinished(() => Promise.all(portals.map(closePortal)));
  await queueDueJobs(portals[0]);
  expect(await portals[0].database.db.job.count()).toBe(0);
});
