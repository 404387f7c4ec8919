import { setTimeout as sleep } from 'node:timers/promises';
import { describeProcess } from './describe-process';
import { errorMessage } from './error-code';
import { log } from './log';

const STEP_LIMIT_MS = 30_000;

export interface Lifetime {
  /** Registers how to stop what was just started. The last registered stops first. */
  onStop(name: string, step: () => Promise<unknown>): void;
  /** Stops everything and ends the process: with exit code 1 and the message, if given a failure. */
  stop(failure?: unknown): Promise<never>;
}

/** `npm run` and `npx` pass a signal only to the shell in between, which ends without passing it on. */
function onNpmShellEnd(stop: () => void): void {
  const shell = process.ppid;
  const script = process.env.npm_lifecycle_script;
  if (!script || script.endsWith('&') || !describeProcess(shell)?.command.includes(`sh -c ${script}`)) return;
  setInterval(() => process.ppid !== shell && stop(), 250).unref();
}

/** Runs `start`, and keeps the process until a signal or a failure stops all that it registered. */
export async function runUntilStopped(start: (lifetime: Lifetime) => Promise<void>): Promise<void> {
  const steps: { name: string; step: () => Promise<unknown> }[] = [];
  let stopping: Promise<never> | undefined;

  async function stopAll(failure: unknown): Promise<never> {
    if (failure !== undefined) process.stderr.write(`${errorMessage(failure)}\n`);
    for (let next = steps.pop(); next; next = steps.pop()) {
      const overdue = sleep(STEP_LIMIT_MS).then(() => Promise.reject(new Error('It took too long.')));
      try {
        await Promise.race([next.step(), overdue]);
      } catch (error) {
        log.warn({ err: error }, `The ${next.name} did not stop cleanly`);
      }
    }
    process.exit(failure === undefined ? 0 : 1);
  }

  const lifetime: Lifetime = {
    onStop: (name, step) => void steps.push({ name, step }),
    stop: (failure) => (stopping ??= stopAll(failure)),
  };
  // npm passes on a Ctrl-C that the terminal has already sent, so a second signal does not mean "at once".
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => void lifetime.stop());
  onNpmShellEnd(() => void lifetime.stop());
  await start(lifetime).catch((error: unknown) => {
    log.debug({ err: error }, 'The start failed');
    return lifetime.stop(error);
  });
}
