import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { build } from 'esbuild';
import { packageRoot } from '@/lib/platform/runtime/package-root';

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
  const answer = async (): Promise<number> => (await once(child, 'message', { signal: ended.signal }))[0];
  await answer();

  return {
    /** Gives the most memory that the process has ever held, in bytes. */
    runJob(id: string): Promise<number> {
      child.send(id);
      return answer();
    },
    async stop(): Promise<void> {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
