import { marketClock } from '@/lib/platform/clock';
import { openDatabase } from '@/lib/platform/database/database';
import { openJobQueue } from '@/lib/platform/jobs';
import { log } from '@/lib/platform/runtime/log';
import type { Portal } from '../use-case/caller';

export type { Portal };

/** Connects to a migrated database. */
export async function openPortal(databaseUrl: string): Promise<Portal> {
  const database = openDatabase(databaseUrl, (error) => log.warn({ err: error }, 'A database connection was lost'));
  try {
    const jobs = await openJobQueue(database, (error) => log.error({ err: error }, 'The job queue met a fault'));
    return { database, clock: marketClock(database.db), jobs };
  } catch (error) {
    await database.close();
    throw error;
  }
}

export async function closePortal({ jobs, database }: Portal): Promise<void> {
  await jobs.close();
  await database.close();
}
