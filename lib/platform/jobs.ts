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
  stopWorking(): Promise<void>;
  close(): Promise<void>;
}

const through = ({ sql }: Connection): PgBoss.Db => ({ executeSql: (text, values) => sql.query(text, values) });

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
      await boss.send(QUEUE, { jobId }, { db: through(connection), ...retries });
    },
    async work(handle) {
      upkeep = setInterval(() => void boss.maintain().catch(onError), 60_000);
      const options = { pollingIntervalSeconds: 0.5, includeMetadata: true as const };
      await boss.work<{ jobId: string }>(QUEUE, options, async (jobs) => {
        for (const job of jobs) await handle(job.data.jobId, job.retryCount >= JOB_RETRIES);
      });
    },
    stopWorking,
    async close() {
      await stopWorking();
      await boss.stop({ graceful: true, wait: true, timeout: 5_000, close: false });
    },
  };
}
