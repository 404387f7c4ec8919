import PgBoss from 'pg-boss';
import type { Connection, Database } from './database/database';

const QUEUE = 'jobs';

/** A job that is cut off, or meets a fault, is tried again this often. A refusal is final. */
export const JOB_RETRIES = 2;
const MAX_JOB_SECONDS = 20 * 60;

export interface JobQueue {
  /** Queued in the caller's transaction: the job exists only if that commits. */
  send(connection: Connection, jobId: string): Promise<void>;
  work(handle: (jobId: string, lastTry: boolean) => Promise<void>): Promise<void>;
  /** Has a job whose worker died tried again. Gives `false` once it has had all its tries. */
  recover(jobId: string): Promise<boolean>;
  stopWorking(): Promise<void>;
  close(): Promise<void>;
}

const through = ({ sql }: Connection): PgBoss.Db => ({ executeSql: (text, values) => sql.query(text, values) });

/**
 * Does the work under the job's lock, waiting for it or giving way. The lock lasts as long as its connection, so it
 * tells a slow job from one whose worker has died, long before the job's time runs out.
 */
async function whileHolding(
  { sql }: Database,
  jobId: string,
  ifHeld: 'wait' | 'giveWay',
  work: () => Promise<void>,
): Promise<void> {
  const client = await sql.connect();
  try {
    const take = ifHeld === 'wait' ? 'pg_advisory_lock' : 'pg_try_advisory_lock';
    const { rows } = await client.query<{ held: unknown }>(`SELECT ${take}(hashtextextended($1, 0)) AS held`, [
      `job/${jobId}`,
    ]);
    if (rows[0]?.held !== false) await work();
  } finally {
    await client.query('SELECT pg_advisory_unlock_all()').then(
      () => client.release(),
      () => client.release(true),
    );
  }
}

export async function openJobQueue(database: Database, onError: (error: Error) => void): Promise<JobQueue> {
  const boss = new PgBoss({ db: through(database), schedule: false, supervise: false });
  boss.on('error', onError);
  await boss.start();
  await boss.createQueue(QUEUE);
  let upkeep: NodeJS.Timeout | undefined;

  async function stopWorking(): Promise<void> {
    clearInterval(upkeep);
    await boss.offWork(QUEUE);
  }

  return {
    async send(connection, jobId) {
      const retries = { retryLimit: JOB_RETRIES, retryDelay: 5, expireInSeconds: MAX_JOB_SECONDS };
      await boss.send(QUEUE, {}, { id: jobId, db: through(connection), ...retries });
    },
    async work(handle) {
      upkeep = setInterval(() => void boss.maintain().catch(onError), 60_000);
      const options = { pollingIntervalSeconds: 0.5, includeMetadata: true as const };
      const worker: string = await boss.work(QUEUE, options, async (jobs) => {
        for (const job of jobs) {
          await whileHolding(database, job.id, 'wait', () => handle(job.id, job.retryCount >= JOB_RETRIES));
        }
        // Look for the next job at once: many fall due together at a gate.
        boss.notifyWorker(worker);
      });
    },
    async recover(jobId) {
      const stateOf = async () => (await boss.getJobById(QUEUE, jobId))?.state ?? 'failed';
      await whileHolding(database, jobId, 'giveWay', async () => {
        if ((await stateOf()) === 'active') await boss.fail(QUEUE, jobId);
      });
      return ['created', 'retry', 'active'].includes(await stateOf());
    },
    stopWorking,
    async close() {
      await stopWorking();
      await boss.stop({ graceful: true, wait: true, timeout: 5_000, close: false });
    },
  };
}
