import { readdirSync, readFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeProcess } from '@/lib/platform/runtime/describe-process';

const allPids = () => readdirSync('/proc').map(Number).filter(Number.isInteger);

function childrenOf(parent: number): number[] {
  if (process.platform !== 'linux') {
    return String(spawnSync('pgrep', ['-P', String(parent)]).stdout)
      .split('\n')
      .filter(Boolean)
      .map(Number);
  }
  return allPids().filter((pid) => {
    try {
      return readFileSync(`/proc/${pid}/status`, 'utf8').includes(`\nPPid:\t${parent}\n`);
    } catch {
      return false;
    }
  });
}

export const descendantsOf = (pid: number): number[] =>
  childrenOf(pid).flatMap((child) => [child, ...descendantsOf(child)]);

export const childRunning = (parent: number, command: RegExp) =>
  childrenOf(parent).find((pid) => command.test(describeProcess(pid)?.command.trim() ?? ''));

/** The command lines of those that still run. */
export const survivors = (pids: number[]) => pids.flatMap((pid) => describeProcess(pid)?.command ?? []);

/** Sends SIGKILL, and waits until all are gone. */
export async function killAll(pids: number[]) {
  for (const pid of pids) process.kill(pid, 'SIGKILL');
  while (survivors(pids).length > 0) await sleep(10);
}
