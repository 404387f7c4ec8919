import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { errorMessage } from '../../runtime/error-code';
import {
  CREATE_HISTORY,
  demandUtf8,
  MIGRATION_LOCK,
  migrationsFolder,
  readMigrations,
  runMigration,
  withClient,
  type Migration,
} from '../migrate';
import { BackupFault, damaged, FRAME, manifestOf, readFrames, type Frame, type Manifest } from './backup-file';
import { COPY_SETTINGS, copyTarget, HISTORY_TABLE, listTables } from './catalogue';

export interface CheckedBackup {
  path: string;
  manifest: Manifest;
  /** The migrations that made the backup's schema, and those that this program has beyond them. */
  own: Migration[];
  later: Migration[];
}

const naming = (path: string, cause: unknown): Error =>
  new Error(`${cause instanceof BackupFault ? `${path} ` : ''}${errorMessage(cause)}\nNothing was restored.`, {
    cause,
  });

/** Reads the whole file, and refuses one that is damaged or that this program cannot restore. Needs no database. */
export async function checkBackup(path: string, folder = migrationsFolder()): Promise<CheckedBackup> {
  try {
    let first: Frame | undefined;
    for await (const frame of readFrames(path)) first ??= frame;
    const manifest = manifestOf(first);
    const known = readMigrations(folder);
    for (const { name, checksum } of manifest.migrations) {
      const migration = known.find((each) => each.name === name);
      if (!migration)
        throw new BackupFault(`is newer than this program: it has migration ${name}. Upgrade ost-portal.`);
      if (migration.checksum !== checksum) throw new BackupFault(`was made with another text of migration ${name}.`);
    }
    const own = known.filter(({ name }) => manifest.migrations.some((each) => each.name === name));
    return { path, manifest, own, later: known.filter((migration) => !own.includes(migration)) };
  } catch (cause) {
    throw naming(path, cause);
  }
}

async function applyAll(client: pg.Client, migrations: Migration[]): Promise<void> {
  for (const migration of migrations) {
    try {
      await runMigration(client, migration);
      // What its commit would have checked, and what would keep the next one from altering a table.
      await client.query('SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED');
    } catch (cause) {
      throw new Error(`Migration ${migration.name} failed: ${errorMessage(cause)}`, { cause });
    }
  }
}

/**
 * Lets rows come in any order, past the triggers that keep published records closed. It needs only the tables' owner,
 * where `session_replication_role` needs a superuser. Gives the step that puts all back and checks every reference.
 */
async function suspendGuards(client: pg.Client, tables: string[]): Promise<() => Promise<unknown>> {
  const { rows: keys } = await client.query<{ remove: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS remove,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])`,
    [tables],
  );
  const triggers = (state: string) => tables.map((table) => `ALTER TABLE ${table} ${state} TRIGGER USER`);
  const runAll = (...statements: string[]) => client.query(statements.join(';'));
  await runAll(...keys.map(({ remove }) => remove), ...triggers('DISABLE'));
  return () => runAll('SET CONSTRAINTS ALL IMMEDIATE', ...keys.map(({ add }) => add), ...triggers('ENABLE'));
}

/** Loads the tables that the migrations made. Any other was put beside them by someone else, and is named. */
async function loadRows(client: pg.Client, { path, manifest }: CheckedBackup, made: string[]) {
  const frames = readFrames(path);
  const loaded = { rows: 0, leftOut: [] as string[] };
  try {
    if (manifestOf((await frames.next()).value).takenAt !== manifest.takenAt)
      throw new BackupFault('changed while it was read.');
    for (const table of manifest.tables) {
      let stated = NaN;
      async function* rows(): AsyncGenerator<Buffer> {
        let frame: Frame | void;
        while ((frame = (await frames.next()).value)?.kind === FRAME.rows) if (frame) yield frame.content;
        if (frame?.kind === FRAME.tableEnd) stated = Number(frame.content.toString());
      }
      if (!made.includes(table.name)) {
        for await (const skipped of rows()) void skipped;
        loaded.leftOut.push(table.name);
        continue;
      }
      const copy = client.query(copyStreams.from(`COPY ${copyTarget(table)} FROM STDIN`));
      await pipeline(rows, copy).catch((cause: unknown) => {
        if (cause instanceof BackupFault) throw cause;
        throw new Error(`The table ${table.name} could not be filled: ${errorMessage(cause)}`, { cause });
      });
      if (copy.rowCount !== stated) throw damaged(`the table ${table.name} is not whole`);
      loaded.rows += stated;
    }
    if (!(await frames.next()).done) throw damaged('it has more tables than it lists');
    return loaded;
  } finally {
    await frames.return();
  }
}

async function fill(client: pg.Client, backup: CheckedBackup) {
  await client.query(CREATE_HISTORY);
  await applyAll(client, backup.own);
  const made = (await listTables(client)).map(({ name }) => name).filter((name) => name !== HISTORY_TABLE);
  const missing = made.find((name) => !backup.manifest.tables.some((table) => table.name === name));
  if (missing) throw new BackupFault(`lacks the table ${missing}.`);
  const tables = made.map(pg.escapeIdentifier);

  const restoreGuards = await suspendGuards(client, tables);
  // Rows that a migration entered are in the backup too.
  await client.query(tables.map((table) => `DELETE FROM ${table}`).join(';'));
  const loaded = await loadRows(client, backup, made);
  await client.query(
    `SELECT setval(to_regclass(quote_ident(name)), value) FROM json_to_recordset($1) AS kept (name text, value bigint)`,
    [JSON.stringify(backup.manifest.sequences)],
  );
  await client.query(`ANALYZE ${tables.join()}`);
  await restoreGuards();
  await client.query('SET CONSTRAINTS ALL DEFERRED');
  await applyAll(client, backup.later);
  return loaded;
}

/**
 * Makes the backup's schema in an empty database, fills it and applies later migrations: all in one transaction.
 * The job queue is no part of a backup: the first worker fills it again from the `Job` table.
 */
export const restoreBackup = (url: string, backup: CheckedBackup) =>
  withClient(url, async (client) => {
    let loaded;
    try {
      await demandUtf8(client);
      await client.query(COPY_SETTINGS);
      await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
      const [table] = await listTables(client);
      if (table) throw new Error(`The database is not empty: it has the table ${table.name}. Restore into a new one.`);
      await client.query('BEGIN');
      loaded = await fill(client, backup);
    } catch (cause) {
      throw naming(backup.path, cause);
    }
    await client.query('COMMIT');
    return loaded;
  });
