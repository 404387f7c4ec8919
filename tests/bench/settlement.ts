// Settles one month in the portal, in plain SQL and in DuckDB, in turn. docs/performance.md has the method.
import assert from 'node:assert/strict';
import type { SeriesKind } from '@/lib/engine/series/series';
import type { Portal } from '@/lib/market/installation/open-portal';
import { preloadDuckDb } from './duckdb';
import { loadRegisters, portalTotals, queueRun, storeSeries, withMarkets, type Market } from './load-portal';
import { ACCOUNTS, DAYS, POINTS, QUARTERS_A_DAY, seriesOn } from './make-market';
import * as plainSql from './plain-sql';
import { startPortalWorker } from './portal-worker';
import { machine, markdown, size, time } from './report';
import { median, secondsOf } from './turns';

/** V8 still compiles during the first few, so the median is taken over enough runs to be steady. None is dropped. */
const WARM_RUNS = 15;
const MIN_SPEED_UP = 8;
const MAX_OVER_READING = 3;
const MAX_OVER_DUCKDB = 1.25;
const MAX_BYTES = 1e9;

const INPUTS = `
  SELECT "seriesId", "day", "minutes", "packed" FROM "SeriesDay"
  WHERE "day" BETWEEN '${DAYS[0]}' AND '${DAYS.at(-1)}' AND "replacedIn" IS NULL`;

const SIDES = { portal: 'Portal', plain: 'Plain SQL', bare: 'Bare reading', duck: 'DuckDB' };
type Side = keyof typeof SIDES;

export interface SettlementFigures {
  /** Each run in order; the first is the cold one. */
  seconds: Record<Side, number[]>;
  storedBytes: { portal: number; plain: number };
  peakBytes: number;
  versions: string;
}

async function load(portal: Portal): Promise<void> {
  await loadRegisters(portal);
  await plainSql.createPlainTables(portal.database);
  for (const index of DAYS.keys()) {
    const series = seriesOn(index);
    for (const [kind, days] of Object.entries(series)) await storeSeries(portal, kind as SeriesKind, days);
    await plainSql.loadPlainDay(portal.database, series);
  }
  await plainSql.indexPlainTables(portal.database);
  await portal.database.sql.query('VACUUM ANALYZE');
  await portal.database.sql.query('CHECKPOINT');
}

async function measure({ portal, url }: Market, path: string): Promise<SettlementFigures> {
  const { database } = portal;
  const valueOf = async (select: string, ...values: unknown[]) =>
    (await database.sql.query(select, values)).rows[0].value;
  const bytesOf = (...tables: string[]) =>
    valueOf('SELECT sum(pg_total_relation_size(t))::float AS value FROM unnest($1::regclass[]) t', tables);
  const storedBytes = {
    portal: await bytesOf('"Series"', '"SeriesDay"'),
    plain: await bytesOf('reading', 'trade', 'activation', 'system_period'),
  };
  const seconds: SettlementFigures['seconds'] = { portal: [], plain: [], bare: [], duck: [] };
  const duck = await preloadDuckDb(database, path);
  const versions = `PostgreSQL ${await valueOf(`SELECT current_setting('server_version') AS value`)} and DuckDB ${duck.version.replace('v', '')}`;
  const rows = await database.db.seriesDay.count();

  const [worker, reader] = [await startPortalWorker(url), await startPortalWorker(url)];
  try {
    for (let round = 0; round <= WARM_RUNS; round++) {
      // Each side drops its last result before the clock starts.
      const { runId, jobId } = await queueRun(portal);
      seconds.portal.push(await secondsOf(() => worker.ask('runJob', jobId)));
      await plainSql.clearPlainResults(database);
      seconds.plain.push(await secondsOf(() => plainSql.settlePlainly(database)));
      await duck.clear();
      seconds.duck.push(await secondsOf(duck.settle));
      seconds.bare.push(await secondsOf(async () => assert.equal(await reader.ask('readBare', INPUTS), rows)));

      const totals = await portalTotals(portal, runId);
      assert.equal(totals.length, ACCOUNTS, 'The portal did not settle every account');
      assert.deepEqual(totals, await plainSql.plainTotals(database));
      assert.deepEqual(totals, await duck.totals());
      const times = Object.entries(SIDES).map(([side, name]) => `${name} ${time(seconds[side as Side].at(-1)!)}`);
      console.log(`Run ${round + 1}: ${times.join(', ')}, totals equal`);
    }
    return { seconds, storedBytes, peakBytes: worker.peakBytes(), versions };
  } finally {
    await Promise.all([worker.stop(), reader.stop()]);
    duck.close();
  }
}

export const benchSettlement = (): Promise<SettlementFigures> =>
  withMarkets(
    async (openMarket, path) => {
      console.log(
        `Loading ${ACCOUNTS} accounts, ${POINTS.length} points and ${DAYS.length * QUARTERS_A_DAY} quarter-hours.`,
      );
      const market = await openMarket();
      await load(market.portal);
      return measure(market, path);
    },
    // The buffers hold all the tables.
    { shared_buffers: '1GB' },
  );

const warmOf = ({ seconds }: SettlementFigures, side: Side): number[] => seconds[side].slice(1);
const ratioOf = (figures: SettlementFigures, side: Side, to: Side): number =>
  median(warmOf(figures, side)) / median(warmOf(figures, to));

export function describeSettlement(figures: SettlementFigures): Promise<string> {
  const { seconds, storedBytes, peakBytes, versions } = figures;
  const comparisons = {
    portal: '',
    plain: `${ratioOf(figures, 'plain', 'portal').toFixed(1)} times as fast`,
    bare: `${ratioOf(figures, 'portal', 'bare').toFixed(2)} times as long`,
    duck: `${ratioOf(figures, 'portal', 'duck').toFixed(2)} times as long`,
  };
  const rowOf = (side: Side): string => {
    const warm = warmOf(figures, side);
    const range = `${Math.min(...warm).toFixed(2)}–${time(Math.max(...warm))}`;
    return `| ${SIDES[side]} | ${time(median(warm))} | ${range} | ${time(seconds[side][0]!)} | ${comparisons[side]} |`;
  };
  return markdown([
    `| | Median of ${seconds.portal.length - 1} runs | Range | First run | The portal, beside it |`,
    '| --- | --: | --: | --: | --: |',
    ...(Object.keys(SIDES) as Side[]).map(rowOf),
    '',
    `The portal's process peaked at ${size(peakBytes)}. With indexes, its series take ${size(storedBytes.portal)} and plain SQL's ${size(storedBytes.plain)}. ${machine()}, with ${versions}.`,
  ]);
}

export function checkSettlement(figures: SettlementFigures): void {
  const missed = [
    ratioOf(figures, 'plain', 'portal') < MIN_SPEED_UP && `is less than ${MIN_SPEED_UP} times as fast as plain SQL`,
    ratioOf(figures, 'portal', 'bare') > MAX_OVER_READING &&
      `takes more than ${MAX_OVER_READING} times the bare reading`,
    ratioOf(figures, 'portal', 'duck') > MAX_OVER_DUCKDB &&
      `takes more than ${MAX_OVER_DUCKDB} times as long as DuckDB`,
    figures.peakBytes >= MAX_BYTES && 'took 1 GB of memory or more',
  ].filter(Boolean);
  assert(missed.length === 0, `The portal ${missed.join(', and ')}`);
}
