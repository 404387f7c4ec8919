// Imports and assesses a year of one-minute FRCE, and a tenth of one. docs/performance.md has the method.
import assert from 'node:assert/strict';
import { importFrce } from '@/lib/market/control/change-frce';
import { getControlQuality } from '@/lib/market/control/read-quality';
import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal, type Portal } from '@/lib/market/installation/open-portal';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { startOfDay, utcText } from '@/lib/engine/time/market-time';
import { clockAt } from '@/lib/platform/clock';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { migrate } from '@/lib/platform/database/migrate';
import { machine, markdown } from './report';

const SIZES = { tenth: 52_560, year: 525_600 };
const [TURNS, MAX_RATIO] = [5, 12];

/** Median seconds. */
export type ControlFigures = Record<keyof typeof SIZES, number>;

/** Seeded noise that returns to zero, with the quarter-hours above 29.106 MW counted on the way. */
function fileOf(year: number, minutes: number) {
  const [start, rows] = [startOfDay(`${year}-01-01`), ['time,mw']];
  let [seed, kw, sum, above] = [year, 0, 0, 0];
  for (let i = 0; i < minutes; i++) {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    kw = Math.round(kw * 0.95) + ((seed >>> 12) % 26_001) - 13_000;
    rows.push(`${utcText(start + i * MINUTE_MS)},${(kw / 1000).toFixed(3)}`);
    sum += kw;
    if (i % 15 < 14) continue;
    if (Math.abs(sum) > 15 * 29_106) above++;
    sum = 0;
  }
  return { bytes: Buffer.from(rows.join('\n')), above };
}

async function measure(portal: Portal): Promise<ControlFigures> {
  const [{ db }, caller] = [portal.database, { portal, actor: SYSTEM }];
  await db.lfcArea.create({
    data: {
      ...{ code: 'AL', name: 'OST', block: { create: { code: 'AL', name: 'OST' } } },
      operator: {
        create: { code: 'AL', name: 'OST', eic: '10XAL-KESH-----J', areaEic: '10YAL-KESH-----5', home: true },
      },
      kFactors: { create: { validFrom: new Date('2020-01-01'), mwPerHz: 75, createdAt: new Date() } },
    },
  });
  const seconds = { tenth: [] as number[], year: [] as number[] };
  for (let turn = 0, year = 2022; turn <= TURNS; turn++) {
    for (const size of ['tenth', 'year'] as const) {
      const { bytes, above } = fileOf(++year, SIZES[size]);
      const start = performance.now();
      await importFrce(caller, { area: 'AL', name: 'frce.csv', bytes });
      const { scope } = (await getControlQuality(caller, {}))!;
      if (turn > 0) seconds[size].push((performance.now() - start) / 1000);
      assert.deepEqual([scope.year.measured, scope.year.above1], [SIZES[size] / 15, above]);
    }
  }
  const median = (all: number[]) => all.sort((a, b) => a - b)[Math.floor(TURNS / 2)]!;
  return { tenth: median(seconds.tenth), year: median(seconds.year) };
}

export async function benchControl(): Promise<ControlFigures> {
  const server = await startThrowawayPostgres({ durable: true });
  try {
    await migrate(server.url);
    const portal = { ...(await openPortal(server.url)), clock: clockAt(Date.parse('2040-01-15T09:00:00Z')) };
    try {
      await claimInstallation(portal, 'real');
      return await measure(portal);
    } finally {
      await closePortal(portal);
    }
  } finally {
    await server.stop();
  }
}

export const describeControl = ({ tenth, year }: ControlFigures): Promise<string> =>
  markdown([
    '| | 52,560 minutes | 525,600 minutes | Ratio |',
    '| --- | --: | --: | --: |',
    `| Median of ${TURNS} turns | ${tenth.toFixed(2)} s | ${year.toFixed(2)} s | ${(year / tenth).toFixed(1)} |`,
    '',
    `${machine()}.`,
  ]);

export const checkControl = ({ tenth, year }: ControlFigures): void =>
  assert(year <= MAX_RATIO * tenth, `Ten times the minutes take more than ${MAX_RATIO} times as long`);
