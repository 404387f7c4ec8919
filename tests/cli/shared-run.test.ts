import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { appendSeries, currentVersion, loadSeries } from '@/lib/market/series/series-store';
import { getRun } from '@/lib/market/settlement/read-runs';
import { requestRun } from '@/lib/market/settlement/request-run';
import { packageRoot } from '@/lib/platform/runtime/package-root';
import { useTestMarket } from '../support/market';
import { run, setUpMonth } from '../support/small-market';

const market = useTestMarket('2021-03-05T09:00:00Z');
const month = '2021-02';
const workers = new Map();
let alone;

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });
const rowsOf = async (select, ...values) => (await market.sql.query(select, values)).rows;
const leftOf = async (runId) => [
  await market.db.runPart.count(),
  await market.db.runMember.count({ where: { runId } }),
];

async function stored(id) {
  const { status, register, terms, review, dataVersion } = await market.db.run.findUnique({ where: { id } });
  const of = (table, order) =>
    rowsOf(`SELECT to_jsonb(t) - 'id' - 'runId' AS row FROM "${table}" t WHERE "runId" = $1 ORDER BY ${order}`, id);
  return {
    ...{ status, register, terms, review, dataVersion, days: await of('RunDay', 'day') },
    ...{ members: await of('RunMember', 'account, party'), statements: await of('Statement', 'account, "partyId"') },
  };
}

async function startWorker(name) {
  const env = { ...process.env, DATABASE_URL: market.url, PGAPPNAME: name, RUN_PART_SIZE: '2', LOG_LEVEL: 'error' };
  const child = fork(join(packageRoot(), 'bin', 'ost-portal.js'), ['worker'], { env, execArgv: [] });
  workers.set(name, child);
  await once(child, 'message');
}

async function kill(name) {
  const child = workers.get(name);
  workers.delete(name);
  child.kill('SIGKILL');
  await once(child, 'exit');
}

/** Holds both workers, each in a part of its own, where they write. `meanwhile` gets the name of the one that helps. */
async function runOnBoth(meanwhile) {
  await market.db.run.deleteMany({ where: { month } });
  const holder = await market.sql.connect();
  await holder.query('BEGIN; LOCK "RunMember" IN SHARE MODE');
  const { id } = await requestRun(market.admin, { month });
  try {
    const backends = (where) =>
      rowsOf(`SELECT DISTINCT application_name AS name FROM pg_stat_activity JOIN pg_locks USING (pid)
              WHERE datname = current_database() AND ${where}`);
    await until(async () => expect(await backends(`NOT granted AND query LIKE 'COPY "RunMember"%'`)).toHaveLength(2));
    const [leader] = await backends(
      `granted AND locktype = 'advisory' AND (classid::bigint << 32 | objid::bigint) = hashtextextended('market-data', 0)`,
    );
    await meanwhile([...workers.keys()].find((name) => name !== leader.name));
  } finally {
    await holder.query('ROLLBACK').finally(() => holder.release());
  }
  await until(async () => expect((await getRun(market.admin, { id })).job.status).toBe('done'));
  return id;
}

beforeAll(async () => {
  await setUpMonth(market.admin, month);
  alone = await stored((await run(market.admin, month)).id);
  expect(alone).toMatchObject({ status: 'calculated', members: { length: 4 } });
});
afterAll(() => Promise.all([...workers.keys()].map(kill)));

it('has a lone worker settle every part itself, and start afresh after a try that was cut off', async () => {
  vi.stubEnv('RUN_PART_SIZE', '2');
  const { id } = await requestRun(market.admin, { month });
  const none = Buffer.alloc(0);
  await market.db.runPart.create({ data: { runId: id, dataVersion: 1, part: {}, result: {} } });
  await market.db.runMember.create({
    data: { runId: id, account: 'SUPPLY', party: 'SUPPLY', energies: none, marks: none, totals: {} },
  });
  await runQueuedJobs(market.portal);
  expect(await stored(id)).toEqual(alone);
  await runQueuedJobs(market.portal);
  expect(await market.db.job.findMany({ where: { kind: 'calculateRunPart' } })).toMatchObject(
    Array(2).fill({ status: 'done' }),
  );
  expect(await leftOf(id)).toEqual([0, 4]);
});

it('refuses a shared run for the same gaps, and keeps nothing of it', async () => {
  await market.db.meteringPoint.update({
    where: { code: 'S1' },
    data: { assignments: { updateMany: { where: {}, data: { validTo: new Date('2021-02-20') } } } },
  });
  const whole = await run(market.admin, month);
  vi.stubEnv('RUN_PART_SIZE', '2');
  const shared = await run(market.admin, month);
  await market.db.pointAssignment.updateMany({ data: { validTo: null } });
  expect(whole.job.reasons).toMatchObject([{ code: 'settlement.finding.strayReading' }]);
  expect([shared.stage, shared.job.reasons]).toEqual(['failed', whole.job.reasons]);
  expect(await leftOf(shared.id)).toEqual([0, 0]);
});

it('has two workers share a run, to the same result', async () => {
  await Promise.all(['first', 'second'].map(startWorker));
  // What fell due by their clock is done first.
  await until(async () =>
    expect(await market.db.job.count({ where: { status: { in: ['queued', 'running'] } } })).toBe(0),
  );
  expect(await stored(await runOnBoth(() => {}))).toEqual(alone);
});

it('takes over the part of a worker that dies, at the version that the run began with', async () => {
  const id = await runOnBoth(async (helper) => {
    await kill(helper);
    // No use case could save now, since the run holds the market's data.
    const version = await currentVersion(market.db);
    const [first, last] = [daysOf(month)[0], daysOf(month).at(-1)];
    const days = await loadSeries(market.db, { first, last, version }, [{ kind: 'meter', subjects: ['H1', 'L1'] }]);
    for (const { channels } of days) channels[0].fill(5n);
    await appendSeries(market.portal.database, 'meter', version + 1, days);
    await market.db.upload.create({
      data: { kind: 'meter', version: version + 1, status: 'saved', createdAt: new Date() },
    });
  });
  expect(await stored(id)).toEqual(alone);
  expect(await leftOf(id)).toEqual([0, 4]);
});
