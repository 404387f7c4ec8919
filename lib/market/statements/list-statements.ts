import { z } from 'zod';
import type { SettlementCalendar } from '@/lib/engine/time/working-days';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { revisionField } from '../prices/published-runs';
import { latestPublishedRuns } from '../prices/published-runs';
import { totalsOfStatement } from '../settlement/run-store';
import { field, optional } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { query } from '../use-case/use-case';
import { visibleStatements } from './visibility';

const SORTS = {
  month: (dir: Prisma.SortOrder = 'desc') => ({ run: { month: dir } }),
  party: (dir: Prisma.SortOrder = 'asc') => ({ party: { name: dir } }),
  net: (dir: Prisma.SortOrder = 'asc') => ({ netEur: dir }),
};

/** Those of each month's latest published run, unless a revision, or the preliminary figures, are asked for. */
export const listStatements = query({
  permission: 'statements.read',
  input: listInput('month', 'party', 'net').extend({
    month: optional(field.month),
    revision: revisionField,
    kind: optional(z.enum(['account', 'share'])),
    preliminary: field.flag,
  }),
  async run(context, { q, sort, dir, page, month, revision, kind, preliminary }) {
    const { db } = context;
    const latest = await latestPublishedRuns(db);
    const published = revision ? { revision } : { id: { in: latest.map(({ id }) => id) } };
    const where: Prisma.StatementWhereInput = {
      AND: [
        visibleStatements(context),
        { kind: kind ?? undefined, run: { month: month ?? undefined, ...(preliminary ? { preliminary } : published) } },
        q ? { party: { OR: [{ name: containing(q) }, { code: containing(q) }] } } : {},
      ],
    };
    const rows = await db.statement.findMany({
      where,
      include: {
        party: { select: { code: true, name: true } },
        run: { select: { month: true, revision: true, preliminary: true, publishedAt: true } },
      },
      orderBy: [SORTS[sort](dir), { kind: 'asc' }, SORTS.party(), { account: 'asc' }, { id: 'asc' }],
      ...pageWindow(page),
    });
    const calendars = await context.sql.query<{ id: string; calendar: SettlementCalendar }>(
      `SELECT "id", "terms" -> 'calendar' AS "calendar" FROM "Run" WHERE "id" = ANY($1)`,
      [rows.map(({ runId }) => runId)],
    );
    const items = rows.map((row) => {
      const { id, kind: rowKind, account, party, run } = row;
      const { calendar } = calendars.rows.find((each) => each.id === row.runId)!;
      return { id, kind: rowKind, account, party, ...run, calendar, totals: totalsOfStatement(row) };
    });
    return { ...pageOf(items, page, await db.statement.count({ where })), months: latest.map((run) => run.month) };
  },
});

export type StatementRow = Awaited<ReturnType<typeof listStatements>>['items'][number];
