import { resolve } from 'node:path';
import { closePortal, openPortal, type Portal } from '@/lib/market/installation/open-portal';
import {
  hasEmbeddedDatabase,
  runningDatabaseUrl,
  startEmbeddedPostgres,
} from '@/lib/platform/database/embedded/start-embedded-postgres';
import { pendingMigrations } from '@/lib/platform/database/migrate';
import { outsideDatabaseUrl } from './outside-database';

export async function reachDatabase(dataDir: string): Promise<{ url: string; stop?(): Promise<void> }> {
  const url = outsideDatabaseUrl() ?? runningDatabaseUrl(dataDir);
  if (url) return { url };
  if (hasEmbeddedDatabase(dataDir)) return startEmbeddedPostgres(dataDir);
  throw new Error(`There is no market in ${resolve(dataDir)}. Give its --data-dir, or set DATABASE_URL.`);
}

/** Does one piece of work on an existing market, whether or not its portal is running. Never migrates it. */
export async function withPortal<T>(dataDir: string, work: (portal: Portal) => Promise<T>): Promise<T> {
  const database = await reachDatabase(dataDir);
  try {
    const [pending] = await pendingMigrations(database.url);
    if (pending)
      throw new Error(`The database lacks migration ${pending}. Start this version of the portal on it first.`);
    const portal = await openPortal(database.url);
    return await work(portal).finally(() => closePortal(portal));
  } finally {
    await database.stop?.();
  }
}
