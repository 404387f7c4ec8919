import { setTimeout as pause } from 'node:timers/promises';
import { z } from 'zod';
import type { StudyResult, StudySettings } from '@/lib/engine/grid/study/study';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { log } from '@/lib/platform/runtime/log';
import { notify } from '../notices/notify';
import { SYSTEM, type Portal } from '../use-case/caller';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { startThread } from './start-thread';
import { STUDY_LIMITS } from './study-fields';

const REPORT_MS = 500;
/** A worker that has not reported for this long is taken for dead. */
const SILENCE_SECONDS = 30;
const MAX_TRIES = 3;

interface Claim {
  id: string;
  tries: number;
}

async function claimNext({ database: { sql } }: Portal): Promise<Claim | undefined> {
  const { rows } = await sql.query<Claim>(
    `UPDATE "GridStudy" SET "status" = 'running', "percent" = 0, "tries" = "tries" + 1, "aliveAt" = clock_timestamp()
     WHERE "id" = (
       SELECT "id" FROM "GridStudy"
       WHERE "status" = 'queued' OR ("status" = 'running' AND "aliveAt" < clock_timestamp() - make_interval(secs => $1))
       ORDER BY "number" LIMIT 1 FOR UPDATE SKIP LOCKED)
     RETURNING "id", "tries"`,
    [SILENCE_SECONDS],
  );
  return rows[0];
}

/** Gives `false` once the study is cancelled, or another worker has it. */
async function report({ database: { sql } }: Portal, { id, tries }: Claim, percent: number): Promise<boolean> {
  const { rowCount } = await sql.query(
    `UPDATE "GridStudy" SET "percent" = $3, "aliveAt" = clock_timestamp()
     WHERE "id" = $1 AND "tries" = $2 AND "status" = 'running'`,
    [id, tries, percent],
  );
  return rowCount === 1;
}

/** Without a result, the study has failed. */
export const finishStudy = command({
  permission: 'system',
  action: 'finishStudy',
  input: z.object({ id: field.id, tries: z.number(), result: z.custom<StudyResult>().nullable() }),
  async run(context, { id, tries, result }) {
    const [study] = await context.db.gridStudy.updateManyAndReturn({
      where: { id, tries, status: 'running' },
      data: {
        finishedAt: context.now,
        ...(result ? { status: 'done', percent: 100, result: toJson(result) } : { status: 'failed' }),
      },
      select: { number: true, createdById: true },
    });
    if (!study) return { result: undefined, audit: null };
    const title = result?.status === 'secure' ? 'studies.notice.ready' : 'studies.notice.noCapacity';
    await notify(
      context,
      { userIds: study.createdById ? [study.createdById] : [] },
      { topic: 'capacity', title, values: { number: String(study.number) }, href: `/operator/studies/${id}` },
    );
    return {
      result: undefined,
      audit: { subject: String(study.number), details: { outcome: result?.status ?? 'failed' } },
    };
  },
});

async function calculate(portal: Portal, claim: Claim, stopped: () => boolean): Promise<StudyResult | Error | 'left'> {
  if (claim.tries > MAX_TRIES) return new Error('Every worker that took the study has died');
  const { db } = portal.database;
  const { settings, model } = await db.gridStudy.findUniqueOrThrow({
    where: { id: claim.id },
    select: { settings: true, model: { select: { grid: true } } },
  });
  const thread = await startThread({ grid: model.grid, settings: fromJson<StudySettings>(settings) });
  try {
    for (const deadline = Date.now() + STUDY_LIMITS.maxMinutes * 60_000; Date.now() < deadline;) {
      const outcome = await Promise.race([thread.outcome, pause(REPORT_MS)]);
      if (outcome) return outcome;
      if (!(await report(portal, claim, thread.percent()))) return 'left';
      if (!stopped()) continue;
      const data = { status: 'queued', percent: 0, tries: claim.tries - 1 } as const;
      await db.gridStudy.updateMany({ where: { ...claim, status: 'running' }, data });
      return 'left';
    }
    return new Error('The study ran out of time');
  } finally {
    await thread.stop();
  }
}

/**
 * Calculates the waiting studies one after another, each in a thread. They are not jobs: a worker does its jobs in
 * turn, and a gate cannot wait minutes for a study. A worker that stops hands its study back.
 */
export async function runStudies(portal: Portal, stopped = (): boolean => false): Promise<void> {
  while (!stopped()) {
    const claim = await claimNext(portal);
    if (!claim) return;
    const outcome = await calculate(portal, claim, stopped);
    if (outcome === 'left') continue;
    if (outcome instanceof Error) log.error({ err: outcome, study: claim.id }, 'A grid study failed');
    await finishStudy({ portal, actor: SYSTEM }, { ...claim, result: outcome instanceof Error ? null : outcome });
  }
}
