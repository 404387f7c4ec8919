import type { Command } from 'commander';
import { outsideDatabaseUrl } from './start/outside-database';

async function runWorker(): Promise<void> {
  const url = outsideDatabaseUrl();
  if (!url) throw new Error('Set DATABASE_URL to the market’s database. `serve` and `demo` run their own worker.');
  // Started by `serve` or `demo`, it ends with them even when they are killed. The queue retries its job.
  process.on('disconnect', () => process.exit(1));
  if (process.send && !process.connected) process.exit(1);

  const { closePortal, openPortal } = await import('@/lib/market/installation/open-portal');
  const { startWorker } = await import('@/lib/market/jobs/start-worker');
  const { migrate } = await import('@/lib/platform/database/migrate');
  const { runUntilStopped } = await import('@/lib/platform/runtime/lifetime');
  const { log } = await import('@/lib/platform/runtime/log');

  await runUntilStopped(async (lifetime) => {
    await migrate(url);
    const portal = await openPortal(url);
    lifetime.onStop('connection pool', () => closePortal(portal));
    const worker = await startWorker(portal);
    lifetime.onStop('job queue', () => worker.stop());
    if (process.send) process.send('ready');
    else log.info('The worker is ready');
  });
}

export function registerWorker(program: Command): void {
  program.command('worker').description('run jobs alone, against DATABASE_URL').action(runWorker);
}
