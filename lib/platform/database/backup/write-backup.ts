import { randomBytes } from 'node:crypto';
import { open, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { errorMessage } from '../../runtime/error-code';
import { MIGRATION_LOCK, withClient } from '../migrate';
import { beginsAsBackup, encodeFrames, FORMAT, FRAME, type Frame, type Manifest } from './backup-file';
import { COPY_SETTINGS, copyTarget, HISTORY_TABLE, listTables } from './catalogue';

export interface BackupOptions {
  signal?: AbortSignal;
  /** Of gzip, 1 to 9. */
  level?: number;
}

/** Fixes the moment that the whole backup shows. From here on it holds up no change of data, only one of the schema. */
async function beginSnapshot(client: pg.Client): Promise<Manifest> {
  await client.query(COPY_SETTINGS);
  // No migration comes between the snapshot and the tables' locks.
  await client.query('SELECT pg_advisory_lock_shared($1)', [MIGRATION_LOCK]);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const all = await listTables(client);
  if (!all.some(({ name }) => name === HISTORY_TABLE)) throw new Error('The database holds no market.');
  await client.query(`LOCK ${all.map(({ name }) => pg.escapeIdentifier(name)).join()} IN ACCESS SHARE MODE`);
  await client.query('SELECT pg_advisory_unlock_shared($1)', [MIGRATION_LOCK]);

  const moment = await client.query<{ now: Date }>('SELECT now()');
  const migrations = await client.query<Manifest['migrations'][number]>(
    `SELECT migration_name AS name, checksum FROM ${HISTORY_TABLE}
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY 1`,
  );
  // Sequences stand outside snapshots. Read now, each is at or past every number in this one.
  const sequences = await client.query<Manifest['sequences'][number]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`,
  );
  return {
    format: FORMAT,
    takenAt: moment.rows[0]!.now.toISOString(),
    migrations: migrations.rows,
    tables: all.filter(({ name }) => name !== HISTORY_TABLE),
    sequences: sequences.rows,
  };
}

async function refuseOtherFile(path: string): Promise<void> {
  const facts = await stat(path).catch(() => null);
  if (!facts || (facts.isFile() && (facts.size === 0 || (await beginsAsBackup(path))))) return;
  throw new Error(`${path} exists and is not a backup. Give the name of a new file.`);
}

/** The file appears under its name only once it is whole and on disk. */
async function writeWhole(path: string, bytes: AsyncIterable<Buffer>, { signal, level = 1 }: BackupOptions) {
  const draft = `${path}.${randomBytes(4).toString('hex')}.part`;
  try {
    const file = await open(draft, 'wx', 0o600);
    await pipeline(bytes, createGzip({ level, chunkSize: 1 << 18 }), file.createWriteStream({ flush: true }), {
      signal,
    });
    await rename(draft, path);
    const folder = await open(dirname(path));
    await folder.sync().finally(() => folder.close());
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    throw new Error(`The backup was not written to ${path}: ${errorMessage(cause)}`, { cause });
  }
}

/** Streams every table, as of one moment, into a file. It replaces an earlier backup of that name and no other file. */
export async function writeBackup(url: string, path: string, options: BackupOptions = {}) {
  await refuseOtherFile(path);
  return withClient(url, async (client) => {
    const manifest = await beginSnapshot(client);
    let rows = 0;
    async function* frames(): AsyncGenerator<Frame> {
      yield { kind: FRAME.manifest, content: Buffer.from(JSON.stringify(manifest)) };
      for (const table of manifest.tables) {
        const copy = client.query(copyStreams.to(`COPY ${copyTarget(table)} TO STDOUT`));
        for await (const content of copy as AsyncIterable<Buffer>) yield { kind: FRAME.rows, content };
        // The stream ends before the server has confirmed the copy and given its count.
        await client.query('SELECT');
        rows += copy.rowCount;
        yield { kind: FRAME.tableEnd, content: Buffer.from(String(copy.rowCount)) };
      }
    }
    await writeWhole(path, encodeFrames(frames()), options);
    return { takenAt: manifest.takenAt, rows, bytes: (await stat(path)).size };
  });
}
