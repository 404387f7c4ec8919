import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { errorMessage } from '../runtime/error-code';
import { packageRoot } from '../runtime/package-root';

// Prisma's own lock and table, so that its tools accept a database migrated here.
export const MIGRATION_LOCK = 72707369;
export const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

const CONNECT_LIMIT_MS = 15_000;

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export const migrationsFolder = (): string => join(packageRoot(), 'prisma', 'migrations');

export function readMigrations(folder: string): Migration[] {
  return readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, 'migration.sql')))
    .sort()
    .map((name) => {
      // A checkout with Windows line ends holds the same migration.
      const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_LIMIT_MS });
  // A lost connection also fails the query in flight, which reports it.
  client.on('error', () => {});
  try {
    await client.connect().catch((cause: unknown) => {
      const place = `${client.host}:${client.port}/${client.database}`;
      throw new Error(`Cannot connect to the database at ${place}: ${errorMessage(cause)}`, { cause });
    });
    await client.query("SET TIME ZONE 'UTC'");
    return await work(client);
  } finally {
    await client.end();
  }
}

async function findPending(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const history = await client.query("SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (history.rowCount === 0) return migrations;
  const { rows } = await client.query<{ name: string; checksum: string; finished: boolean }>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
     FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY migration_name`,
  );
  for (const { name, checksum, finished } of rows) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new Error(`The database is newer than this program: it has migration ${name}. Upgrade ost-portal.`);
    }
    if (!finished) throw new Error(`Migration ${name} was begun by another tool and never finished.`);
    if (known.checksum !== checksum) {
      throw new Error(`Migration ${name} differs from the one that was applied to this database.`);
    }
  }
  return migrations.filter(({ name }) => !rows.some((row) => row.name === name));
}

/** Runs a migration and records it, in the caller's transaction. */
export async function runMigration(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}

async function apply(client: pg.Client, migration: Migration): Promise<void> {
  try {
    await client.query('BEGIN');
    await runMigration(client, migration);
    await client.query('COMMIT');
  } catch (cause) {
    throw new Error(`Migration ${migration.name} failed and was rolled back: ${errorMessage(cause)}`, { cause });
  }
}

export async function demandUtf8(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  const encoding = rows[0]?.server_encoding;
  if (encoding !== 'UTF8') throw new Error(`The database is encoded in ${encoding}. Create it with ENCODING 'UTF8'.`);
}

/** The names of the migrations that the database lacks. Changes nothing. */
export const pendingMigrations = (url: string, folder = migrationsFolder()): Promise<string[]> =>
  withClient(url, async (client) => (await findPending(client, readMigrations(folder))).map(({ name }) => name));

/** Applies what the database lacks, each migration whole or not at all, and returns their names. */
export const migrate = (url: string, folder = migrationsFolder()): Promise<string[]> =>
  withClient(url, async (client) => {
    await demandUtf8(client);
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    await client.query(CREATE_HISTORY);
    const pending = await findPending(client, readMigrations(folder));
    for (const migration of pending) await apply(client, migration);
    return pending.map(({ name }) => name);
  });
