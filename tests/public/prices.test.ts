import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { toScaled } from '@/lib/engine/quantities/decimal';
import { utcText } from '@/lib/engine/time/market-time';
import { readPrices } from '@/lib/formats/prices/read-prices';
import { readSeries } from '@/lib/formats/series/read-series';

const folder = process.env.PUBLIC_DATA_DIR ?? '';
const open = (...path) => ({ name: path.at(-1), bytes: readFileSync(join(folder, ...path)) });
const rowsOf = (separator, ...path) =>
  open(...path)
    .bytes.toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(separator));
const sum = (values) => values.reduce((total, value) => total + value, 0n);

if (!folder) process.stderr.write('The public price files are skipped: PUBLIC_DATA_DIR is not set.\n');

describe.skipIf(!folder)('public files in PUBLIC_DATA_DIR', () => {
  test('every price file is read with no mapping, to its expected count and sum', async () => {
    const expected = rowsOf(',', 'prices-expected.csv').slice(1);
    const tables = readdirSync(join(folder, 'prices')).filter((name) => !name.endsWith('.xlsx'));
    expect(expected.map(([name]) => name).sort()).toEqual(tables.sort());
    for (const [name, first, count, total] of expected) {
      const { problems, points } = await readPrices(open('prices', name));
      expect(problems, name).toEqual([]);
      expect([utcText(points[0].start), points.length, sum(points.map(({ cents }) => cents))], name).toEqual([
        first,
        Number(count),
        toScaled(total, 2),
      ]);
    }
  });

  test('the choice between two sequences is stated', async () => {
    expect((await readPrices(open('prices', 'a44-two-sequences.xml'))).notes).toEqual([{ code: 'firstSequence' }]);
  });

  test('the HUPX workbook has 168 hours from 20 July 2021', async () => {
    const { problems, points, unpublished } = await readPrices(open('prices', 'hupx-week-2021-07.xlsx'));
    expect([problems, points.length, unpublished, utcText(points[0].start)]).toEqual([
      [],
      168,
      0,
      '2021-07-19T22:00:00Z',
    ]);
    expect(points.every(({ minutes }) => minutes === 60)).toBe(true);
  });

  test('OST’s open data gives 720 hours of generation, load and ACE', async () => {
    const path = ['system', 'ost-open-data-2024-09.csv'];
    const [headings, ...rows] = rowsOf(';', ...path);
    const column = (heading) => rows.map((row) => toScaled(row[headings.indexOf(heading)], 6));
    const valuesOf = ({ days }, subject, channel) =>
      days.flatMap((day) => (day.subject === subject ? [...day.channels[channel]] : []));
    const seriesColumns = [
      { column: 'Prodhimi Total', subject: 'X', field: 'injection_mwh' },
      { column: 'Ngarkesa Totale', subject: 'Y', field: 'withdrawal_mwh' },
    ];
    const meter = await readSeries('meter', open(...path), { seriesColumns });
    const ace = await readSeries('ace', open(...path), { columns: { ace_mw: 'AGC Integral of ACE' } });
    expect([meter.problems, ace.problems, rows.length]).toEqual([[], [], 720]);
    expect(valuesOf(meter, 'X', 0)).toEqual(column('Prodhimi Total'));
    expect(valuesOf(meter, 'Y', 1)).toEqual(column('Ngarkesa Totale'));
    expect(valuesOf(ace, '', 0)).toEqual(
      column('AGC Integral of ACE').flatMap((value) => [value, value, value, value]),
    );
  });
});
