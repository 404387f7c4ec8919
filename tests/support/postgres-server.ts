import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { migrate } from '@/lib/platform/database/migrate';

const TEMPLATE = 'migrated';

function urlOf(serverUrl: string, database: string) {
  const url = new URL(serverUrl);
  url.pathname = database;
  return url.href;
}

export async function query(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** Its zone is not UTC on purpose: a connection that is not pinned to UTC then shifts what it writes. */
export async function startTestServer() {
  const server = await startThrowawayPostgres({ settings: { timezone: 'Europe/Tirane', max_connections: 300 } });
  try {
    await query(server.url, `CREATE DATABASE ${TEMPLATE}`);
    await migrate(urlOf(server.url, TEMPLATE));
    return server;
  } catch (error) {
    await server.stop();
    throw error;
  }
}

export async function createDatabaseOn(serverUrl: string, { migrated = true } = {}) {
  const name = `test_${randomBytes(8).toString('hex')}`;
  await query(serverUrl, `CREATE DATABASE ${name} TEMPLATE ${migrated ? TEMPLATE : 'template0'}`);
  return {
    url: urlOf(serverUrl, name),
    drop: async () => void (await query(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)),
  };
}
