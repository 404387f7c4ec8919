import { randomBytes } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { recoverJobs } from '@/lib/market/jobs/run-job';
import { verifyMarket } from '@/lib/market/oversight/verify-market';
import { enterRate } from '@/lib/market/registers/rates';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { checkBackup, restoreBackup } from '@/lib/platform/database/backup/restore-backup';
import { writeBackup } from '@/lib/platform/database/backup/write-backup';
import { migrationsFolder, pendingMigrations } from '@/lib/platform/database/migrate';
import { describeMarket } from '../../releases/describe-market';
import { fingerprintOf } from '../../support/fingerprint';
import { createTestDatabase } from '../../support/postgres';
import { query } from '../../support/postgres-server';
import { temporaryFolder } from '../../support/temporary-folder';

const RELEASES = join(import.meta.dirname, '../../fixtures/releases');
const releases = readdirSync(RELEASES).flatMap((name) => /^(.*)\.backup$/.exec(name)?.[1] ?? []);
const FIRST = join(RELEASES, '0.1.0.backup');

const RELATIONS = `SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace`;
const GUARDS = `
  SELECT conrelid::regclass || ' ' || conname || ' ' || pg_get_constraintdef(oid) AS guard
  FROM pg_constraint WHERE connamespace = 'public'::regnamespace
  UNION ALL SELECT tgenabled::text || pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1`;

async function emptyDatabase() {
  const { url, drop } = await createTestDatabase({ migrated: false });
  onTestFinished(drop);
  return url;
}

async function opened(url) {
  const portal = await openPortal(url);
  onTestFinished(() => closePortal(portal));
  return portal;
}

/** This program's migrations, and some of a later release. */
function withLater(migrations) {
  const folder = temporaryFolder();
  cpSync(migrationsFolder(), folder, { recursive: true });
  for (const [name, sql] of Object.entries(migrations)) {
    mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, name, 'migration.sql'), sql);
  }
  return folder;
}

describe.each(releases)('the stored market of release %s', (release) => {
  let database, portal;
  beforeAll(async () => {
    database = await createTestDatabase({ migrated: false });
    await restoreBackup(database.url, await checkBackup(join(RELEASES, `${release}.backup`)));
    portal = await openPortal(database.url);
  });
  afterAll(() => closePortal(portal).then(database.drop));

  it('opens whole after every migration since, and verifies', async () => {
    expect(await pendingMigrations(database.url)).toEqual([]);
    expect(await describeMarket(portal)).toMatchObject(JSON.parse(readFileSync(join(RELEASES, `${release}.json`))));
    expect(await verifyMarket(portal)).toMatchObject({ findings: [], runs: 2, forms: 1 });
  });

  it('has every constraint and trigger of a new database', async () => {
    const fresh = await createTestDatabase();
    onTestFinished(fresh.drop);
    expect(await query(database.url, GUARDS)).toEqual(await query(fresh.url, GUARDS));
  });

  it('has its unfinished jobs queued again by a worker’s first round', async () => {
    const waiting = await query(database.url, `SELECT id FROM "Job" WHERE status = 'queued' ORDER BY 1`);
    expect(waiting.length).toBeGreaterThan(0);
    await recoverJobs(portal);
    expect(await query(database.url, 'SELECT id FROM pgboss.job ORDER BY 1')).toEqual(waiting);
  });

  it.each([
    [
      'Statement',
      `"netEur" = "netEur" + 0.01, "creditEur" = "creditEur" + 0.01`,
      /Run \d of 2026-02 .* the statement of/,
    ],
    [
      'SeriesDay',
      `packed = set_byte(packed, length(packed) - 4, get_byte(packed, length(packed) - 4) # 1)`,
      /Run \d of 2026-02/,
    ],
    ['AuditEntry', `subject = subject || '.'`, /audit trail is broken at entry/],
    ['LedgerEntry', 'amount = amount + 0.01', /does not balance/],
    ['Invoice', 'total = total + 1, vat = vat + 1', /no longer agrees|open documents/],
    ['FileChunk', `bytes = set_byte(bytes, 0, 0)`, /The original of .* cannot be read back/],
  ])('fails verify once a row of %s is altered', async (table, change, finding) => {
    const which =
      table === 'SeriesDay'
        ? `WHERE "seriesId" IN (SELECT id FROM "Series" WHERE subject = 'S1') AND day = '2026-02-03'`
        : '';
    const undone = new Error('Rolled back');
    const altering = portal.database.transaction(async (connection) => {
      await connection.sql.query(`SET LOCAL session_replication_role = replica;
        UPDATE "${table}" SET ${change} WHERE ctid = (SELECT min(ctid) FROM "${table}" ${which})`);
      const database = { ...connection, transaction: (work) => work(connection) };
      expect((await verifyMarket({ ...portal, database })).findings).toContainEqual(expect.stringMatching(finding));
      throw undone;
    });
    await expect(altering).rejects.toBe(undone);
  });

  it('is copied as of one moment while it changes, and goes on from there for an owner who is no superuser', async () => {
    const file = join(temporaryFolder(), 'market.backup');
    const { sql } = portal.database;
    await sql.query(
      `UPDATE "Job" SET status = 'running' WHERE status = 'queued'; CREATE TABLE "Aside" AS SELECT 1 AS one`,
    );
    const { Aside, _prisma_migrations, ...before } = await fingerprintOf(portal.database);

    // The backup has taken its snapshot when it comes to wait for this table, and has read no row yet.
    const holder = await sql.connect();
    await holder.query('BEGIN; LOCK "Aside"');
    const backup = writeBackup(database.url, file);
    await expect
      .poll(() => query(database.url, `SELECT FROM pg_locks WHERE relation = '"Aside"'::regclass AND NOT granted`))
      .toHaveLength(1);
    await enterRate({ portal, actor: SYSTEM }, { day: '2026-03-04', eurAll: '101' });
    await holder.query('COMMIT').finally(() => holder.release());
    await backup;
    expect(statSync(file).mode & 0o777).toBe(0o600);

    const target = new URL(await emptyDatabase());
    const owner = `owner_${randomBytes(6).toString('hex')}`;
    await query(
      target.href,
      `CREATE ROLE ${owner} LOGIN PASSWORD 'made-up'; ALTER DATABASE ${target.pathname.slice(1)} OWNER TO ${owner}`,
    );
    Object.assign(target, { username: owner, password: 'made-up' });
    expect(await restoreBackup(target.href, await checkBackup(file))).toMatchObject({ leftOut: ['Aside'] });
    const copy = await opened(target.href);
    expect(await fingerprintOf(copy.database)).toMatchObject(before);
    await recoverJobs(copy);
    expect((await copy.jobs.waiting()).size).toBe(await copy.database.db.job.count({ where: { status: 'running' } }));
    await enterRate({ portal: copy, actor: SYSTEM }, { day: '2026-03-04', eurAll: '102' });
    expect((await verifyMarket(copy)).findings).toEqual([]);
  });
});

describe('a restore', () => {
  it('takes an older backup’s rows through later migrations, and leaves nothing if one fails', async () => {
    const url = await emptyDatabase();
    const later = {
      '99990101000000_a': `ALTER TYPE "PartyKind" ADD VALUE 'storage'; ALTER TABLE "Party" ADD short text;
        UPDATE "Party" SET short = lower(code); ALTER TABLE "Party" ALTER short SET NOT NULL`,
      '99990101000001_b': `UPDATE "Party" SET kind = 'storage' WHERE code = 'SOLAR'`,
    };
    const failing = withLater({ ...later, '99990101000002_c': 'SELECT 1 / 0' });
    await expect(restoreBackup(url, await checkBackup(FIRST, failing))).rejects.toThrow(
      /_c failed.*\nNothing was restored/,
    );
    expect(await query(url, RELATIONS)).toEqual([]);

    const folder = withLater(later);
    await restoreBackup(url, await checkBackup(FIRST, folder));
    expect(await query(url, `SELECT short FROM "Party" WHERE kind = 'storage'`)).toEqual([{ short: 'solar' }]);
    expect(await pendingMigrations(url, folder)).toEqual([]);

    const newer = join(temporaryFolder(), 'newer.backup');
    await writeBackup(url, newer);
    await expect(checkBackup(newer)).rejects.toThrow(/newer.backup is newer than this program: .*99990101000000_a/);
    await expect(checkBackup(newer, withLater({ ...later, '99990101000001_b': 'SELECT' }))).rejects.toThrow(
      /another text/,
    );
  });

  it('refuses a database that holds anything, and leaves it alone', async () => {
    const url = await emptyDatabase();
    await query(url, 'CREATE TABLE kept AS SELECT 7 AS mark');
    await expect(restoreBackup(url, await checkBackup(FIRST))).rejects.toThrow(/not empty: it has the table kept/);
    expect(await query(url, RELATIONS)).toEqual([{ relname: 'kept' }]);
  });

  const whole = readFileSync(FIRST);
  const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes.at(at) ^ 1, at, at + 1);
  const repacked = (change) => gzipSync(change(gunzipSync(whole)), { level: 1 });
  it.each([
    ['is empty', () => Buffer.alloc(0), /is damaged: it is cut short/],
    ['is something else', () => Buffer.from('code,name\n'), /is not a backup/],
    ['is another archive', () => gzipSync('code,name\n'), /is not a backup/],
    ['is cut in half', () => whole.subarray(0, whole.length / 2), /is damaged: it is cut short/],
    ['lacks its last byte', () => whole.subarray(0, -1), /is damaged: it is cut short/],
    ['has a bit flipped', () => flipped(whole, whole.length >> 1), /is damaged/],
    [
      'was edited',
      () => repacked((bytes) => flipped(bytes, bytes.indexOf('Made-up Hydro'))),
      /checksum does not match/,
    ],
    ['is two backups in one', () => Buffer.concat([whole, whole]), /goes on after its end/],
  ])('refuses a file that %s', async (_, bytesOf, cause) => {
    const file = join(temporaryFolder(), 'bad.backup');
    writeFileSync(file, bytesOf());
    await expect(checkBackup(file)).rejects.toThrow(cause);
  });

  it('leaves nothing if the file is cut after it was checked', async () => {
    const [url, file] = [await emptyDatabase(), join(temporaryFolder(), 'market.backup')];
    writeFileSync(file, whole);
    const backup = await checkBackup(file);
    writeFileSync(file, whole.subarray(0, whole.length * 0.9));
    await expect(restoreBackup(url, backup)).rejects.toThrow(/market.backup is damaged/);
    expect(await query(url, RELATIONS)).toEqual([]);
  });
});

it('replaces an earlier backup only with a whole one, and never another file', async () => {
  const { url, drop } = await createTestDatabase();
  onTestFinished(drop);
  const folder = temporaryFolder();
  const [earlier, notes] = [join(folder, 'a.backup'), join(folder, 'notes.txt')];
  cpSync(FIRST, earlier);
  writeFileSync(notes, 'Keep me');
  await expect(writeBackup(url, notes)).rejects.toThrow(/notes.txt exists and is not a backup/);
  await expect(writeBackup(url, join(folder, 'no', 'b'))).rejects.toThrow(/not written to .*no such file/);
  await expect(writeBackup(url, earlier, { signal: AbortSignal.abort() })).rejects.toThrow(/not written/);
  await expect(writeBackup(await emptyDatabase(), earlier)).rejects.toThrow(/holds no market/);
  expect(readdirSync(folder)).toEqual(['a.backup', 'notes.txt']);
  expect(readFileSync(earlier).equals(readFileSync(FIRST))).toBe(true);
  const { takenAt } = await writeBackup(url, earlier);
  expect((await checkBackup(earlier)).manifest.takenAt).toBe(takenAt);
});
