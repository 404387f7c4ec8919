// Imports and settles a month of aFRR set-points, and copies the same file into a plain table, in turn.
// docs/performance.md has the method.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import copyStreams from 'pg-copy-streams';
import { noSamples } from '@/lib/engine/balancing/set-points';
import { daysOf, firstDayOf, lastDayOf } from '@/lib/engine/time/days';
import { writeSetPoints } from '@/lib/formats/balancing/write-set-points';
import { importSetPoints } from '@/lib/market/balancing/deliver-set-points';
import { proposeReserveStatements, publishReserveStatements } from '@/lib/market/balancing/publish-statements';
import { listReserveStatements } from '@/lib/market/balancing/read-statements';
import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal, type Portal } from '@/lib/market/installation/open-portal';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { clockAt } from '@/lib/platform/clock';
import { toDate } from '@/lib/platform/database/columns';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { migrate } from '@/lib/platform/database/migrate';
import { machine, markdown } from './report';

/** Each turn has a January of its own, so that every import is a first delivery and every run a first run. */
const MONTHS = Array.from({ length: 8 }, (_, index) => `${2022 + index}-01`);
const MAX_RATIO = 2;
const [UP_EUR, DOWN_EUR] = ['81.96', '27.13'];

export interface ReserveFigures {
  samples: number;
  fileBytes: number;
  /** Seconds of each turn; the first is the cold one. */
  portal: number[];
  copy: number[];
}

/** A seeded random walk within ±25 MW, to the kilowatt. */
function fileOf(month: string): Uint8Array {
  let [seed, kw] = [Number(month.slice(0, 4)), 0];
  function next(): number {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    kw = Math.max(-25_000, Math.min(25_000, kw + ((seed >>> 12) % 2001) - 1000));
    return kw * 1000;
  }
  return writeSetPoints(daysOf(month).map((day) => ({ day, watts: noSamples(day).map(next) })));
}

async function addContracts({ database: { db } }: Portal): Promise<void> {
  const home = { code: 'AL', name: 'OST', eic: '10XAL-KESH-----J', areaEic: '10YAL-KESH-----5', home: true };
  const { id: operatorId } = await db.operator.create({ data: home });
  const { id: partyId } = await db.party.create({
    data: { code: 'BSP', name: 'Made-up Hydro', kind: 'generator', provider: true, validFrom: toDate('2022-01-01') },
  });
  await db.reserveContract.createMany({
    data: MONTHS.map((month) => ({
      ...{ reference: month, product: 'afrr' as const, requesterId: operatorId, connectingId: operatorId, partyId },
      ...{ upMw: 25, downMw: 25, capacityUpEur: 1, capacityDownEur: 1, netted: true, main: true },
      ...{ pricing: 'fixed' as const, energyUp: UP_EUR, energyDown: DOWN_EUR, createdAt: new Date() },
      ...{ validFrom: toDate(firstDayOf(month)), validTo: toDate(lastDayOf(month)) },
    })),
  });
}

async function copyPlain({ database: { sql } }: Portal, bytes: Uint8Array): Promise<void> {
  function* chunks() {
    for (let at = 0; at < bytes.length; at += 65_536) yield bytes.subarray(at, at + 65_536);
  }
  const client = await sql.connect();
  try {
    await pipeline(
      Readable.from(chunks()),
      client.query(copyStreams.from('COPY plain FROM STDIN (FORMAT csv, HEADER)')),
    );
  } finally {
    client.release();
  }
}

const PLAIN_TOTAL = `
  SELECT sum(trunc(net * CASE WHEN net > 0 THEN ${UP_EUR} ELSE ${DOWN_EUR} END / 900, 2))::text AS eur, sum(samples)::int AS samples
  FROM (SELECT sum(mw) AS net, count(*) AS samples FROM plain GROUP BY date_bin('15 minutes', "time", '2000-01-01Z')) quarters`;

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function measure(portal: Portal): Promise<ReserveFigures> {
  const [{ sql }, caller] = [portal.database, { portal, actor: SYSTEM }];
  const figures: ReserveFigures = { samples: 0, fileBytes: 0, portal: [], copy: [] };
  for (const month of MONTHS) {
    const bytes = fileOf(month);
    await sql.query('DROP TABLE IF EXISTS plain; CREATE TABLE plain ("time" timestamptz, mw numeric)');
    await sql.query('CHECKPOINT');
    figures.copy.push(await secondsOf(() => copyPlain(portal, bytes)));
    await sql.query('CHECKPOINT');
    figures.portal.push(
      await secondsOf(async () => {
        await importSetPoints(caller, { contract: month, month, name: 'setpoints.csv', bytes });
        await proposeReserveStatements(caller, { month });
        await publishReserveStatements(caller, { month });
      }),
    );
    const [{ eur, samples }] = (await sql.query(PLAIN_TOTAL)).rows;
    const { run, statements } = await listReserveStatements(caller, { month });
    assert(run && statements[0]?.totals.automaticEur === eur, `The portal and plain SQL disagree on ${month}`);
    Object.assign(figures, { samples, fileBytes: bytes.length });
    console.log(`${month}: portal ${figures.portal.at(-1)!.toFixed(2)} s, COPY ${figures.copy.at(-1)!.toFixed(2)} s`);
  }
  return figures;
}

export async function benchReserves(): Promise<ReserveFigures> {
  const server = await startThrowawayPostgres({ durable: true });
  try {
    await migrate(server.url);
    const portal = { ...(await openPortal(server.url)), clock: clockAt(Date.parse('2030-01-15T09:00:00Z')) };
    try {
      await claimInstallation(portal, 'real');
      await addContracts(portal);
      return await measure(portal);
    } finally {
      await closePortal(portal);
    }
  } finally {
    await server.stop();
  }
}

const medianOf = ([, ...warm]: number[]): number => warm.sort((a, b) => a - b)[Math.floor(warm.length / 2)]!;

export function describeReserves({ portal, copy, samples, fileBytes }: ReserveFigures): Promise<string> {
  const compared = (label: string, of: (seconds: number[]) => number) =>
    `| ${label} | ${of(portal).toFixed(2)} s | ${of(copy).toFixed(2)} s | ${(of(portal) / of(copy)).toFixed(2)} |`;
  return markdown([
    '| | Imported and settled | Plain `COPY` | Ratio |',
    '| --- | --: | --: | --: |',
    compared(`Median of ${portal.length - 1} turns`, medianOf),
    compared('First turn, in a new process', ([first]) => first!),
    '',
    `${samples.toLocaleString('en')} samples in ${Math.round(fileBytes / 1e6)} MB. ${machine()}.`,
  ]);
}

export const checkReserves = ({ portal, copy }: ReserveFigures): void =>
  assert(medianOf(portal) <= MAX_RATIO * medianOf(copy), `The portal takes more than ${MAX_RATIO} times a plain COPY`);
