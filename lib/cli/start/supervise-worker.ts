import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Lifetime } from '@/lib/platform/runtime/lifetime';
import { log } from '@/lib/platform/runtime/log';

const RESTART_DELAY_MS = 2_000;

/** Runs jobs in a process of their own, so that a settlement run neither holds up pages nor takes them down. */
export function superviseWorker(lifetime: Lifetime): Promise<void> {
  let worker: ChildProcess | undefined;
  let restart: NodeJS.Timeout | undefined;
  let wasReady = false;

  lifetime.onStop('worker', async () => {
    clearTimeout(restart);
    if (!worker) return;
    worker.removeAllListeners('exit').kill('SIGTERM');
    await once(worker, 'exit');
  });
  process.on('exit', () => worker?.kill('SIGKILL'));

  return new Promise((resolve, reject) => {
    const start = () => {
      worker = fork(process.argv[1] ?? '', ['worker'], { stdio: ['ignore', process.stderr, process.stderr, 'ipc'] });
      worker.on('error', reject);
      worker.on('message', (message) => {
        wasReady ||= message === 'ready';
        if (wasReady) resolve();
      });
      worker.on('exit', (code, signal) => {
        worker = undefined;
        if (!wasReady) return reject(new Error('The worker did not start.'));
        log.error({ code, signal }, 'The worker ended and will be started again');
        restart = setTimeout(start, RESTART_DELAY_MS);
      });
    };
    start();
  });
}
