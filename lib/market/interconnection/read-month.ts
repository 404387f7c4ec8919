import { z } from 'zod';
import { CHECKED, checkStatement, type Checked } from '@/lib/engine/interconnection/check-statement';
import { FIGURES, homeFigures, type ExchangeSummary, type Figures } from '@/lib/engine/interconnection/month';
import type { Values } from '@/lib/engine/interconnection/settle';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { addMonths, lastDayOf, monthOf, type Month } from '@/lib/engine/time/days';
import { approvalBar } from '../settlement/second-approval';
import { field, optional } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { compareBorder, loadBorders } from './borders';
import { publishedRuns, settleNow, storedInputs } from './runs';
import { loadMonthSeries, SERIES } from './series-store';
import { isBilledOn } from './shares';
import { isStaff, neighbourIdOf } from './visibility';

/** A published revision's number, or for staff `now`. Left out, it is the newest that the caller may see. */
export const revisionField = optional(z.string().regex(/^(now|[1-9]\d{0,3})$/));

const minus = (figures: Figures | null, before: Figures | null | undefined): Figures | null =>
  figures && before
    ? (Object.fromEntries(
        FIGURES.map((name) => [name, new Decimal(figures[name]).minus(before[name]).toFixed()]),
      ) as Figures)
    : null;

/** Staff may also see the month as it now stands. A neighbour sees only the accounts that it is part of. */
export async function loadEdition(
  context: Context,
  month: Month,
  revision: string | null,
  settled?: Awaited<ReturnType<typeof settleNow>>,
) {
  const runs = await publishedRuns(context.db, { month });
  const live = isStaff(context) && (revision === 'now' || (!revision && runs.length === 0));
  const run = live
    ? undefined
    : revision
      ? found(runs.find((each) => String(each.revision) === revision))
      : runs.at(-1);
  const now = live ? (settled ?? (await settleNow(context, month))) : null;
  const summary: ExchangeSummary | undefined = now?.summary ?? run?.summary;
  if (!summary) return null;
  const [neighbourId, before] = [neighbourIdOf(context), run ? runs[run.revision - 2] : runs.at(-1)];
  const accounts = summary.accounts
    .filter(({ operatorIds }) => !neighbourId || operatorIds.includes(neighbourId))
    .map((account) => {
      const earlier = before?.summary.accounts.find(({ key }) => key === account.key);
      const days = account.days.map((each, at) => ({
        ...each,
        difference: minus(each.figures, earlier?.days[at]?.figures),
      }));
      return { ...account, days, difference: minus(account.figures, earlier?.figures) };
    })
    .sort((a, b) => Number(b.key === summary.home) - Number(a.key === summary.home));
  if (accounts.length === 0) return null;
  const { inKind, quarters, officialQuarters, compensationMwh } = summary;
  return {
    view: {
      ...{ month, inKind, quarters, officialQuarters, compensationMwh, accounts, revisions: runs.length },
      run: run
        ? { revision: run.revision, reason: neighbourId ? null : run.reason, publishedAt: run.publishedAt }
        : null,
      comparedWith: before?.revision ?? null,
      shares: neighbourId ? [] : summary.shares,
    },
    inputs: async () => now?.inputs ?? storedInputs(context.db, run!.id),
  };
}

export type Edition = NonNullable<Awaited<ReturnType<typeof loadEdition>>>['view'];

async function deskOf(context: Context, month: Month, now: Awaited<ReturnType<typeof settleNow>>) {
  const last = await context.db.exchangeRun.findFirst({
    where: { month },
    orderBy: { revision: 'desc' },
    select: { fingerprint: true },
  });
  const stored = await context.db.exchangeProposal.findUnique({ where: { month } });
  const proposal = stored?.fingerprint === now?.fingerprint ? stored : null;
  return {
    ...{
      noHome: !now,
      fingerprint: now?.fingerprint ?? '',
      gaps: now?.gaps ?? [],
      over: context.today > lastDayOf(month),
    },
    due: !!now && last?.fingerprint !== now.fingerprint,
    openEdge:
      !!now &&
      !now.inputs.inKind &&
      now.inputs.areas.some(({ code, edges }) => code === now.inputs.home && edges.includes(null)),
    proposal: proposal && {
      by: proposal.preparedByName ?? '',
      reason: proposal.reason,
      bar: await approvalBar(context, proposal.preparedById, 'settlement.write'),
    },
  };
}

export const getExchangeMonth = query({
  permission: 'exchanges.read',
  input: z.object({ month: optional(field.month), revision: revisionField }),
  async run(context, input) {
    const { db, today } = context;
    const neighbourId = neighbourIdOf(context);
    const newest = await db.exchangeDay.aggregate({
      _max: { day: true },
      where: { series: { startsWith: 'line:' }, day: { lt: new Date(`${monthOf(today)}-01`) } },
    });
    const month = input.month ?? newest._max.day?.toISOString().slice(0, 7) ?? addMonths(monthOf(today), -1);
    const borders = await loadBorders(context, month);
    const now = isStaff(context) ? await settleNow(context, month, borders) : null;
    const edition = await loadEdition(context, month, input.revision, now);
    const stated = await loadMonthSeries(context, month, SERIES.statement(''));
    const theirs = Object.fromEntries(CHECKED.map((name) => [name, stated(SERIES.statement(name))])) as Record<
      Checked,
      Values
    >;
    return {
      ...{ month, edition: edition?.view ?? null, billed: await isBilledOn(db, month) },
      desk: isStaff(context) ? await deskOf(context, month, now) : null,
      check:
        edition && !neighbourId && theirs.amount.length > 0 ? checkStatement(await edition.inputs(), theirs) : null,
      borders: borders
        .filter(({ id }) => !neighbourId || id === neighbourId)
        .map((border) => {
          const { code, name, agreed, lines, differences } = compareBorder(border, month);
          return {
            code,
            name,
            agreed,
            differences: differences.length,
            // With one record alone, no difference does not mean that the two agree.
            compared: differences.length > 0 || lines.every(({ home, neighbour }) => home.mwh && neighbour.mwh),
            whole: lines.every((line) => line[border.basis].mwh !== null),
          };
        }),
      imports: await db.exchangeImport.findMany({
        where: { months: { has: month }, senderId: neighbourId ?? undefined },
        orderBy: { id: 'desc' },
        take: 20,
      }),
    };
  },
});

/** The newest revision of each month. In kind, `balanceMwh` is what the area has exported beyond its parties' schedules so far. */
export const getExchangeYear = query({
  permission: 'market.read',
  input: z.object({ year: z.coerce.number().int().min(2000).max(2099) }),
  async run({ db }, { year }) {
    const runs = new Map((await publishedRuns(db, { month: { lte: `${year}-12` } })).map((run) => [run.month, run]));
    let balance = new Decimal(0);
    const months = [...runs.values()].map(({ month, revision, summary }) => {
      const figures = homeFigures(summary)!;
      if (summary.inKind) balance = balance.plus(figures.unintended).plus(summary.compensationMwh);
      return { month, revision, figures, balanceMwh: summary.inKind ? balance.toFixed() : null };
    });
    return months.filter(({ month }) => month.startsWith(`${year}-`));
  },
});

/** Last month's borders whose values are whole and still lack the caller's signature. */
export const listExchangeDuties = query({
  permission: 'exchanges.agree',
  input: z.object({}),
  async run(context) {
    const [month, neighbourId] = [addMonths(monthOf(context.today), -1), neighbourIdOf(context)];
    if ((await context.db.exchangeImport.count({ where: { months: { has: month } } })) === 0) return [];
    return (await loadBorders(context, month))
      .filter(
        ({ id, lines, basis }) =>
          (!neighbourId || id === neighbourId) && lines.every((line) => !line[basis].includes(null)),
      )
      .filter(
        ({ signatures, basis }) =>
          !signatures.some((each) => each.basis === basis && each.side === (neighbourId ? 'neighbour' : 'home')),
      )
      .map(({ code }) => ({ code, month }));
  },
});
