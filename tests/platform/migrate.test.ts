import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { migrate, pendingMigrations } from '@/lib/platform/database/migrate';
import { freePort } from '@/lib/platform/runtime/free-port';
import { createTestDatabase } from '../support/postgres';
import { query } from '../support/postgres-server';
import { temporaryFolder } from '../support/temporary-folder';

async function setUp() {
  const { url, drop } = await createTestDatabase({ migrated: false });
  onTestFinished(drop);
  const folder = temporaryFolder();
  const write = (name, sql) => {
    mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, name, 'migration.sql'), sql);
  };
  write('1_first', 'CREATE TABLE first (id int);\n');
  return { url, folder, write };
}

test('applies each migration once, though several processes start together', async () => {
  const { url, folder, write } = await setUp();
  write('2_second', 'INSERT INTO first VALUES (1);');
  expect(await pendingMigrations(url, folder)).toEqual(['1_first', '2_second']);
  const applied = await Promise.all([1, 2, 3].map(() => migrate(url, folder)));
  expect(applied.flat()).toEqual(['1_first', '2_second']);
  expect(await query(url, 'SELECT id FROM first')).toEqual([{ id: 1 }]);
  expect(await pendingMigrations(url, folder)).toEqual([]);
});

test('a failing migration leaves nothing, and can be tried again', async () => {
  const { url, folder, write } = await setUp();
  write('2_second', 'CREATE TABLE second (id int); SELECT 1 / 0;');
  await expect(migrate(url, folder)).rejects.toThrow(/2_second failed.*division by zero/);
  write('2_second', 'CREATE TABLE second (id int);');
  expect(await migrate(url, folder)).toEqual(['2_second']);
});

test('refuses an edited migration, but not other line ends', async () => {
  const { url, folder, write } = await setUp();
  await migrate(url, folder);
  write('1_first', 'CREATE TABLE first (id int);\r\n');
  expect(await migrate(url, folder)).toEqual([]);
  write('1_first', 'CREATE TABLE first (id bigint);\n');
  await expect(migrate(url, folder)).rejects.toThrow(/1_first differs/);
});

test('refuses a database that is newer than the program', async () => {
  const { url, folder } = await setUp();
  await migrate(url, folder);
  rmSync(join(folder, '1_first'), { recursive: true });
  await expect(migrate(url, folder)).rejects.toThrow(/newer than this program.*1_first/);
});

test('names a server that does not answer, without its password', async () => {
  const port = await freePort();
  const error = await migrate(`postgresql://ost:hidden@127.0.0.1:${port}/market`).catch((error) => error);
  expect(error.message).toContain(`127.0.0.1:${port}/market`);
  expect(error.message).not.toContain('hidden');
});

test('the tests’ own server is not in UTC', async () => {
  const { url } = await setUp();
  expect(await query(url, 'SHOW timezone')).toEqual([{ TimeZone: 'Europe/Tirane' }]);
});
