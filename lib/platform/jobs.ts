import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import PgBoss from 'pg-boss';
import { lock, type Connection, type Database } from './database/database';

const QUEUE = 'jobs';

/** A job that is cut off, or meets a fault, is tried again this often. A refusal is final. */
export const JOB_RETRIES = 2;
const MAX_JOB_SECONDS = 20 * 60;
const IDLE_PAUSE_MS = 500;
const FAULT_PAUSE_MS = 2_000;
const CLOSE_LIMIT_MS = 5_000;

type Handle = (jobId: string, lastTry: boolean) => Promise<void>;

export interface JobQueue {
  /** Queued in the caller's transaction: the job exists only if that commits. */
  send(connection: Connection, jobId: string): Promise<void>;
  /** Queues a job anew, with all its tries, whatever the queue remembers of it. */
  sendAgain(connection: Connection, jobId: string): Promise<void>;
  work(handle: Handle): Promise<void>;
  /** The jobs that no worker has taken yet. */
  waiting(): Promise<Set<string>>;
  /** Has a job that lost its worker, or its place in the queue, tried again. Gives `false` once it has had all its tries. */
  recover(jobId: string): Promise<boolean>;
  stopWorking(): Promise<void>;
  close(): Promise<void>;
}

const through = ({ sql }: Pick<Connection, 'sql'>): PgBoss.Db => ({
  executeSql: (text, values) => sql.query(text, values),
});

/** Lends a connection, and frees the locks that were taken on it. */
async function withSession<Result>({ sql }: Database, work: (client: pg.PoolClient) => Promise<Result>) {
  const client = await sql.connect();
  try {
    return await work(client);
  } finally {
    await client.query('SELECT pg_advisory_unlock_all()').then(
      () => client.release(),
      () => client.release(true),
    );
  }
}

/** A job's lock lasts as long as its connection, so it tells a slow job from one whose worker has died. */
async function holdJob(client: pg.PoolClient, jobId: string, ifHeld: 'wait' | 'giveWay'): Promise<boolean> {
  const take = ifHeld === 'wait' ? 'pg_advisory_lock' : 'pg_try_advisory_lock';
  const { rows } = await client.query<{ held: unknown }>(`SELECT ${take}(hashtextextended($1, 0)) AS held`, [
    `job/${jobId}`,
  ]);
  return rows[0]?.held !== false;
}

/** Waits for the work, but no longer than this. */
async function atMost<Result>(ms: number, work: Promise<Result>): Promise<Result | undefined> {
  const timer = new AbortController();
  return Promise.race([work, sleep(ms, undefined, { signal: timer.signal })]).finally(() => timer.abort());
}

export async function openJobQueue(database: Database, onError: (error: Error) => void): Promise<JobQueue> {
  const boss = new PgBoss({ db: through(database), schedule: false, supervise: false });
  boss.on('error', onError);
  // Two processes that create the queue at once can deadlock.
  await database.transaction(async (connection) => {
    await lock(connection, 'job-queue');
    await boss.start();
    await boss.createQueue(QUEUE);
  });
  let upkeep: NodeJS.Timeout | undefined;
  let working = Promise.resolve();
  let stopped = new AbortController();

  async function send(connection: Pick<Connection, 'sql'>, jobId: string): Promise<void> {
    const retries = { retryLimit: JOB_RETRIES, retryDelay: 5, expireInSeconds: MAX_JOB_SECONDS };
    await boss.send(QUEUE, {}, { id: jobId, db: through(connection), ...retries });
  }

  /** A job is taken together with its lock, and ended under it: one that is active and not locked has no worker. */
  const workOnNext = (handle: Handle): Promise<boolean> =>
    withSession(database, async (sql) => {
      await sql.query('BEGIN');
      const [job] = await boss.fetch(QUEUE, { includeMetadata: true, db: through({ sql }) });
      if (job) await holdJob(sql, job.id, 'wait');
      await sql.query('COMMIT');
      if (!job) return false;
      // A worker that has lost this connection has lost the job too, and must not end the try of another.
      const held = { db: through({ sql }) };
      await handle(job.id, job.retryCount >= JOB_RETRIES).then(
        () => boss.complete(QUEUE, job.id, {}, held),
        () => boss.fail(QUEUE, job.id, {}, held),
      );
      return true;
    });

  /** In place of `boss.work`, which does not await the end of a job: losing the database then ends the process. */
  async function keepWorking(handle: Handle, signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const pauseMs = await atMost(MAX_JOB_SECONDS * 1000, workOnNext(handle)).then(
        (found) => (found ? 0 : IDLE_PAUSE_MS),
        (error: Error) => (onError(error), FAULT_PAUSE_MS),
      );
      if (pauseMs > 0) await sleep(pauseMs, undefined, { signal }).catch(() => {});
    }
  }

  async function stopWorking(): Promise<void> {
    clearInterval(upkeep);
    stopped.abort();
  }

  return {
    send,
    async sendAgain(connection, jobId) {
      await boss.deleteJob(QUEUE, jobId, { db: through(connection) });
      await send(connection, jobId);
    },
    async work(handle) {
      upkeep = setInterval(() => void boss.maintain().catch(onError), 60_000);
      stopped = new AbortController();
      working = keepWorking(handle, stopped.signal);
    },
    async waiting() {
      const { rows } = await database.sql.query<{ id: string }>(
        `SELECT id FROM pgboss.job WHERE name = $1 AND state < 'active'`,
        [QUEUE],
      );
      return new Set(rows.map(({ id }) => id));
    },
    recover: (jobId) =>
      withSession(database, async (sql) => {
        if (!(await holdJob(sql, jobId, 'giveWay'))) return true;
        const stateOf = async () => (await boss.getJobById(QUEUE, jobId))?.state;
        const state = await stateOf();
        if (!state) await send({ sql }, jobId);
        if (state === 'active') {
          await boss.fail(QUEUE, jobId);
          // The pause between tries is for a fault to pass. This job met none, and may be a gate.
          await sql.query('UPDATE pgboss.job SET start_after = now() WHERE name = $1 AND id = $2', [QUEUE, jobId]);
        }
        return ['created', 'retry', 'active'].includes((await stateOf()) ?? '');
      }),
    stopWorking,
    async close() {
      await stopWorking();
      await atMost(CLOSE_LIMIT_MS, working);
      await boss.stop({ graceful: false, close: false });
    },
  };
}
