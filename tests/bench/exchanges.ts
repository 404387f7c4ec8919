import assert from 'node:assert/strict';
import { noise } from '@/lib/demo/world/noise';
import { daysOf } from '@/lib/engine/time/days';
import { periodStarts, utcText } from '@/lib/engine/time/market-time';
import { fskar } from '@/lib/formats/calc/fskar';
import { language } from '@/lib/platform/i18n/translator';
import { machine, markdown } from './report';

const [BLOCKS, TURNS, MAX_RATIO] = [[3, 30], 5, 12];
const STARTS = daysOf('2026-10')
  .flatMap((day) => periodStarts(day, 15))
  .map(utcText);

export type ExchangeFigures = { blocks: number; rows: number; seconds: number }[];

function filesOf(blocks: number): Map<string, Uint8Array> {
  const figure = (name: string, index: number, size: number) => (size * noise(name, index)).toFixed(2);
  const areas = STARTS.flatMap((start, index) =>
    Array.from({ length: blocks }, (_, block) =>
      [
        start,
        `B${block}`,
        `A${block}`,
        50 + block,
        ...[400, 100, 2, 200].map((size) => figure(`${block} ${size}`, index, size)),
      ].join(),
    ),
  );
  const frequency = STARTS.map((start, index) => `${start},${figure('frequency', index, 120)}`);
  return new Map([
    [
      'areas.csv',
      Buffer.from(
        ['start,block,area,k_mw_hz,schedule_mw,metered_mwh,virtual_mwh,day_ahead_eur_mwh', ...areas].join('\n'),
      ),
    ],
    ['frequency.csv', Buffer.from(['start,deviation_mhz', ...frequency].join('\n'))],
  ]);
}

export async function benchExchanges(): Promise<ExchangeFigures> {
  const sizes = BLOCKS.map((blocks) => ({
    blocks,
    rows: blocks * STARTS.length,
    files: filesOf(blocks),
    times: [] as number[],
  }));
  for (let turn = 0; turn <= TURNS; turn++) {
    for (const { files, rows, times } of sizes) {
      const began = performance.now();
      const { json } = await fskar.run(files, language('en'));
      if (turn > 0) times.push((performance.now() - began) / 1000);
      assert.equal((json.areas as unknown[]).length, rows);
    }
  }
  return sizes.map(({ blocks, rows, times }) => ({
    blocks,
    rows,
    seconds: times.sort((a, b) => a - b)[Math.floor(TURNS / 2)]!,
  }));
}

const ratioOf = ([small, large]: ExchangeFigures): number => large!.seconds / small!.seconds;

export const describeExchanges = (figures: ExchangeFigures): Promise<string> =>
  markdown([
    `| Blocks | Rows | Median of ${TURNS} turns |`,
    '| --: | --: | --: |',
    ...figures.map(
      ({ blocks, rows, seconds }) => `| ${blocks} | ${rows.toLocaleString('en')} | ${seconds.toFixed(2)} s |`,
    ),
    '',
    `Ten times the data takes ${ratioOf(figures).toFixed(1)} times as long. ${machine()}.`,
  ]);

export const checkExchanges = (figures: ExchangeFigures): void =>
  assert(ratioOf(figures) <= MAX_RATIO, `Ten times the data takes more than ${MAX_RATIO} times as long`);
