// Settles one month in the portal and in plain SQL, in turn. docs/performance.md has the method.
import assert from 'node:assert/strict';
import type { SeriesKind } from '@/lib/engine/series/series';
import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal, type Portal } from '@/lib/market/installation/open-portal';
import { requestRun } from '@/lib/market/settlement/request-run';
import { totalsOfStatement } from '@/lib/market/settlement/run-store';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { migrate } from '@/lib/platform/database/migrate';
import { loadRegisters, storeSeries } from './load-portal';
import { ACCOUNTS, DAYS, MONTH, POINTS, QUARTERS_A_DAY, seriesOn } from './make-market';
import * as plainSql from './plain-sql';
import { startPortalWorker } from './portal-worker';
import { speedUpOf, type Measurement } from './report';

/** V8 still compiles during the first few, so the median is taken over enough runs to be steady. None is dropped. */
const WARM_RUNS = 15;
const MIN_SPEED_UP = 8;
const MAX_BYTES = 1e9;

async function load(portal: Portal): Promise<void> {
  await claimInstallation(portal, 'real');
  await loadRegisters(portal);
  await plainSql.createPlainTables(portal.database);
  for (const index of DAYS.keys()) {
    const series = seriesOn(index);
    for (const [kind, days] of Object.entries(series)) await storeSeries(portal, kind as SeriesKind, days);
    await plainSql.loadPlainDay(portal.database, series);
  }
  await plainSql.indexPlainTables(portal.database);
  await portal.database.sql.query('VACUUM ANALYZE');
  await portal.database.sql.query('CHECKPOINT');
}

async function portalTotals({ database: { db } }: Portal, runId: string): Promise<string[]> {
  const statements = await db.statement.findMany({ where: { runId, kind: 'account' }, orderBy: { account: 'asc' } });
  return statements.map((statement) => {
    const { credit, debit, net, longWh, shortWh } = totalsOfStatement(statement);
    return [statement.account, credit, debit, net, longWh, shortWh].join(' ');
  });
}

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function measure(portal: Portal, databaseUrl: string): Promise<Measurement> {
  const { database } = portal;
  const valueOf = async (select: string, ...values: unknown[]) =>
    (await database.sql.query(select, values)).rows[0].value;
  const sideOf = async (...tables: string[]) => ({
    seconds: [] as number[],
    inputBytes: await valueOf(
      'SELECT sum(pg_total_relation_size(t))::float AS value FROM unnest($1::regclass[]) t',
      tables,
    ),
  });
  const measurement = {
    portal: await sideOf('"Series"', '"SeriesDay"'),
    plain: await sideOf('reading', 'trade', 'activation', 'system_period'),
    peakBytes: 0,
    postgres: await valueOf(`SELECT current_setting('server_version') AS value`),
  };

  const worker = await startPortalWorker(databaseUrl);
  try {
    for (let round = 0; round <= WARM_RUNS; round++) {
      // Each side drops its last result before the clock starts.
      const { id } = await requestRun({ portal, actor: SYSTEM }, { month: MONTH });
      const job = await database.db.job.findFirstOrThrow({ where: { runs: { some: { id } } } });
      const portalSeconds = await secondsOf(async () => (measurement.peakBytes = await worker.runJob(job.id)));
      await plainSql.clearPlainResults(database);
      const plainSeconds = await secondsOf(() => plainSql.settlePlainly(database));

      const totals = await portalTotals(portal, id);
      assert.equal(totals.length, ACCOUNTS, 'The portal did not settle every account');
      assert.deepEqual(totals, await plainSql.plainTotals(database));
      measurement.portal.seconds.push(portalSeconds);
      measurement.plain.seconds.push(plainSeconds);
      console.log(
        `Run ${round + 1}: portal ${portalSeconds.toFixed(2)} s, plain SQL ${plainSeconds.toFixed(2)} s, totals equal`,
      );
    }
    return measurement;
  } finally {
    await worker.stop();
  }
}

export async function benchSettlement(): Promise<Measurement> {
  // Commits are flushed to disk as in production. The buffers hold all of both sides' tables.
  const server = await startThrowawayPostgres({ durable: true, settings: { shared_buffers: '1GB' } });
  try {
    await migrate(server.url);
    const portal = await openPortal(server.url);
    try {
      console.log(
        `Loading ${ACCOUNTS} accounts, ${POINTS.length} points and ${DAYS.length * QUARTERS_A_DAY} quarter-hours, twice.`,
      );
      await load(portal);
      return await measure(portal, server.url);
    } finally {
      await closePortal(portal);
    }
  } finally {
    await server.stop();
  }
}

export function checkSettlement(measurement: Measurement): void {
  assert(speedUpOf(measurement) >= MIN_SPEED_UP, `The portal is less than ${MIN_SPEED_UP} times as fast as plain SQL`);
  assert(measurement.peakBytes < MAX_BYTES, 'The portal took 1 GB of memory or more');
}
