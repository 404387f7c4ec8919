import { afterAll, beforeAll, expect, vi } from 'vitest';
import { instantOn } from '@/lib/engine/schedules/gates';
import { actorOfUser } from '@/lib/market/access/actors';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { queueDueJobs } from '@/lib/market/jobs/schedule';
import { startDemo } from '../../support/demo-server';
import { childRunning } from '../../support/processes';
import { startSmtp } from '../../support/smtp';
import { installHolds, PATIENT } from './holds';
import { signIn } from './http';
import { startKillablePostgres } from './killable-postgres';

/** Two web processes, each with its worker, on one outside PostgreSQL and one mail server. A demo, for its clock. */
export function useDeployment(day, time) {
  const market = {
    nodes: [],
    workers: () => market.nodes.map(({ pid }) => childRunning(pid, / worker$/)),
    /** Both at the same moment. */
    async start() {
      const env = { DATABASE_URL: market.databaseUrl, SMTP_URL: market.smtp.url };
      const starts = await Promise.allSettled([0, 1].map(() => startDemo({ empty: true, env })));
      market.nodes = starts.flatMap(({ value }) => value ?? []);
      [market.one, market.other] = market.nodes;
      expect(starts.flatMap(({ reason }) => reason ?? [])).toEqual([]);
    },
    stop: (signal = undefined) => Promise.all(market.nodes.map((node) => node.stop(signal))),
    /** Works while the portal is down, and backwards. */
    setClock: (day, time) =>
      market.db.installation.updateMany({ data: { clockOffsetMs: instantOn(day, time) - Date.now() } }),
    /** Saves the wait for a worker's next look at the clock. The workers still do the jobs. */
    tick: () => queueDueJobs(market.portal),
    async idle() {
      const where = { status: { not: 'done' } };
      const undone = () => market.db.job.findMany({ where, select: { kind: true, status: true } });
      await vi.waitFor(async () => expect(await undone()).toEqual([]), PATIENT);
    },
    /** Until nothing more falls due: one job can make another so. */
    async drain() {
      let jobs;
      do {
        jobs = await market.db.job.count();
        await market.idle();
        await market.tick();
      } while ((await market.db.job.count()) > jobs);
    },
  };

  beforeAll(async () => {
    market.smtp = await startSmtp();
    market.postgres = await startKillablePostgres();
    market.databaseUrl = market.postgres.url;
    await market.start();
    market.portal = await openPortal(market.databaseUrl);
    const { db, sql } = market.portal.database;
    const { id } = await db.user.findUniqueOrThrow({ where: { email: 'admin@ost.example' } });
    Object.assign(market, { db, sql, admin: { portal: market.portal, actor: await actorOfUser(db, id) } });
    await market.idle();
    await installHolds(sql);
    await market.setClock(day, time);
    [market.chief, market.clerk] = await Promise.all([
      signIn(market.one, 'admin@ost.example'),
      signIn(market.other, 'settlement@ost.example'),
    ]);
  });

  afterAll(async () => {
    await market.stop('SIGKILL');
    if (market.portal) await closePortal(market.portal);
    await market.postgres?.stop();
    await market.smtp?.stop();
  });
  return market;
}
