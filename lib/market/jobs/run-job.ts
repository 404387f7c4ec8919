import { toJson } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { log } from '@/lib/platform/runtime/log';
import { actorOfUser } from '../access/actors';
import { SYSTEM, type Portal } from '../use-case/caller';
import { isRefusal } from '../use-case/refusal';
import { SUBJECT_JOBS } from './subjects';

const USE_CASES = new Map(SUBJECT_JOBS.flatMap(({ useCases }) => Object.entries(useCases)));
const FIRST = new Map(SUBJECT_JOBS.flatMap(({ first = {} }) => Object.entries(first)));

/** On its last try a job goes on regardless, so that one auction that cannot clear holds up no gate. */
async function doFirst(portal: Portal, kind: string, lastTry: boolean): Promise<void> {
  try {
    await FIRST.get(kind)?.({ portal, actor: SYSTEM });
  } catch (error) {
    if (!lastTry && !isRefusal(error)) throw error;
    log.error({ err: error, kind }, 'A job goes on without the work that comes before it');
  }
}

/** Runs a queued job as the user who asked for it. A fault is thrown on, for another try, unless this is the last. */
export async function runJob(portal: Portal, id: string, lastTry = true): Promise<void> {
  const { db } = portal.database;
  const job = await db.job.findUnique({ where: { id } });
  if (!job || job.status === 'done' || job.status === 'failed') return;
  const update = (data: Prisma.JobUpdateInput) => db.job.update({ where: { id }, data, select: { id: true } });

  let shown = 0;
  async function progress(fraction: number): Promise<void> {
    const percent = Math.floor(fraction * 100);
    if (percent < shown + 2) return;
    shown = percent;
    await update({ percent });
  }

  await update({ status: 'running', percent: 0 });
  try {
    const actor = job.requestedById ? await actorOfUser(db, job.requestedById) : SYSTEM;
    const work = USE_CASES.get(job.kind);
    if (!work) throw new Error(`This version knows no job ${job.kind}`);
    await doFirst(portal, job.kind, lastTry);
    await work({ portal, actor, progress }, job.input as never);
    await update({ status: 'done', percent: 100, finishedAt: await portal.clock.now() });
  } catch (error) {
    if (!isRefusal(error)) {
      log.error({ err: error, job: id, kind: job.kind }, 'A job met a fault');
      if (!lastTry) throw error;
    }
    const failure = toJson(isRefusal(error) ? error.reasons : []);
    await update({ status: 'failed', failure, finishedAt: await portal.clock.now() });
  }
}

/** Does the waiting jobs here and now, oldest first, for a caller that has no worker. */
export async function runQueuedJobs(portal: Portal): Promise<void> {
  const queued = await portal.database.db.job.findMany({ where: { status: 'queued' }, orderBy: { createdAt: 'asc' } });
  for (const { id } of queued) await runJob(portal, id);
}

/** Has the jobs that a dead worker left behind tried again, and marks those that have no try left. */
export async function recoverJobs(portal: Portal): Promise<void> {
  const { db } = portal.database;
  // A worker can die after taking a job and before marking it as running.
  const underWay: Prisma.JobWhereInput = { status: { in: ['queued', 'running'] } };
  const jobs = await db.job.findMany({ where: underWay, select: { id: true } });
  const waiting = await portal.jobs.waiting();
  for (const { id } of jobs) {
    if (waiting.has(id) || (await portal.jobs.recover(id))) continue;
    await db.job.updateMany({
      where: { ...underWay, id },
      data: { status: 'failed', finishedAt: await portal.clock.now() },
    });
  }
}
