import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '@/lib/platform/runtime/package-root';

/** Runs a dependency's command in the project's folder, and ends this process if it fails. */
export function runTool(
  dependency: string,
  args: string[],
  env: Record<string, string> = {},
  output: 'inherit' | NodeJS.WriteStream = process.stderr,
): void {
  const folder = join(packageRoot(), 'node_modules', dependency);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  const script = typeof bin === 'string' ? bin : (Object.values(bin)[0] ?? '');
  const { status } = spawnSync(process.execPath, [join(folder, script), ...args], {
    cwd: packageRoot(),
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1', ...env },
    // `npm pack` and `demo --json` own the standard output of the command that this may run under.
    stdio: ['ignore', output, 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Generating needs no schema engine, but Prisma downloads one unless it is given a path. */
export const generateClient = (): void =>
  runTool('prisma', ['generate', '--no-hints'], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath });
