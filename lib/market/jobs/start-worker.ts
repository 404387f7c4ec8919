import { openMailer } from '@/lib/platform/mail';
import { log } from '@/lib/platform/runtime/log';
import { giveUpOldMail, sendDueMail } from '../notices/send-mail';
import { recordHeartbeat } from '../operations/health';
import { runStudies } from '../studies/run-studies';
import type { Portal } from '../use-case/caller';
import { recoverJobs, runJob } from './run-job';
import { queueDueJobs } from './schedule';

const TICK_MS = 5_000;
const MAIL_TICK_MS = 2_000;
const STUDY_TICK_MS = 1_000;

/** Does the work now, and again after each pause. Gives the function that ends it. */
function repeat(pauseMs: number, fault: string, work: (stopped: () => boolean) => Promise<void>) {
  let stopped = false;
  let timer: NodeJS.Timeout | undefined;
  async function turn(): Promise<void> {
    await work(() => stopped).catch((error: unknown) => log.error({ err: error }, fault));
    if (!stopped) timer = setTimeout(() => (running = turn()), pauseMs);
  }
  let running = turn();
  return async (): Promise<void> => {
    stopped = true;
    clearTimeout(timer);
    await running;
  };
}

export async function startWorker(portal: Portal): Promise<{ stop(): Promise<void> }> {
  const mailer = openMailer();
  const stops = [
    repeat(TICK_MS, 'Due jobs could not be queued', async () => {
      await recoverJobs(portal);
      await queueDueJobs(portal);
      await recordHeartbeat(portal);
    }),
    // Apart from the jobs, so that a slow mail server holds up no gate.
    repeat(mailer ? MAIL_TICK_MS : 30 * MAIL_TICK_MS, 'The outbox could not be read', (stopped) =>
      mailer ? sendDueMail(portal, mailer, stopped) : giveUpOldMail(portal),
    ),
    repeat(STUDY_TICK_MS, 'Grid studies could not be run', (stopped) => runStudies(portal, stopped)),
  ];
  await portal.jobs.work((id, lastTry) => runJob(portal, id, lastTry));
  return {
    async stop() {
      await Promise.all(stops.map((stop) => stop()));
      mailer?.close();
      await portal.jobs.stopWorking();
    },
  };
}
