import { z } from 'zod';
import { meanMw, quarterSums, type MinuteDay } from '@/lib/engine/control/minutes';
import { quarterOf } from '@/lib/engine/control/report';
import { daysOf, MINUTE_MS, monthOf } from '@/lib/engine/time/days';
import { startOfDay } from '@/lib/engine/time/market-time';
import { writeFrce } from '@/lib/formats/control/write-frce';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { field, optional } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { assessQuarter } from './assess-quarter';
import { homeBlock, scopeIdOf, seesScope } from './home-block';
import { loadBlockMinutes } from './minute-store';
import { digestOf } from './reports';
import { withNotices } from './violations';

const meansOf = (days: MinuteDay[], minutes: 1 | 15) =>
  days.flatMap(({ day, sums }) =>
    Array.from(minutes === 1 ? sums : quarterSums(sums), (sum, index) => {
      const start = startOfDay(day) + index * minutes * MINUTE_MS;
      return { start, end: start + minutes * MINUTE_MS, mw: Number.isNaN(sum) ? null : meanMw(sum, minutes) };
    }),
  );

/** The quarter around a month, with the month's quarter-hour means or one day's minutes. `null` without a block. */
export const getControlQuality = query({
  permission: 'exchanges.read',
  input: z.object({
    area: optional(field.code),
    month: field.month.optional().catch(undefined),
    day: field.day.optional().catch(undefined),
  }),
  async run(context, { area, day, ...input }) {
    const { db, today } = context;
    const block = await homeBlock(context);
    if (!block) return null;
    const scopeId = scopeIdOf(block, area);
    const newest = (await db.frceDay.aggregate({ _max: { day: true } }))._max.day ?? toDate(today);
    const month = day ? monthOf(day) : (input.month ?? monthOf(toDay(newest)));
    const quarter = quarterOf(month);
    const { figures, series } = await assessQuarter(context, block, quarter);
    const index = figures.scopes.findIndex((scope) => scope.area === area);
    const shown = series[index]!.filter((each) => (day ? each.day === day : monthOf(each.day) === month));
    const reports = await db.frceReport.findMany({
      where: { quarter },
      orderBy: { revision: 'desc' },
      omit: { figures: true },
    });
    return {
      ...{ month, day, quarter, interim: figures.interim, scope: figures.scopes[index]! },
      scopes: figures.scopes.filter((scope) => seesScope(block, scope)),
      means: meansOf(shown, day ? 1 : 15),
      violations: await withNotices(db, figures.violations),
      reports: reports.map(({ id, revision, issuedAt, issuedByName }) => ({ id, revision, issuedAt, issuedByName })),
      reportOutdated: reports.length > 0 && !figures.interim && reports[0]!.digest !== digestOf(figures),
      imports: await db.frceImport.findMany({ where: { scopeId }, orderBy: { id: 'desc' }, take: 10 }),
    };
  },
});

export type ControlQuality = NonNullable<Awaited<ReturnType<typeof getControlQuality>>>;

export const downloadFrce = query({
  permission: 'exchanges.read',
  input: z.object({ area: optional(field.code), month: field.month }),
  async run(context, { area, month }) {
    const block = found(await homeBlock(context));
    const scopeId = scopeIdOf(block, area);
    const series = await loadBlockMinutes(context, block, daysOf(month));
    const bytes = writeFrce(series[1 + block.areas.findIndex(({ id }) => id === scopeId)]!);
    return { name: `frce-${area ?? block.code}-${month}.csv`, format: 'csv', bytes };
  },
});
