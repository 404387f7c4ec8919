import { z } from 'zod';
import { addMonths, monthOf, type Month } from '@/lib/engine/time/days';
import { fromJson } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { stateOfJob } from '../jobs/enqueue';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { inputsChanged } from './inputs-changed';
import type { RunReview } from './run-review';
import { totalsOfStatement } from './run-store';
import { loadCalendar, type RunTerms } from './run-terms';
import { approvalBar } from './second-approval';

const LISTED = { omit: { register: true, terms: true }, include: { job: true } } as const;

function viewOf({ job, review, status, ...run }: Prisma.RunGetPayload<typeof LISTED>) {
  const stage = status === 'queued' && job?.status === 'failed' ? ('failed' as const) : status;
  return { ...run, stage, job: job && stateOfJob(job), review: fromJson<RunReview | null>(review) };
}

export type RunView = ReturnType<typeof viewOf>;

/** A month's runs, the newest first. */
export const listRuns = query({
  permission: 'desk.read',
  input: z.object({ month: field.month }),
  async run({ db }, { month }) {
    const orderBy = { revision: { sort: 'desc', nulls: 'first' } } as const;
    return (await db.run.findMany({ where: { month, preliminary: false }, orderBy, ...LISTED })).map(viewOf);
  },
});

export type MonthStage = 'current' | 'open' | 'inReview' | 'published';

const RECENT_MONTHS = 3;

/** The last few months and every month that has a run, the newest first. */
export const listMonths = query({
  permission: 'desk.read',
  input: z.object({}),
  async run({ db, today }) {
    const runs = (
      await db.run.findMany({ where: { preliminary: false }, orderBy: { revision: 'desc' }, ...LISTED })
    ).map(viewOf);
    const recent = Array.from({ length: RECENT_MONTHS }, (_, back) => addMonths(monthOf(today), -back));
    const months: Month[] = [...new Set([...recent, ...runs.map(({ month }) => month)])].sort().reverse();
    const calendarOf = await loadCalendar(db);
    return months.map((month) => {
      const published = runs.find((run) => run.month === month && run.stage === 'published') ?? null;
      const draft = runs.find((run) => run.month === month && run.stage === 'calculated') ?? null;
      const stage: MonthStage = draft
        ? 'inReview'
        : published
          ? 'published'
          : month < monthOf(today)
            ? 'open'
            : 'current';
      return { month, stage, published, draft, calendar: calendarOf(month) };
    });
  },
});

export const getRun = query({
  permission: 'desk.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db } = context;
    const { register, terms, ...run } = found(
      await db.run.findFirst({ where: { id, preliminary: false }, include: { job: true } }),
    );
    // A correction is compared with the run that it replaces, a first run with the month before.
    const earlier = await db.run.findFirst({
      where: {
        status: 'published',
        OR: [{ month: run.month, revision: { lt: run.revision ?? undefined } }, { month: addMonths(run.month, -1) }],
      },
      orderBy: [{ month: 'desc' }, { revision: 'desc' }],
      select: { month: true, revision: true, statements: { where: { kind: 'account' } } },
    });
    const earlierNet = new Map(earlier?.statements.map(({ account, netEur }) => [account, netEur.toFixed(2)]));
    const statements = await db.statement.findMany({ where: { runId: id, kind: 'account' }, include: { party: true } });
    const superseded =
      run.revision !== null &&
      (await db.run.count({ where: { month: run.month, revision: { gt: run.revision } } })) > 0;
    return {
      ...viewOf(run),
      terms: fromJson<RunTerms | null>(terms),
      superseded,
      /** Why this user may not be the one to publish it. */
      approvalBar: run.status === 'calculated' ? await approvalBar(context, run.createdById, 'settlement.write') : null,
      openDisputes: await db.dispute.count({ where: { month: run.month, status: 'open' } }),
      stale: run.status !== 'queued' && !superseded && (await inputsChanged(context, { ...run, register, terms })),
      earlier: earlier && { month: earlier.month, revision: earlier.revision },
      accounts: statements.map((statement) => ({
        id: statement.id,
        account: statement.account,
        name: statement.party.name,
        totals: totalsOfStatement(statement),
        earlierNet: earlierNet.get(statement.account) ?? null,
      })),
    };
  },
});

export type RunDetail = Awaited<ReturnType<typeof getRun>>;
