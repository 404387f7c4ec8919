import { resolve } from 'node:path';
import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal, type Portal } from '@/lib/market/installation/open-portal';
import { locateModelThread } from '@/lib/market/studies/read-model';
import { startEmbeddedPostgres } from '@/lib/platform/database/embedded/start-embedded-postgres';
import { migrate } from '@/lib/platform/database/migrate';
import { openMailer } from '@/lib/platform/mail';
import { runUntilStopped, type Lifetime } from '@/lib/platform/runtime/lifetime';
import { log } from '@/lib/platform/runtime/log';
import { packageRoot } from '@/lib/platform/runtime/package-root';
import { openWebServer, type WebOptions } from '@/lib/platform/runtime/web-server';
import { outsideDatabaseUrl } from './outside-database';
import { superviseWorker } from './supervise-worker';

export interface PortalOptions extends WebOptions {
  dataDir: string;
  /** False leaves the jobs to other processes. */
  worker?: boolean;
}

async function startDatabase(dataDir: string, lifetime: Lifetime): Promise<string> {
  const starting = startEmbeddedPostgres(dataDir, { onLog: (line) => log.debug({ source: 'postgres' }, line) });
  // Registered before it is up: a signal during the first start must not leave `initdb` running.
  lifetime.onStop('database', async () => {
    // The pages' own pool is still open, and would report each connection that the shutdown closes.
    if (log.level === 'info') log.level = 'error';
    await (await starting.catch(() => null))?.stop();
  });
  const { url, ended } = await starting;
  void ended.then((lines) => lifetime.stop(new Error(`The embedded PostgreSQL ended:\n${lines}`)));
  return url;
}

/** Sends all that libraries print to standard error, and returns the one way left to standard output. */
function reserveStandardOutput(): (text: string) => void {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return (text) => void write(`${text}\n`);
}

/** Starts database, worker and pages. `prepare` readies the market, and its text is printed once all of them run. */
export function runPortal(
  mode: 'demo' | 'real',
  options: PortalOptions,
  prepare: (portal: Portal, web: { url: string; localUrl: string }) => Promise<string>,
): Promise<void> {
  const print = reserveStandardOutput();
  const dataDir = resolve(options.dataDir);
  process.chdir(packageRoot());

  return runUntilStopped(async (lifetime) => {
    if (!openMailer() && mode === 'real') log.warn('SMTP_URL is not set, so no mail is sent and nobody can apply');
    const web = await openWebServer(options);
    await locateModelThread();
    const outside = outsideDatabaseUrl();
    if (options.worker === false && !outside) throw new Error('--no-worker needs DATABASE_URL, for a worker to share.');
    if (outside) log.info('Using the database in DATABASE_URL');
    const databaseUrl = outside ?? (await startDatabase(dataDir, lifetime));
    process.env.DATABASE_URL = databaseUrl;

    const applied = await migrate(databaseUrl);
    log.debug({ applied }, 'The database is migrated');
    const portal = await openPortal(databaseUrl);
    lifetime.onStop('connection pool', () => closePortal(portal));
    await claimInstallation(portal, mode);
    await portal.database.db.installation.updateMany({ data: { publicUrl: web.url } });
    const announcement = await prepare(portal, web);

    const worker = options.worker === false ? null : superviseWorker(lifetime);
    lifetime.onStop('web server', web.close);
    await Promise.all([worker, web.servePages()]);
    print(announcement);
  });
}
