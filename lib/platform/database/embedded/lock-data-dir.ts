import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeProcess } from '../../runtime/describe-process';
import { errorCode } from '../../runtime/error-code';

const lockFile = (dataDir: string) => join(dataDir, 'ost-portal.pid');

/** The id of the live process that uses the folder, if one does. */
export function dataDirHolder(dataDir: string): number | null {
  try {
    const [pid, started] = readFileSync(lockFile(dataDir), 'utf8').split('\n');
    const holder = describeProcess(Number(pid));
    return holder && holder.started === started ? Number(pid) : null;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}

/** Claims the folder for this process, and returns the function that gives it back. */
export function lockDataDir(dataDir: string): () => void {
  const unlock = () => rmSync(lockFile(dataDir), { force: true });
  const claim = `${process.pid}\n${describeProcess(process.pid)?.started ?? ''}\n`;
  for (;;) {
    try {
      writeFileSync(lockFile(dataDir), claim, { flag: 'wx' });
      return unlock;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
    const holder = dataDirHolder(dataDir);
    if (holder !== null) {
      throw new Error(
        `The data folder ${dataDir} is in use by another ost-portal (process ${holder}). Stop it, or choose another --data-dir.`,
      );
    }
    unlock();
  }
}
