import { AsyncLocalStorage } from 'node:async_hooks';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { PrismaClient, type Prisma } from './generated/client';

export type Db = Prisma.TransactionClient;

/** Prisma, and plain `pg` for COPY. In a transaction both speak over the same connection. */
export interface Connection {
  db: Db;
  sql: pg.PoolClient | pg.Pool;
}

export interface Database extends Connection {
  sql: pg.Pool;
  transaction<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

const POOL_SIZE = 20;
const MAX_WAIT_MS = 30_000;
const MAX_TRANSACTION_MS = 15 * 60_000;

/** A machine that loses power closes no connection. Left to the system, its locks would be held for two hours. */
const SILENCE_SECONDS = 15;
const DROP_SILENT_CLIENT = `-c tcp_keepalives_idle=${SILENCE_SECONDS} -c tcp_keepalives_interval=5 -c tcp_keepalives_count=3`;

/** Prisma sends the queries of an `include` all at once, and `pg` is giving up its own queue for them. */
function takingTurns(client: pg.PoolClient): pg.PoolClient {
  let last: Promise<unknown> = Promise.resolve();
  function query(...args: Parameters<pg.PoolClient['query']>): Promise<unknown> {
    const result = last.then(() => client.query(...args));
    last = result.catch(() => {});
    return result;
  }
  return new Proxy(client, {
    get(target, name) {
      const value: unknown = name === 'query' ? query : Reflect.get(target, name);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}

export function openDatabase(url: string, onError: (error: Error) => void): Database {
  const pool = new pg.Pool({
    connectionString: url,
    max: POOL_SIZE,
    connectionTimeoutMillis: MAX_WAIT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: SILENCE_SECONDS * 1000,
    // Prisma writes instants without an offset, so a server in another zone would shift them unseen.
    options: `-c TimeZone=UTC -c DateStyle=ISO -c jit=off ${DROP_SILENT_CLIENT}`,
  });
  pool.on('error', onError);
  // A connection that is lost while in use fails its next query; unheard, its error would end the process.
  pool.on('connect', (client) => client.on('error', () => {}));

  // Prisma does not hand out a transaction's connection. It takes one with `connect()`; `query` passes a callback.
  const opening = new AsyncLocalStorage<{ client?: pg.PoolClient }>();
  const connect = pool.connect.bind(pool);
  pool.connect = ((callback?: Parameters<pg.Pool['connect']>[0]) => {
    if (callback) return connect(callback);
    const slot = opening.getStore();
    return connect().then((client) => {
      if (!slot || slot.client) return client;
      slot.client = client;
      return takingTurns(client);
    });
  }) as pg.Pool['connect'];

  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  return {
    db: prisma,
    sql: pool,
    transaction(work) {
      const slot: { client?: pg.PoolClient } = {};
      return opening.run(slot, () =>
        prisma.$transaction(
          (db) => {
            if (!slot.client) throw new Error('The transaction did not take its connection from the pool');
            return work({ db, sql: slot.client });
          },
          { maxWait: MAX_WAIT_MS, timeout: MAX_TRANSACTION_MS },
        ),
      );
    },
    async close() {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}

/** Waits until no other transaction holds the lock of this name, and holds it until this one ends. */
export async function lock({ sql }: Connection, name: string): Promise<void> {
  await sql.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
}
