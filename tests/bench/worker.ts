// The portal's side of a benchmark: a process of its own that does each task that it is sent.
import { readFileSync } from 'node:fs';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { runJob } from '@/lib/market/jobs/run-job';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { copyOut } from '@/lib/platform/database/copy';

const portal = await openPortal(process.env.DATABASE_URL!);

const TASKS = {
  runJob: (id: string) => runJob(portal, id),
  /** From now on it takes jobs from the queue. */
  work: () => portal.jobs.work((id, lastTry) => runJob(portal, id, lastTry)),
  receive: (path: string) =>
    receiveUpload({ portal, actor: SYSTEM }, { kind: 'meter', name: 'readings.csv', bytes: readFileSync(path) }),
  /** Gives the number of rows, and looks at none. */
  async readBare(select: string) {
    let rows = 0;
    await copyOut(portal.database, select, () => rows++);
    return rows;
  },
};

/** On Linux, `maxRSS` starts at the size of the process that forked this one. */
function peakBytes(): number {
  const own = process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
  return 1024 * (own ? Number(own[1]) : process.resourceUsage().maxRSS);
}

export type Task = keyof typeof TASKS;

process.on('message', async ([task, input]: [Task, string]) => {
  const result = await TASKS[task](input);
  process.send!({ result, peakBytes: peakBytes() });
});
process.on('disconnect', () => closePortal(portal));
process.send!({});
