import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { firstDayOf } from '@/lib/engine/time/days';
import type { SeriesKind } from '@/lib/engine/series/series';
import type { RecordKind } from '@/lib/formats/read-result';
import { writeCsvBytes, type CsvCell } from '@/lib/formats/tables/write-csv';
import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { appendSeries, currentVersion, type NamedDay } from '@/lib/market/series/series-store';
import { requestRun } from '@/lib/market/settlement/request-run';
import { totalsOfStatement } from '@/lib/market/settlement/run-store';
import { requestSave } from '@/lib/market/uploads/decide-upload';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { SYSTEM, type Portal } from '@/lib/market/use-case/caller';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { migrate } from '@/lib/platform/database/migrate';
import { MONTH, PARTIES, POINTS } from './make-market';

export interface Market {
  portal: Portal;
  url: string;
}

/** Gives the work empty markets, on one server that flushes commits to disk, and a path for a file. */
export async function withMarkets<Result>(
  work: (openMarket: () => Promise<Market>, path: string) => Promise<Result>,
  settings: Record<string, string> = {},
): Promise<Result> {
  const server = await startThrowawayPostgres({ durable: true, settings });
  const folder = mkdtempSync(join(tmpdir(), 'ost-portal-bench-'));
  const admin = new pg.Pool({ connectionString: server.url });
  const portals: Portal[] = [];
  async function openMarket(): Promise<Market> {
    const name = `market${portals.length}`;
    await admin.query(`CREATE DATABASE ${name}`);
    const url = Object.assign(new URL(server.url), { pathname: name }).href;
    await migrate(url);
    const portal = await openPortal(url);
    portals.push(portal);
    await claimInstallation(portal, 'real');
    return { portal, url };
  }
  try {
    return await work(openMarket, join(folder, 'table.csv'));
  } finally {
    await Promise.all([admin.end(), ...portals.map(closePortal)]);
    // A pool ends before its sockets have closed.
    await sleep(200);
    await server.stop();
    rmSync(folder, { recursive: true });
  }
}

/** A larger market is made of copies of the usual one, whose codes differ in their first letter. */
export const codeIn = (copy: number, code: string): string =>
  code && String.fromCharCode(code.charCodeAt(0) + copy) + code.slice(1);

export async function loadRegisters(portal: Portal, copies = 1): Promise<void> {
  const caller = { portal, actor: SYSTEM };
  const validFrom = firstDayOf(MONTH);
  async function upload(kind: RecordKind, columns: string[], rows: CsvCell[][]) {
    const bytes = writeCsvBytes([[...columns, 'valid_from'], ...rows.map((row) => [...row, validFrom])]);
    const { id } = await receiveUpload(caller, { kind, name: `${kind}.csv`, bytes });
    await runQueuedJobs(portal);
    await requestSave(caller, { id });
    await runQueuedJobs(portal);
  }

  await setParameter(caller, { name: 'period_minutes', value: '15', validFrom, basis: 'Benchmark' });
  const inCopies = <Item>(items: Item[], rowOf: (item: Item, own: (code: string) => string) => CsvCell[]) =>
    Array.from({ length: copies }, (_, copy) => items.map((item) => rowOf(item, (code) => codeIn(copy, code)))).flat();
  const parties = inCopies(PARTIES, ({ code, provider }, own) => [
    own(code),
    `Company ${own(code)}`,
    'supplier',
    provider,
  ]);
  const members = inCopies(
    PARTIES.filter(({ group }) => group),
    ({ group, code, leader }, own) => [own(group!), own(code), leader],
  );
  const points = inCopies(POINTS, ({ code, kind, party }, own) => [
    own(code),
    kind === 'plant' ? 'generation' : 'consumption',
    own(party),
  ]);
  await upload('parties', ['code', 'name', 'kind', 'provider'], parties);
  await upload('memberships', ['group', 'party', 'leader'], members);
  await upload('points', ['point', 'direction', 'party'], points);
}

/** Stores series as a saved upload does, without the detour through a file. */
export const storeSeries = (portal: Portal, kind: SeriesKind, days: NamedDay[]): Promise<void> =>
  portal.database.transaction(async (connection) => {
    const version = (await currentVersion(connection.db)) + 1;
    await appendSeries(connection, kind, version, days);
    await connection.db.upload.create({
      data: { kind, version, status: 'saved', createdAt: await portal.clock.now() },
    });
  });

export async function queueRun(portal: Portal): Promise<{ runId: string; jobId: string }> {
  const { id } = await requestRun({ portal, actor: SYSTEM }, { month: MONTH });
  const { jobId } = await portal.database.db.run.findUniqueOrThrow({ where: { id }, select: { jobId: true } });
  return { runId: id, jobId: jobId! };
}

export async function portalTotals({ database: { db } }: Portal, runId: string): Promise<string[]> {
  const statements = await db.statement.findMany({ where: { runId, kind: 'account' }, orderBy: { account: 'asc' } });
  return statements.map((statement) => {
    const { credit, debit, net, longWh, shortWh } = totalsOfStatement(statement);
    return [statement.account, credit, debit, net, longWh, shortWh].join(' ');
  });
}
