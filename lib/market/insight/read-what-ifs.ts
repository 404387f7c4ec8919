import { z } from 'zod';
import { difference, largestFirst, total } from '@/lib/engine/insight/ratios';
import { CHANGEABLE, type Changes } from '@/lib/engine/insight/what-if';
import { entryOn } from '@/lib/engine/rules/parameters';
import { groupBy } from '@/lib/formats/group-by';
import { fromJson } from '@/lib/platform/database/columns';
import { stateOfJob } from '../jobs/enqueue';
import { latestPublishedRuns } from '../prices/published-runs';
import { loadParameters } from '../rules/load-rules';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, userOf } from '../use-case/use-case';
import type { Comparison, MonthOutcome } from './calculate-what-if';
import { loadPartyFinder } from './party-names';

/** The caller's own, newest first, with what the form for another needs. */
export const listWhatIfs = query({
  permission: 'market.read',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    const rows = await db.whatIf.findMany({
      where: { userId: userOf(context).id },
      include: { months: { select: { month: true }, orderBy: { month: 'asc' } } },
      orderBy: { createdAt: 'desc' },
    });
    const entries = await loadParameters(db);
    return {
      items: rows.map(({ id, createdAt, changes, months }) => ({
        ...{ id, createdAt, changes: fromJson<Changes>(changes) },
        ...{ from: months[0]!.month, to: months.at(-1)!.month },
      })),
      published: (await latestPublishedRuns(db)).map(({ month }) => month).reverse(),
      inForce: Object.fromEntries(CHANGEABLE.map((name) => [name, entryOn(entries, name, today)?.value])) as Changes,
    };
  },
});

/** A positive gain leaves the party better off than the published settlement did. */
function compare(lines: readonly Comparison[]) {
  const [publishedEur, otherEur] = [total(lines, (line) => line.publishedEur), total(lines, (line) => line.otherEur)];
  return { publishedEur, otherEur, gainEur: difference(otherEur, publishedEur) };
}

export type Compared = ReturnType<typeof compare>;

export const getWhatIf = query({
  permission: 'market.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db } = context;
    const row = found(
      await db.whatIf.findFirst({
        where: { id, userId: userOf(context).id },
        include: { months: { orderBy: { month: 'asc' } } },
      }),
    );
    const open = row.months.filter(({ outcome }) => outcome === null);
    const job = open[0]?.jobId ? await db.job.findUnique({ where: { id: open[0].jobId } }) : null;
    const failure = job?.status === 'failed' ? stateOfJob(job).reasons : null;

    const partyOf = await loadPartyFinder(db);
    const latest = new Set((await latestPublishedRuns(db)).map((run) => run.id));
    const statements = await db.statement.findMany({
      where: { runId: { in: row.months.map(({ runId }) => runId) }, kind: 'account' },
      select: { id: true, runId: true, account: true },
    });
    const statementIds = new Map(statements.map((each) => [`${each.runId} ${each.account}`, each.id]));
    const done = row.months.flatMap(({ month, runId, outcome }) =>
      outcome === null ? [] : { month, runId, ...fromJson<MonthOutcome>(outcome) },
    );
    const lines = done.flatMap(({ month, runId, lines: own }) =>
      own.map((line) => ({ ...line, month, statementId: statementIds.get(`${runId} ${line.account}`)! })),
    );
    const whole = lines.filter(({ member }) => member === null);
    const summed = (some: typeof lines) =>
      [...groupBy(some, ({ account, member }) => `${account} ${member}`).values()]
        .map((own) => ({
          account: partyOf(own[0].account),
          party: partyOf(own[0].member ?? own[0].account),
          ...compare(own),
        }))
        .sort(largestFirst(({ gainEur }) => gainEur));
    return {
      id,
      changes: fromJson<Changes>(row.changes),
      from: row.months[0]!.month,
      to: row.months.at(-1)!.month,
      stage: failure ? ('failed' as const) : open.length > 0 ? ('running' as const) : ('done' as const),
      percent: Math.floor((100 * done.length) / row.months.length),
      failure: failure ?? [],
      totals: compare(whole),
      months: done.map(({ month, runId, gaps, spreadPoints, spreadOrders = false }) => ({
        ...{ month, gaps, spreadPoints, spreadOrders, corrected: !latest.has(runId) },
        ...compare(whole.filter((line) => line.month === month)),
      })),
      accounts: summed(whole),
      members: summed(lines.filter(({ member }) => member !== null)),
      lines: whole.map((line) => ({
        ...{ month: line.month, account: partyOf(line.account), statementId: line.statementId },
        ...compare([line]),
      })),
    };
  },
});

export type WhatIfList = Awaited<ReturnType<typeof listWhatIfs>>;
export type WhatIfView = Awaited<ReturnType<typeof getWhatIf>>;
