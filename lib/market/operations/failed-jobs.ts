import { z } from 'zod';
import { fromJson } from '@/lib/platform/database/columns';
import { lock, type Connection } from '@/lib/platform/database/database';
import { Prisma } from '@/lib/platform/database/generated/client';
import type { JobKind } from '../jobs/enqueue';
import { field } from '../use-case/fields';
import { listInput, PAGE_SIZE, pageOf, pageWindow } from '../use-case/paging';
import { conflict, found, type Reason } from '../use-case/refusal';
import { command, query, type Context } from '../use-case/use-case';
import { concernOf } from './job-concern';

/** Only `open` needs staff. A user's job that was `refused` has told that user why, on the page that started it. */
export type FailureState = 'open' | 'refused' | 'overtaken' | 'setAside' | 'retrying' | 'mended';

const FAILURES = `
  SELECT "id", "createdAt", CASE
    WHEN "status" = 'done' THEN 'mended'
    WHEN "status" <> 'failed' THEN 'retrying'
    WHEN "setAside" THEN 'setAside'
    WHEN EXISTS (
      SELECT FROM "Job" later WHERE later."status" = 'done' AND later."kind" = job."kind"
        AND later."createdAt" > job."createdAt" AND later."input" = job."input"
    ) THEN 'overtaken'
    WHEN "requestedById" IS NOT NULL AND "failure" <> '[]' THEN 'refused'
    ELSE 'open' END AS state
  FROM "Job" job WHERE "status" = 'failed' OR "retried"`;

export async function countOpenFailures({ sql }: Connection): Promise<number> {
  const { rows } = await sql.query<{ count: number }>(`SELECT count(*)::int FROM (${FAILURES}) f WHERE state = 'open'`);
  return rows[0]!.count;
}

export const countFailedJobs = query({ permission: 'jobs.manage', input: z.object({}), run: countOpenFailures });

/** Never a fault's own words, which may quote a sealed bid: those are in the log, under the job's id. */
export const listFailedJobs = query({
  permission: 'jobs.manage',
  input: listInput('time'),
  async run({ db, sql }, { page }) {
    const { rows } = await sql.query<{ id: string; state: FailureState }>(
      `SELECT "id", state FROM (${FAILURES}) f
       ORDER BY state IN ('open', 'retrying') DESC, "createdAt" DESC, "id" LIMIT $1 OFFSET $2`,
      [PAGE_SIZE, pageWindow(page).skip],
    );
    const jobs = await db.job.findMany({
      where: { id: { in: rows.map(({ id }) => id) } },
      include: { requestedBy: { select: { name: true } } },
    });
    const items = [];
    for (const { id, state } of rows) {
      const job = jobs.find((each) => each.id === id)!;
      items.push({
        ...{ id, state, kind: job.kind as JobKind, finishedAt: job.finishedAt, failed: job.status === 'failed' },
        requestedBy: job.requestedBy?.name ?? null,
        reasons: fromJson<Reason[] | null>(job.failure) ?? [],
        concern: await concernOf(db, job),
      });
    }
    return pageOf(items, page, await db.job.count({ where: { OR: [{ status: 'failed' }, { retried: true }] } }));
  },
});

async function holdFailedJob(context: Context, id: string) {
  const failedJob = async () => {
    const job = found(await context.db.job.findUnique({ where: { id } }));
    if (job.status !== 'failed') throw conflict('jobs.notFailed');
    return job;
  };
  // First without the lock, which a worker holds for as long as it runs the job.
  await failedJob();
  await lock(context, `job/${id}`);
  const job = await failedJob();
  return { subject: (await concernOf(context.db, job)).name ?? job.kind, details: { id, kind: job.kind } };
}

/** The job runs as whoever first asked for it, with all its tries. Every job is safe to repeat. */
export const retryJob = command({
  action: 'retryJob',
  permission: 'jobs.manage',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const audit = await holdFailedJob(context, id);
    await context.db.job.update({
      where: { id },
      data: { status: 'queued', percent: 0, failure: Prisma.DbNull, finishedAt: null, retried: true, setAside: false },
    });
    await context.portal.jobs.sendAgain(context, id);
    return { result: undefined, audit };
  },
});

export const setJobAside = command({
  action: 'setJobAside',
  permission: 'jobs.manage',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const audit = await holdFailedJob(context, id);
    await context.db.job.update({ where: { id }, data: { setAside: true } });
    return { result: undefined, audit };
  },
});
