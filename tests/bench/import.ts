// Imports a month of readings, and copies the same file into a plain table, in turn. docs/performance.md has the method.
import assert from 'node:assert/strict';
import { createReadStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import copyStreams from 'pg-copy-streams';
import type { Portal } from '@/lib/market/installation/open-portal';
import { currentVersion, streamSeries } from '@/lib/market/series/series-store';
import { requestSave } from '@/lib/market/uploads/decide-upload';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { loadRegisters, withMarkets } from './load-portal';
import { DAYS, POINTS, QUARTERS_A_DAY, seriesOn } from './make-market';
import { startPortalWorker, type PortalWorker } from './portal-worker';
import { writeReadings } from './readings-file';
import { machine, markdown, size, time } from './report';
import { median, secondsOf } from './turns';

const TURNS = 5;
const MAX_RATIO = 0.8;
const MAX_BYTES = 500e6;

export interface Import {
  /** The three steps, and all of them. */
  receive: number;
  preview: number;
  save: number;
  seconds: number;
  webBytes: number;
}

export interface ImportFigures {
  fileBytes: number;
  turns: (Import & { copy: number; workerBytes: number })[];
}

/** All that happens between a file's arrival and its readings' commit, but the time that a person takes to confirm. */
export async function importFile(portal: Portal, url: string, worker: PortalWorker, path: string): Promise<Import> {
  const web = await startPortalWorker(url);
  let id = '';
  const receive = await secondsOf(async () => ({ id } = await web.ask('receive', path))).finally(web.stop);
  const upload = () => portal.database.db.upload.findUniqueOrThrow({ where: { id } });
  const doJob = async () => worker.ask('runJob', (await upload()).jobId!);
  const preview = await secondsOf(doJob);
  const save = await secondsOf(() => requestSave({ portal, actor: SYSTEM }, { id }).then(doJob));
  assert.equal((await upload()).status, 'saved');
  return { receive, preview, save, seconds: receive + preview + save, webBytes: web.peakBytes() };
}

async function copyPlain({ database: { sql } }: Portal, path: string): Promise<void> {
  const client = await sql.connect();
  try {
    await pipeline(
      createReadStream(path),
      client.query(copyStreams.from('COPY plain FROM STDIN (FORMAT csv, HEADER)')),
    );
  } finally {
    client.release();
  }
}

async function compareTotals({ database }: Portal): Promise<void> {
  const stored = new Map(POINTS.map(({ code }) => [code, [0n, 0n]]));
  const window = { first: DAYS[0]!, last: DAYS.at(-1)!, version: await currentVersion(database.db) };
  await streamSeries(database, window, ({ subject }, { channels }) =>
    channels.forEach((values, channel) => (stored.get(subject)![channel]! += values.reduce((sum, wh) => sum + wh))),
  );
  const { rows } = await database.sql.query(`
    SELECT concat_ws(',', point, (sum(injection_mwh) * 1e6)::bigint, (sum(withdrawal_mwh) * 1e6)::bigint) AS line
    FROM plain GROUP BY point ORDER BY point`);
  assert.deepEqual(
    [...stored].map(String),
    rows.map(({ line }) => line),
  );
}

export const benchImport = (turns = TURNS): Promise<ImportFigures> =>
  withMarkets(async (openMarket, path) => {
    writeReadings(
      path,
      DAYS.map((_, index) => seriesOn(index).meter),
    );
    const figures: ImportFigures = { fileBytes: statSync(path).size, turns: [] };
    for (let turn = 1; turn <= turns; turn++) {
      const { portal, url } = await openMarket();
      const { sql } = portal.database;
      await loadRegisters(portal);
      await sql.query(
        'CREATE TABLE plain (point text, start timestamp, injection_mwh numeric, withdrawal_mwh numeric)',
      );
      await sql.query('ALTER TABLE plain SET (autovacuum_enabled = off); CHECKPOINT');
      const copy = await secondsOf(() => copyPlain(portal, path));
      await sql.query('CHECKPOINT');
      const worker = await startPortalWorker(url);
      const own = await importFile(portal, url, worker, path).finally(worker.stop);
      await compareTotals(portal);
      await sql.query('DROP TABLE plain');
      figures.turns.push({ ...own, copy, workerBytes: worker.peakBytes() });
      console.log(`Turn ${turn}: portal ${time(own.seconds)}, COPY ${time(copy)}, totals equal`);
    }
    return figures;
  });

type Figure = keyof ImportFigures['turns'][number];
const medianOf = ({ turns }: ImportFigures, name: Figure) => median(turns.map((turn) => turn[name]));
const mostOf = ({ turns }: ImportFigures, name: Figure) => Math.max(...turns.map((turn) => turn[name]));
const ratioOf = (figures: ImportFigures) => medianOf(figures, 'seconds') / medianOf(figures, 'copy');

export const describeImport = (figures: ImportFigures): Promise<string> =>
  markdown([
    `| | Median of ${figures.turns.length} turns | Peak memory |`,
    '| --- | --: | --: |',
    `| Receiving and storing the file | ${time(medianOf(figures, 'receive'))} | ${size(mostOf(figures, 'webBytes'))} |`,
    `| Reading it for the preview | ${time(medianOf(figures, 'preview'))} | |`,
    `| Reading it again and saving | ${time(medianOf(figures, 'save'))} | ${size(mostOf(figures, 'workerBytes'))} |`,
    `| The whole import | ${time(medianOf(figures, 'seconds'))} | |`,
    `| Plain \`COPY\` | ${time(medianOf(figures, 'copy'))} | |`,
    `| The whole import, over that | ${ratioOf(figures).toFixed(2)} | |`,
    `| Reading and saving alone, over that | ${(medianOf(figures, 'save') / medianOf(figures, 'copy')).toFixed(2)} | |`,
    '',
    `${(POINTS.length * DAYS.length * QUARTERS_A_DAY).toLocaleString('en')} rows in ${size(figures.fileBytes)}. ${machine()}.`,
  ]);

export function checkImport(figures: ImportFigures): void {
  assert(ratioOf(figures) <= MAX_RATIO, `The import takes more than ${MAX_RATIO} times a plain COPY`);
  const peak = Math.max(mostOf(figures, 'webBytes'), mostOf(figures, 'workerBytes'));
  assert(peak < MAX_BYTES, `The import took ${size(MAX_BYTES)} of memory or more`);
}
