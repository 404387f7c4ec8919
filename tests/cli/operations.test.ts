import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { newSecret, sha256 } from '@/lib/platform/access/secrets';
import { runningDatabaseUrl } from '@/lib/platform/database/embedded/start-embedded-postgres';
import { runCommand, spawnCommand, startServe } from '../support/demo-server';
import { createTestDatabase } from '../support/postgres';
import { query } from '../support/postgres-server';
import { childRunning } from '../support/processes';
import { temporaryFolder } from '../support/temporary-folder';

vi.setConfig({ testTimeout: 180_000 });
const PATIENT = { timeout: 60_000, interval: 200 };
const STORED = join(import.meta.dirname, '../fixtures/releases/0.1.0');
const refusal = (cause) => ({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });
const bearing = (token) => ({ headers: { authorization: `Bearer ${token}` } });

async function served(options) {
  const server = await startServe(options);
  onTestFinished(() => server.stop());
  return server;
}

async function statementsAt({ localUrl }, token) {
  const get = (path) => fetch(`${localUrl}/api/v1/statements${path}`, bearing(token));
  const { items } = await (await get('')).json();
  return Promise.all(items.map(async (item) => ({ ...item, csv: await (await get(`/${item.id}/csv`)).text() })));
}

test('a running market is copied from the embedded database to an outside one, and watched there', async () => {
  const [dataDir, file] = [join(temporaryFolder(), 'market'), join(temporaryFolder(), 'market.backup')];
  const packaged = { POSTGRES_BIN: 'packaged' };
  writeFileSync(file, readFileSync(`${STORED}.backup`).subarray(0, 50_000));
  expect(await runCommand(['restore', file, '--data-dir', dataDir])).toEqual(refusal(/market.backup is damaged/));
  expect(existsSync(dataDir)).toBe(false);
  expect(await runCommand(['restore', `${STORED}.backup`, '--data-dir', dataDir], packaged)).toMatchObject({ code: 0 });

  const first = await served({ dataDir, env: packaged });
  const token = `ost_${newSecret()}`;
  await query(
    runningDatabaseUrl(dataDir),
    `UPDATE "ApiToken" SET "secretHash" = '${sha256(token)}', "expiresAt" = now() + '1 day'`,
  );
  const statements = await statementsAt(first, token);
  expect(statements).toMatchObject([
    { month: '2026-02', account: 'SUPPLY', csv: expect.stringContaining('2026-02-20') },
  ]);
  expect((await fetch(`${first.url}/api/metrics`, bearing(token))).status).toBe(404);
  const backup = await runCommand(['backup', file, '--json', '--data-dir', dataDir]);
  await first.stop();

  const outside = await createTestDatabase({ migrated: false });
  onTestFinished(outside.drop);
  const env = { DATABASE_URL: outside.url, METRICS_TOKEN: 'made-up-token-of-the-monitoring-0', LOG_LEVEL: 'debug' };
  const { taken_at, rows } = JSON.parse(backup.stdout);
  expect(JSON.parse((await runCommand(['restore', file, '--json'], env)).stdout)).toMatchObject({ taken_at, rows });
  expect(await runCommand(['verify'], env)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('runs checked: 2'),
  });
  const web = await served({ env, args: ['--no-worker'] });
  expect(childRunning(web.pid, / worker$/)).toBeUndefined();
  expect(await statementsAt(web, token)).toEqual(statements);

  // Metrics
  const status = async (path, init = {}) => (await fetch(web.url + path, init)).status;
  async function metrics() {
    const text = await (await fetch(`${web.url}/api/metrics`, bearing(env.METRICS_TOKEN))).text();
    return Object.fromEntries([...text.matchAll(/^(\w\S*) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]));
  }
  expect([await status('/api/metrics'), await status('/api/metrics', bearing(token))]).toEqual([401, 401]);
  await query(
    outside.url,
    `DELETE FROM "Heartbeat"; UPDATE "Job" SET status = 'failed' WHERE kind = 'announceAuctionResult'`,
  );
  expect(await metrics()).toMatchObject({
    ...{ ost_database_up: 1, ost_workers: 0, ost_jobs_failed: 1, process_resident_memory_bytes: expect.any(Number) },
    'ost_http_request_seconds_count{area="api/v1",status="200"}': 2,
  });
  const worker = spawnCommand(['worker'], env);
  onTestFinished(() => void worker.child.kill());
  await expect.poll(metrics, PATIENT).toMatchObject({ ost_workers: 1 });
  const alerts = readFileSync(join(import.meta.dirname, '../../deploy/alerts.yml'), 'utf8');
  const names = Object.keys(await metrics()).map((name) => name.split('{')[0]);
  expect(names).toEqual(expect.arrayContaining(alerts.match(/ost_\w+/g)));
  worker.child.kill();

  // Readiness, and the log of a process that loses its database
  const name = new URL(outside.url).pathname.slice(1);
  const alter = async (how) => {
    const server = new URL('postgres', outside.url).href;
    await query(server, `ALTER DATABASE ${name} ${how}`);
    await query(server, `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`);
  };
  const readiness = () =>
    fetch(`${web.url}/api/ready`).then(async (answer) => `${answer.status} ${(await answer.json()).status}`);
  expect(await readiness()).toBe('200 ready');
  await alter('SET default_transaction_read_only = on');
  await expect.poll(readiness, PATIENT).toBe('503 the database is read-only');
  expect(await status('/api/health')).toBe(200);
  await alter('ALLOW_CONNECTIONS false');
  expect(await readiness()).toBe('503 the database does not answer');
  const link = newSecret();
  expect([await status('/api/health'), await status(`/welcome/${link}?code=MADEUPCODE`)]).toEqual([503, 500]);
  expect(await status('/api/v1/statements', bearing(token))).toBe(500);
  const down = await metrics();
  expect([down.ost_database_up, down.ost_workers]).toEqual([0, undefined]);
  await alter('RESET ALL');
  await alter('ALLOW_CONNECTIONS true');
  await expect.poll(readiness, PATIENT).toBe('200 ready');

  const [{ authSecret }] = await query(outside.url, 'SELECT "authSecret" FROM "Installation"');
  const log = (await web.stop()).stderr + (await worker.ended).stderr;
  for (const secret of [token, link, 'MADEUPCODE', authSecret, env.METRICS_TOKEN, new URL(outside.url).password])
    expect(log).not.toContain(secret);
  expect(log.split('\n').filter((line) => line && !line.startsWith('{'))).toEqual([]);
  expect(
    log
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ path: '/welcome/[hidden]', status: 500 }),
      expect.objectContaining({
        msg: 'A page met a fault',
        err: expect.objectContaining({ message: expect.stringContaining('not currently accepting') }),
      }),
    ]),
  );
});
