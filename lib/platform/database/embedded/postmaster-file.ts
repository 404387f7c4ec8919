import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeProcess } from '../../runtime/describe-process';
import { errorCode } from '../../runtime/error-code';

const ORPHAN_STOP_LIMIT_MS = 60_000;

const postmasterFile = (clusterDir: string) => join(clusterDir, 'postmaster.pid');

/** Stands in the server's command line, which proves that a process serves this cluster and no other. */
export const clusterName = (clusterDir: string): string =>
  `ost-portal-${createHash('sha256').update(realpathSync(clusterDir)).digest('hex').slice(0, 16)}`;

export function readPostmaster(clusterDir: string): { pid: number; port: number; ready: boolean } | null {
  try {
    const lines = readFileSync(postmasterFile(clusterDir), 'utf8').split('\n');
    return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}

/** Ends a server that outlived its portal, and removes the file that a killed one left. Needs the folder's lock. */
export async function clearPostmaster(clusterDir: string): Promise<void> {
  const pid = readPostmaster(clusterDir)?.pid;
  if (pid === undefined) return;
  const command = describeProcess(pid)?.command ?? '';

  if (command.includes(clusterName(clusterDir))) {
    try {
      process.kill(pid, 'SIGINT');
    } catch (error) {
      if (errorCode(error) !== 'ESRCH') throw error;
    }
    const deadline = performance.now() + ORPHAN_STOP_LIMIT_MS;
    while (describeProcess(pid)) {
      if (performance.now() > deadline) throw new Error(`An earlier PostgreSQL (process ${pid}) does not stop.`);
      await sleep(50);
    }
  } else if (/^\S*postgres /.test(command) && !command.includes('cluster_name=ost-portal-')) {
    // Perhaps started by hand on this cluster: PostgreSQL's own check decides.
    return;
  }
  rmSync(postmasterFile(clusterDir), { force: true });
}
