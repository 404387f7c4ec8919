import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export interface ProcessDescription {
  /** Tells this process from a later one with the same id, as after a container's restart. */
  started: string;
  command: string;
}

function describeFromProc(pid: number): ProcessDescription | null {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    if (fields[0] === 'Z') return null;
    return { started: fields[19] ?? '', command: readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ') };
  } catch {
    return null;
  }
}

function describeFromPs(pid: number): ProcessDescription | null {
  const column = (name: string) =>
    spawnSync('ps', ['-o', `${name}=`, '-p', String(pid)])
      .stdout?.toString()
      .trim();
  const started = column('lstart');
  return started ? { started, command: column('command') ?? '' } : null;
}

/** Null once the process has ended, even if no parent has collected it yet. */
export function describeProcess(pid: number): ProcessDescription | null {
  if (!Number.isInteger(pid) || pid <= 0) return null;
  return process.platform === 'linux' ? describeFromProc(pid) : describeFromPs(pid);
}
