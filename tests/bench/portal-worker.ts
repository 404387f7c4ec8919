import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { build } from 'esbuild';
import { packageRoot } from '@/lib/platform/runtime/package-root';
import type { Task } from './worker';

export type PortalWorker = Awaited<ReturnType<typeof startPortalWorker>>;

/** Bundles `worker.ts` as the build does the command, and starts it. */
export async function startPortalWorker(databaseUrl: string) {
  const outfile = join(packageRoot(), 'node_modules', '.cache', 'bench', 'worker.mjs');
  await build({
    entryPoints: [join(import.meta.dirname, 'worker.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
  });
  const child = fork(outfile, { execArgv: [], env: { ...process.env, DATABASE_URL: databaseUrl } });
  const ended = new AbortController();
  const exited = once(child, 'exit').then(([code]) => ended.abort(new Error(`The worker ended with code ${code}`)));
  const answer = async () => (await once(child, 'message', { signal: ended.signal }))[0];
  await answer();
  let peakBytes = 0;

  return {
    async ask(task: Task, input = '') {
      child.send([task, input]);
      const answered = await answer();
      peakBytes = answered.peakBytes;
      return answered.result;
    },
    /** The most memory that the process had ever held when it last answered. */
    peakBytes: () => peakBytes,
    async stop(): Promise<void> {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
