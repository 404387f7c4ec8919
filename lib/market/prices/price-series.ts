import { z } from 'zod';
import { priceInAll } from '@/lib/engine/imbalance/totals';
import { statusOf } from '@/lib/engine/publication/editions';
import { monthsIn, rangeOfMonth } from '@/lib/engine/publication/range';
import { monthOf } from '@/lib/engine/time/days';
import { marketText, utcText } from '@/lib/engine/time/market-time';
import type { RowOf } from '@/lib/formats/publication/series';
import { fromJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { recordEditions, storedEditions } from '../publication/edition-store';
import { YEAR_DAYS, type Source } from '../publication/source';
import { readPeriods } from '../settlement/run-store';
import type { RunTerms } from '../settlement/run-terms';
import { field } from '../use-case/fields';
import { command, MARKET_DATA } from '../use-case/use-case';
import { latestPublishedRuns } from './published-runs';

type PriceRow = RowOf<'imbalance-prices'>;

/** IBR 11(5): the very prices that the run settled with, and nothing of any party. */
async function rowsOfRun(db: Db, id: string): Promise<PriceRow[]> {
  const { terms } = await db.run.findUniqueOrThrow({ where: { id }, select: { terms: true } });
  const { rate } = fromJson<RunTerms>(terms);
  const inAll = (eurPerMwh: string) => rate && priceInAll(eurPerMwh, rate.eurAll);
  return (await readPeriods(db, id)).flatMap(({ prices, ...period }) => {
    if (!prices) return [];
    const { long, short } = prices;
    return {
      start: utcText(period.start),
      market_time: marketText(period.start),
      minutes: period.minutes,
      rules: prices.rules,
      state: prices.state,
      reference_eur_mwh: period.reference,
      reference_source: period.referenceSource,
      balancing_eur_mwh: period.balancing,
      average_eur_mwh: period.average,
      long_factor: long.factor,
      long_eur_mwh: long.eurPerMwh,
      long_all_mwh: inAll(long.eurPerMwh),
      short_factor: short.factor,
      short_eur_mwh: short.eurPerMwh,
      short_all_mwh: inAll(short.eurPerMwh),
      long_base: long.base,
      short_base: short.base,
      eur_all: rate?.eurAll ?? null,
      rate_on: rate?.day ?? null,
      state_source: 'derived' in period ? 'derived' : 'official',
    };
  });
}

const MAX_REMEMBERED_RUNS = 26;
const rowsByRun = new Map<string, PriceRow[]>();

/** A published run never changes, so the rows of those read last are kept. */
async function rowsOfPublishedRun(db: Db, id: string): Promise<PriceRow[]> {
  const rows = rowsByRun.get(id) ?? (await rowsOfRun(db, id));
  rowsByRun.delete(id);
  rowsByRun.set(id, rows);
  if (rowsByRun.size > MAX_REMEMBERED_RUNS) rowsByRun.delete(rowsByRun.keys().next().value!);
  return rows;
}

export const priceSource: Source<PriceRow> = {
  maxDays: YEAR_DAYS,
  clips: false,
  usualRange: async ({ db, today }) => rangeOfMonth((await latestPublishedRuns(db))[0]?.month ?? monthOf(today)),
  async editions({ db }, range, { settledOnly, version }) {
    const months = monthsIn(range);
    const runs = await db.run.findMany({
      where: { month: { in: months }, status: 'published' },
      select: { id: true, month: true, revision: true, publishedAt: true },
      orderBy: { revision: 'asc' },
    });
    return [
      ...(settledOnly && !version ? [] : await storedEditions(db, 'imbalance-prices', months)),
      ...runs.map(({ id, month, revision, publishedAt }) => ({
        ...{ month, version: String(revision), status: statusOf(String(revision)), publishedAt: publishedAt! },
        rows: () => rowsOfPublishedRun(db, id),
      })),
    ];
  },
};

/** A job. Each morning's figure replaces the one before, so its prices are kept as a preliminary version. */
export const recordPrices = command({
  action: 'recordPrices',
  permission: 'system',
  lock: MARKET_DATA,
  input: z.object({ month: field.month }),
  async run(context, { month }) {
    const { db } = context;
    const run = await db.run.findFirst({
      where: { month, preliminary: true, status: 'calculated' },
      select: { id: true },
    });
    const months = run ? [{ month, rows: await rowsOfRun(db, run.id), final: false }] : [];
    return recordEditions(context, 'imbalance-prices', months);
  },
});
