import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { errorMessage } from '@/lib/platform/runtime/error-code';
import { packageRoot } from '@/lib/platform/runtime/package-root';

/** Only the verb that is asked for is loaded, so that a calculation does not wait for a web server's libraries. */
const VERBS: Record<string, () => Promise<(program: Command) => unknown>> = {
  demo: async () => (await import('./demo')).registerDemo,
  serve: async () => (await import('./serve')).registerServe,
  worker: async () => (await import('./worker')).registerWorker,
  backup: async () => (await import('./backup')).registerBackup,
  restore: async () => (await import('./restore')).registerRestore,
  verify: async () => (await import('./verify')).registerVerify,
  'password-link': async () => (await import('./password-link')).registerPasswordLink,
  calc: async () => (await import('./calc')).registerCalc,
  loadflow: async () => (await import('./loadflow')).registerLoadflow,
  read: async () => (await import('./read')).registerRead,
  calendar: async () => (await import('./calendar')).registerCalendar,
};

const { version, description } = JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')) as {
  version: string;
  description: string;
};
const program = new Command('ost-portal').description(description).version(version);

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  const asked = Object.entries(VERBS).filter(([name]) => name === process.argv[2]);
  for (const [, load] of asked.length > 0 ? asked : Object.entries(VERBS)) (await load())(program);
  await program.parseAsync();
} catch (error) {
  console.error(process.env.LOG_LEVEL === 'debug' ? error : errorMessage(error));
  process.exitCode = 1;
}
