import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runningDatabaseUrl } from '@/lib/platform/database/embedded/start-embedded-postgres';
import { runCommand, spawnCommand, startDemo, startServe } from '../support/demo-server';
import { createTestDatabase } from '../support/postgres';
import { query } from '../support/postgres-server';
import { childRunning, descendantsOf, survivors } from '../support/processes';
import { startSmtp } from '../support/smtp';
import { temporaryFolder } from '../support/temporary-folder';

vi.setConfig({ testTimeout: 180_000 });
const PATIENT = { timeout: 60_000 };
const WORKER = / worker$/;
const POSTGRES = /cluster_name=/;

async function stoppedAtEnd(starting) {
  const server = await starting;
  onTestFinished(() => server.stop());
  return server;
}

const health = async (url) => (await fetch(`${url}/api/health`)).status;
const refusal = (cause) => ({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });

test('serve prints the first administrator’s link, and SIGTERM leaves nothing behind', async () => {
  const dataDir = temporaryFolder();
  const market = await stoppedAtEnd(startServe({ dataDir }));
  expect(market.firstAdministratorUrl.startsWith(`${market.url}/`)).toBe(true);
  const page = await fetch(market.firstAdministratorUrl);
  expect(page.status).toBe(200);
  expect(page.headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
  expect(page.headers.get('x-powered-by')).toBeNull();

  expect(await runCommand(['serve', '--port', '0', '--data-dir', dataDir])).toEqual(refusal(/in use by another/));
  expect(await runCommand(['verify', '--data-dir', dataDir])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Faults: 0'),
  });
  expect(await health(market.url)).toBe(200);

  const started = descendantsOf(market.pid);
  expect(survivors(started)).toEqual(expect.arrayContaining([expect.stringMatching(POSTGRES)]));
  const { code, stdout, stderr } = await market.stop();
  expect(stderr).not.toContain('connection was lost');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^[^\n]+\n$/);
  await expect.poll(() => survivors(started), PATIENT).toEqual([]);

  expect(await runCommand(['demo', '--port', '0', '--data-dir', dataDir])).toEqual(refusal(/real market/i));
  expect(await runCommand(['verify', '--data-dir', dataDir])).toMatchObject({ code: 0 });
});

test('a killed demo leaves nothing behind, and starts again with its data', async () => {
  const dataDir = temporaryFolder();
  const first = await stoppedAtEnd(startDemo({ empty: true, dataDir }));
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const checked = () =>
    runCommand(['verify', '--json', '--data-dir', dataDir]).then(({ stdout }) => JSON.parse(stdout));
  const marked = (url) => query(url, 'SELECT mark FROM kept');
  await query(runningDatabaseUrl(dataDir), 'CREATE TABLE kept AS SELECT 7 AS mark');

  const started = descendantsOf(first.pid);
  expect(childRunning(first.pid, WORKER)).toBeDefined();
  await first.stop('SIGKILL');
  await expect.poll(() => survivors(started), PATIENT).toEqual([]);

  const second = await stoppedAtEnd(startDemo({ empty: true, dataDir }));
  expect(second.accounts).toEqual(first.accounts);
  expect(await marked(runningDatabaseUrl(dataDir))).toEqual([{ mark: 7 }]);
  expect((await checked()).findings).toEqual([]);
  expect((await second.stop('SIGINT')).code).toBe(0);

  expect(await runCommand(['serve', '--port', '0', '--data-dir', dataDir])).toEqual(refusal(/demo/i));
});

test('SIGTERM to npm reaches the portal that it runs', async () => {
  const args = ['run', 'demo', '--silent', '--ignore-scripts', '--', '--empty', '--json', '--port', '0'];
  const npm = spawn('npm', [...args, '--data-dir', temporaryFolder()], { env: { ...process.env, DATABASE_URL: '' } });
  const [line] = await once(npm.stdout, 'data');
  expect(await health(JSON.parse(line).url)).toBe(200);
  const started = descendantsOf(npm.pid);
  npm.kill();
  await expect.poll(() => survivors(started), PATIENT).toEqual([]);
});

test('a worker that dies is replaced, and a database that dies stops the portal', async () => {
  const market = await stoppedAtEnd(startServe());
  const worker = childRunning(market.pid, WORKER);
  process.kill(worker, 'SIGKILL');
  await expect.poll(() => childRunning(market.pid, WORKER) ?? worker, PATIENT).not.toBe(worker);
  expect(await health(market.url)).toBe(200);

  process.kill(childRunning(market.pid, POSTGRES), 'SIGQUIT');
  expect(await market.ended).toMatchObject({ code: 1, stderr: expect.stringContaining('PostgreSQL ended') });
});

test('a signal during the first start stops it cleanly', async () => {
  const dataDir = temporaryFolder();
  const { child, ended } = spawnCommand(['serve', '--port', '0', '--data-dir', dataDir]);
  await expect.poll(() => readdirSync(dataDir), PATIENT).toContain('ost-portal.pid');
  child.kill();
  expect((await ended).code).toBe(0);
  expect(readdirSync(dataDir)).toEqual(['postgres']);
});

test('DATABASE_URL selects an outside database, which a separate worker can share, and SMTP_URL a mail server', async () => {
  const { url, drop } = await createTestDatabase({ migrated: false });
  onTestFinished(drop);
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const env = { DATABASE_URL: url, SMTP_URL: smtp.url, MAIL_FROM: 'portal@market.example' };
  expect(await runCommand(['verify'], env)).toEqual(refusal(/lacks migration/));

  const market = await stoppedAtEnd(startServe({ env, args: ['--url', 'https://market.example'] }));
  expect(market.firstAdministratorUrl).toMatch(/^https:\/\/market\.example\//);
  expect(await health(market.localUrl)).toBe(200);
  expect(readdirSync(market.dataDir)).toEqual([]);

  const worker = spawnCommand(['worker'], env);
  await expect.poll(() => worker.output.stderr, PATIENT).toContain('The worker is ready');
  await query(
    url,
    `INSERT INTO "Mail" (id, "to", locale, wording, href, "createdAt", "nextAttemptAt")
     VALUES (gen_random_uuid(), 'a@example.test', 'en', '{"title": "site.nav.inbox"}', '/inbox', now(), now())`,
  );
  await expect
    .poll(() => smtp.received, PATIENT)
    .toMatchObject([{ text: expect.stringContaining('https://market.example/inbox') }]);
  worker.child.kill();
  expect((await worker.ended).code).toBe(0);
});

test('a busy port is refused before any data is made', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address();
  const dataDir = temporaryFolder();
  const result = await runCommand(['demo', '--port', String(port), '--data-dir', dataDir]);
  expect(result).toEqual(refusal(`Port ${port} is in use`));
  expect(readdirSync(dataDir)).toEqual([]);
});

test.each([
  [['demo', '--port', '70000'], {}, /0 to 65535/],
  [['demo', '--host', '127.0.0.2'], {}, /unknown option/],
  [['serve', '--data-dir', ''], {}, /empty/],
  [['serve', '--url', 'https://market.example/portal'], {}, /no path/],
  [['serve', '--port', '0'], { DATABASE_URL: 'market.db' }, /must have the form postgresql:/],
  [['serve', '--port', '0'], { SMTP_URL: 'mail.example' }, /SMTP_URL must look like/],
  [['serve', '--port', '0', '--no-worker'], {}, /needs DATABASE_URL/],
  [['serve', '--port', '0'], { METRICS_TOKEN: 'short' }, /METRICS_TOKEN needs at least 32/],
  [['worker'], {}, /Set DATABASE_URL/],
  [['verify', '--data-dir', 'no-such-folder'], {}, /no market in .*no-such-folder/],
])('%j is refused', async (args, env, cause) => {
  expect(await runCommand(args, env)).toEqual(refusal(cause));
});
