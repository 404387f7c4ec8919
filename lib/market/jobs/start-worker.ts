import { log } from '@/lib/platform/runtime/log';
import type { Portal } from '../use-case/caller';
import { recoverJobs, runJob } from './run-job';
import { queueDueJobs } from './schedule';

const TICK_MS = 10_000;

export async function startWorker(portal: Portal): Promise<{ stop(): Promise<void> }> {
  const tick = (): Promise<void> =>
    recoverJobs(portal)
      .then(() => queueDueJobs(portal))
      .catch((error: unknown) => log.error({ err: error }, 'Due jobs could not be queued'));
  let ticking = tick();
  const timer = setInterval(() => (ticking = ticking.then(tick)), TICK_MS);
  await portal.jobs.work((id, lastTry) => runJob(portal, id, lastTry));
  return {
    async stop() {
      clearInterval(timer);
      await ticking;
      await portal.jobs.stopWorking();
    },
  };
}
