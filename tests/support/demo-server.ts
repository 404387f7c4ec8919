import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { DemoAccount } from '@/lib/demo/prepare-demo';

const COMMAND = join(import.meta.dirname, '..', '..', 'bin', 'ost-portal.js');
export const VIOLATION = 'violation of the content security policy';

export interface StartOptions {
  /** Kept when the server stops. Without it, a temporary folder is made and removed. */
  dataDir?: string;
  args?: string[];
  env?: Record<string, string>;
  /** A folder where the package is installed: its command is run, instead of this checkout's. */
  installedIn?: string;
}

/** Starts the built command. A DATABASE_URL of the developer's own never reaches it. */
export function spawnCommand(args: string[], env: Record<string, string> = {}, installedIn?: string) {
  const command = installedIn ? join(installedIn, 'node_modules', '.bin', 'ost-portal') : COMMAND;
  const child = spawn(process.execPath, [command, ...args], {
    cwd: installedIn,
    env: { ...process.env, DATABASE_URL: '', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const end = () => child.kill();
  process.on('exit', end);
  const ended = new Promise<typeof output & { code: number | null }>((resolve) =>
    child.on('close', (code) => {
      process.off('exit', end);
      resolve({ code, ...output });
    }),
  );
  return { child, output, ended };
}

/** Runs the built command to its end. */
export const runCommand = (args: string[], env: Record<string, string> = {}) => spawnCommand(args, env).ended;

async function startPortal(verb: string[], { dataDir, args = [], env, installedIn }: StartOptions) {
  const folder = dataDir ?? mkdtempSync(join(tmpdir(), 'ost-portal-test-'));
  const { child, output, ended } = spawnCommand(
    [...verb, '--json', '--port', '0', '--data-dir', folder, ...args],
    env,
    installedIn,
  );

  /** It fails if any browser, in any context, has reported a violation of the content security policy. */
  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    const first = !child.killed;
    child.kill(signal);
    const result = await ended;
    if (!dataDir) rmSync(folder, { recursive: true, force: true });
    const violations = result.stderr.split('\n').filter((line) => line.includes(VIOLATION));
    if (first && violations.length > 0) throw new Error(violations.join('\n'));
    return result;
  }

  for await (const line of createInterface(child.stdout)) {
    child.stdout.resume();
    return { ready: JSON.parse(line), server: { dataDir: folder, pid: child.pid as number, output, ended, stop } };
  }
  const { code, stderr } = await stop();
  throw new Error(`ost-portal ${verb[0]} ended with code ${code}:\n${stderr}`);
}

export async function startDemo({ empty, ...options }: StartOptions & { empty?: boolean } = {}) {
  const { ready, server } = await startPortal(empty ? ['demo', '--empty'] : ['demo'], options);
  return { ...server, url: ready.url as string, accounts: ready.accounts as DemoAccount[] };
}

export async function startServe(options: StartOptions = {}) {
  const { ready, server } = await startPortal(['serve'], options);
  return {
    ...server,
    url: ready.url as string,
    localUrl: ready.local_url as string,
    firstAdministratorUrl: ready.first_administrator_url as string | null,
  };
}

/** The full demo that all browser tests share. A test that needs an untouched market starts its own. */
export function sharedDemo(): { url: string; accounts: DemoAccount[]; dataDir?: string } {
  if (!process.env.OST_TEST_DEMO) throw new Error('The shared demo exists only while Playwright runs tests/e2e.');
  return JSON.parse(process.env.OST_TEST_DEMO);
}
