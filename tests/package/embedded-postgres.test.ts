import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { locatePrograms } from '@/lib/platform/database/embedded/locate-programs';
import { runningDatabaseUrl, startEmbeddedPostgres } from '@/lib/platform/database/embedded/start-embedded-postgres';
import { query } from '../support/postgres-server';
import { temporaryFolder } from '../support/temporary-folder';

async function start(dataDir) {
  const server = await startEmbeddedPostgres(dataDir, { durable: false });
  onTestFinished(server.stop);
  return server;
}

test('keeps its data inside the folder, below one that only its maker may enter', async () => {
  const closed = temporaryFolder();
  const dataDir = join(closed, 'të dhënat');
  const first = await start(dataDir);
  await query(first.url, "CREATE EXTENSION btree_gist; CREATE TABLE kept AS SELECT upper('ë') AS letter");
  await first.stop();
  expect(statSync(closed).mode & 0o777).toBe(0o700);

  const second = await start(dataDir);
  expect(await query(second.url, 'SELECT letter FROM kept')).toEqual([{ letter: 'Ë' }]);
  await second.stop();

  rmSync(dataDir, { recursive: true });
  await expect(query((await start(dataDir)).url, 'SELECT letter FROM kept')).rejects.toThrow(/does not exist/);
});

test('listens on loopback, demands its password, and refuses a second start', async () => {
  const dataDir = temporaryFolder();
  const { url, stop } = await start(dataDir);
  expect(await query(url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  await expect(query(url.replace(/:\w+@/, ':wrong@'), 'SELECT 1')).rejects.toThrow(/password authentication failed/);
  await expect(start(dataDir)).rejects.toThrow(`in use by another ost-portal (process ${process.pid})`);
  expect(runningDatabaseUrl(dataDir)).toBe(url);
  await stop();
  expect(runningDatabaseUrl(dataDir)).toBeNull();
});

test('passes over stale pid files that name an unrelated process, and leaves that process alone', async () => {
  const dataDir = temporaryFolder();
  const first = await start(dataDir);
  const postmasterFile = join(dataDir, 'postgres', 'postmaster.pid');
  const postmaster = readFileSync(postmasterFile, 'utf8');
  await first.stop();
  expect(existsSync(postmasterFile)).toBe(false);

  const bystander = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  writeFileSync(postmasterFile, postmaster.replace(/^\d+/, String(bystander.pid)));
  writeFileSync(join(dataDir, 'ost-portal.pid'), `${bystander.pid}\n1\n`);
  expect(await query((await start(dataDir)).url, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
  bystander.stdin.end();
  expect(await once(bystander, 'exit')).toEqual([0, null]);
});

test('ends a server that outlived its portal', async () => {
  const dataDir = temporaryFolder();
  const orphan = await start(dataDir);
  await query(orphan.url, 'CREATE TABLE kept AS SELECT 1 AS one');
  rmSync(join(dataDir, 'ost-portal.pid'));
  const next = await start(dataDir);
  expect(await orphan.ended).toContain('database system is shut down');
  expect(await query(next.url, 'SELECT one FROM kept')).toEqual([{ one: 1 }]);
});

test('names a data folder that cannot be used', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  await expect(start(file)).rejects.toThrow(`Cannot keep data in ${file}`);
});

function programsOfVersion(version) {
  const folder = temporaryFolder();
  for (const name of ['initdb', 'postgres']) {
    writeFileSync(join(folder, name), `#!/bin/sh\necho '${name} (PostgreSQL) ${version}'\n`, { mode: 0o755 });
  }
  return folder;
}

test('prefers the machine’s own PostgreSQL 18, and passes over another major version', () => {
  const [older, fitting] = [programsOfVersion('15.18 (Debian 15.18-0)'), programsOfVersion('18.1')];
  const locate = (env) => locatePrograms({}, temporaryFolder(), env);
  expect(locate({ PATH: [older, fitting].join(delimiter) })).toBe(fitting);
  expect(locate({ PATH: older })).not.toBe(older);
  expect(locate({ PATH: fitting, POSTGRES_BIN: 'packaged' })).toContain('@embedded-postgres');
  expect(() => locate({ PATH: fitting, POSTGRES_BIN: older })).toThrow(`${older}, which holds no PostgreSQL 18`);
});

test('opens with the chosen build what the packaged one stored', async () => {
  const dataDir = temporaryFolder();
  vi.stubEnv('POSTGRES_BIN', 'packaged');
  const first = await start(dataDir).finally(vi.unstubAllEnvs);
  await query(first.url, "CREATE TABLE kept AS SELECT 'ç' AS letter");
  await first.stop();
  expect(await query((await start(dataDir)).url, 'SELECT upper(letter) FROM kept')).toEqual([{ upper: 'Ç' }]);
});
