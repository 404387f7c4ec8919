import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { inCluster, type Owner } from './cluster-owner';
import { clusterName, readPostmaster } from './postmaster-file';

const KEPT_LOG_LINES = 12;

export interface Server {
  /** Settles with the server's last log lines when it has ended, asked to or not. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

/** A killed portal closes this shell's input, and the shell then shuts the server down. */
function stopWithParent(pid: number) {
  const watchdog = spawn('/bin/sh', ['-c', `read _; kill -INT ${pid}`], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  // Without a shell, the next start ends the orphan instead.
  return watchdog.on('error', () => {});
}

/** Starts `postgres` on loopback and waits until it takes connections. */
export async function runServer(
  clusterDir: string,
  programs: string,
  owner: Owner,
  settings: Record<string, string | number>,
  onLog?: (line: string) => void,
): Promise<Server> {
  const all = { ...settings, listen_addresses: '127.0.0.1', unix_socket_directories: '' };
  const flags = Object.entries({ cluster_name: clusterName(clusterDir), ...all }).flatMap(([name, value]) => [
    '-c',
    `${name}=${value}`,
  ]);
  // In a process group of its own, so that Ctrl-C reaches the portal alone and the database stops last.
  const child = spawn(join(programs, 'postgres'), flags, {
    ...inCluster(owner, clusterDir),
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: true,
  });
  const watchdog = child.pid === undefined ? undefined : stopWithParent(child.pid);

  const log: string[] = [];
  createInterface(child.stderr).on('line', (line) => {
    if (log.push(line) > KEPT_LOG_LINES) log.shift();
    onLog?.(line);
  });
  let running = true;
  child.on('error', (error) => log.push(error.message));
  child.on('exit', () => watchdog?.kill('SIGKILL'));
  const ended = new Promise<string>((resolve) =>
    child.on('close', () => {
      running = false;
      resolve(log.join('\n'));
    }),
  );

  while (running) {
    const postmaster = readPostmaster(clusterDir);
    if (postmaster?.ready && postmaster.pid === child.pid) {
      return {
        ended,
        async stop() {
          // PostgreSQL's fast shutdown: open transactions roll back, and a checkpoint is written.
          child.kill('SIGINT');
          await ended;
        },
      };
    }
    await sleep(20);
  }
  throw new Error(`The embedded PostgreSQL in ${clusterDir} did not start:\n${await ended}`);
}
