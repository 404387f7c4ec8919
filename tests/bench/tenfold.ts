// Imports and settles the usual market and one ten times its size. docs/performance.md has the method.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { importFile } from './import';
import { codeIn, loadRegisters, portalTotals, queueRun, storeSeries, withMarkets, type Market } from './load-portal';
import { ACCOUNTS, DAYS, seriesOn } from './make-market';
import { startPortalWorker } from './portal-worker';
import { writeReadings } from './readings-file';
import { machine, markdown, size, time } from './report';
import { median, secondsOf } from './turns';

const TIMES = 10;
const WARM_RUNS = 7;
const MAX_RATIO = 12;
const MAX_BYTES = 2e9;

interface Size {
  importSeconds: number;
  /** The first is the cold one. */
  runSeconds: number[];
  peakBytes: number;
}

export interface TenfoldFigures {
  usual: Size;
  tenfold: Size;
  twoWorkers: number[];
}

type Days = ReturnType<typeof seriesOn>[];

/** Gives every line's point the code that it has in this copy of the market. */
function renamePoints(path: string, copy: number): void {
  const [bytes, letter] = [readFileSync(path), codeIn(copy, 'POINT').charCodeAt(0)];
  for (let at = bytes.indexOf(0x0a) + 1; at < bytes.length; at = bytes.indexOf(0x0a, at) + 1) bytes[at] = letter;
  writeFileSync(path, bytes);
}

async function load(market: Market, copies: number, days: Days, path: string) {
  const { portal, url } = market;
  await loadRegisters(portal, copies);
  await storeSeries(
    portal,
    'system',
    days.flatMap(({ system }) => system),
  );
  const worker = await startPortalWorker(url);
  const figures: Size = { importSeconds: 0, runSeconds: [], peakBytes: 0 };
  for (let copy = 0; copy < copies; copy++) {
    for (const kind of ['positions', 'orders'] as const) {
      const own = days
        .flatMap((day) => day[kind])
        .map(({ subject, counterparty, ...values }) => ({
          ...{ subject: codeIn(copy, subject), counterparty: codeIn(copy, counterparty), ...values },
        }));
      await storeSeries(portal, kind, own);
    }
    renamePoints(path, copy);
    await portal.database.sql.query('CHECKPOINT');
    figures.importSeconds += (await importFile(portal, url, worker, path)).seconds;
  }
  await portal.database.sql.query('VACUUM ANALYZE');
  await portal.database.sql.query('CHECKPOINT');
  console.log(`${copies * ACCOUNTS} accounts: readings imported in ${time(figures.importSeconds)}`);
  return { ...market, worker, figures };
}

/** From when a worker has taken the job until it is done, looked at every 20 ms. */
async function secondsInQueue({ portal }: Market, id: string): Promise<number> {
  async function leaves(status: string) {
    while (
      (await portal.database.sql.query('SELECT FROM "Job" WHERE "id" = $1 AND "status" = $2', [id, status])).rowCount
    )
      await sleep(20);
  }
  await leaves('queued');
  return secondsOf(() => leaves('running'));
}

export const benchTenfold = (): Promise<TenfoldFigures> =>
  withMarkets(
    async (openMarket, path) => {
      const days = DAYS.map((_, index) => seriesOn(index));
      writeReadings(
        path,
        days.map(({ meter }) => meter),
      );
      const usual = await load(await openMarket(), 1, days, path);
      const tenfold = await load(await openMarket(), TIMES, days, path);
      const helper = await startPortalWorker(tenfold.url);
      try {
        let expected: string[] = [];
        for (let round = 0; round <= WARM_RUNS; round++) {
          for (const { portal, worker, figures } of [usual, tenfold]) {
            const { runId, jobId } = await queueRun(portal);
            figures.runSeconds.push(await secondsOf(() => worker.ask('runJob', jobId)));
            figures.peakBytes = worker.peakBytes();
            const totals = await portalTotals(portal, runId);
            if (figures === tenfold.figures) assert.deepEqual(totals, expected);
            else {
              assert.equal(totals.length, ACCOUNTS);
              expected = Array.from({ length: TIMES }, (_, copy) => totals.map((line) => codeIn(copy, line)))
                .flat()
                .sort();
            }
          }
          console.log(
            `Run ${round + 1}: ${[usual, tenfold].map(({ figures }) => time(figures.runSeconds.at(-1)!)).join(' and ')}, totals equal`,
          );
        }

        const twoWorkers: number[] = [];
        for (const worker of [tenfold.worker, helper]) await worker.ask('work');
        for (let round = 0; round <= WARM_RUNS; round++) {
          const { runId, jobId } = await queueRun(tenfold.portal);
          twoWorkers.push(await secondsInQueue(tenfold, jobId));
          assert.deepEqual(await portalTotals(tenfold.portal, runId), expected);
          console.log(`Run ${round + 1} on two workers: ${time(twoWorkers.at(-1)!)}, totals equal`);
        }
        return { usual: usual.figures, tenfold: tenfold.figures, twoWorkers };
      } finally {
        await Promise.all([usual.worker, tenfold.worker, helper].map((worker) => worker.stop()));
      }
    },
    { shared_buffers: '1GB' },
  );

const importOf = ({ importSeconds }: Size): number => importSeconds;
const runOf = ({ runSeconds }: Size): number => median(runSeconds.slice(1));

export function describeTenfold({ usual, tenfold, twoWorkers }: TenfoldFigures): Promise<string> {
  const compared = (label: string, of: (each: Size) => number, show = time) =>
    `| ${label} | ${show(of(usual))} | ${show(of(tenfold))} | ${(of(tenfold) / of(usual)).toFixed(1)} |`;
  return markdown([
    '| | Usual size | Ten times | Ratio |',
    '| --- | --: | --: | --: |',
    compared('Importing the readings, once', importOf),
    compared(`Settling on one worker, median of ${WARM_RUNS}`, runOf),
    `| Settling on two workers, median of ${WARM_RUNS} | | ${time(median(twoWorkers.slice(1)))} | |`,
    compared('Peak memory of the one worker', ({ peakBytes }) => peakBytes, size),
    '',
    `${machine()}.`,
  ]);
}

export function checkTenfold({ usual, tenfold }: TenfoldFigures): void {
  assert(runOf(tenfold) <= MAX_RATIO * runOf(usual), `Settling takes more than ${MAX_RATIO} times as long`);
  assert(importOf(tenfold) <= MAX_RATIO * importOf(usual), `Importing takes more than ${MAX_RATIO} times as long`);
  assert(tenfold.peakBytes < MAX_BYTES, 'The worker took 2 GB of memory or more');
}
