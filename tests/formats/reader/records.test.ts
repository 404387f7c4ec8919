import { expect, test } from 'vitest';
import { FILE_KIND_NAMES, FILE_KINDS, isSeriesKind } from '@/lib/formats/file-kinds';
import { readRecords } from '@/lib/formats/records/read-records';
import { readSeries } from '@/lib/formats/series/read-series';
import { headingsOf } from '@/lib/formats/tables/headings';
import { createMatcher } from '@/lib/formats/tables/match-columns';
import { readTable } from '@/lib/formats/tables/read-table';
import { writeCsv } from '@/lib/formats/tables/write-csv';
import { writeTemplate } from '@/lib/formats/templates';
import { language } from '@/lib/platform/i18n/translator';
import { described, file } from './files';

const valuesOf = (read) => (described(read).length > 0 ? described(read) : read.records.map(({ values }) => values));

test('choices, flags and days are read in either language', async () => {
  const read = await readRecords(
    'parties',
    file('Kodi;Emri;Lloji;OShB;E huaj;Vlen nga\n007; Drita  Jug ;PRODHUES;po;No;1.2.2026'),
  );
  expect(valuesOf(read)).toEqual([
    {
      code: '007',
      name: 'Drita Jug',
      kind: 'generator',
      nipt: '',
      eic: '',
      address: '',
      provider: 'true',
      provider_from: '',
      foreign: 'false',
      valid_from: '2026-02-01',
      valid_to: '',
    },
  ]);
});

test('a profile’s hour becomes the clock’s', async () => {
  const hoursOf = async (...hours) =>
    valuesOf(
      await readRecords(
        'profiles',
        file(['profile;month;hour;factor', ...hours.map((hour) => `A;shkurt;${hour};0,5`)]),
      ),
    );
  for (const hours of [
    [1, 24],
    ['H00', 'H23'],
    ['00:00', '23:00-24:00'],
  ])
    expect(await hoursOf(...hours)).toMatchObject([{ hour: '0', month: '2', factor: '0.5' }, { hour: '23' }]);
});

test.each([
  [
    'rates',
    'day,eur_all\n2026-01-05,0\n2026-01-06,98.12345\n,98\n2026-01-07,98\n2026-01-07,98.0\n2026-01-07,99',
    ['2 notPositive', '3 tooManyPlaces', '4 emptyCell', '7 conflictingRecord'],
  ],
  [
    'memberships',
    'group,party,leader,valid_from,valid_to\nG,A,maybe,2026-01-05,\nG,B,,2026-01-05,2026-01-04',
    ['2 notAFlag', '3 endsBeforeStart'],
  ],
  ['points', 'point,direction,party,valid_from\nP,sideways,A,2026-02-30', ['2 notAChoice', '2 notADay']],
  ['points', 'point,party,valid_from\nP,A,2026-02-01', ['1 missingColumn']],
] as const)('%s: every fault is listed (%#)', async (kind, content, expected) => {
  const read = await readRecords(kind, file(content));
  expect(read.problems.map(({ row, code }) => `${row} ${code}`)).toEqual(expected);
  expect(described(read)).toHaveLength(expected.length);
});

test('any table is read by its fields, with units converted and the repeated hour taken by turns', async () => {
  const read = await readTable(
    file(['start,party,up_kwh,state', ...['A,1500,-1', 'B,0,+1', 'A,2,1'].map((row) => `2026-10-25 02:00,${row}`)]),
    [
      { name: 'start', type: 'instant', required: true },
      { name: 'party', type: 'text' },
      { name: 'up_mwh', type: 'decimal', places: 6 },
      { name: 'state', type: 'choice', choices: ['-1', '1'] },
    ],
  );
  expect(valuesOf(read).map((values) => Object.values(values).join(' '))).toEqual([
    '2026-10-25T00:00:00Z A 1.5 -1',
    '2026-10-25T00:00:00Z B 0 1',
    '2026-10-25T01:00:00Z A 0.002 1',
  ]);
});

test('written text cannot run as a formula, and reads back as it was', async () => {
  expect(writeCsv([['=1+1', '-12.5', '-1+A1', '@x', 'a,"b"', null, -3]])).toBe(
    `"'=1+1",-12.5,"'-1+A1","'@x","a,""b""",,-3\r\n`,
  );
  expect(writeCsv([['a;=1+1', 'a\n@x', 'a;"=1', 'a; b']])).toBe(`a;'=1+1,"a\n'@x","a;'""=1",a; b\r\n`);
  const names = ['=SUM(A1)', 'a;=1+1', 'a; -1', '-x', 'a;b,"c"', '#1', '-'];
  const csv = writeCsv([['name', 'count'], ...names.map((name) => [name, 1])]);
  expect(valuesOf(await readTable(file(csv), [{ name: 'name', type: 'text', required: true }]))).toEqual(
    names.map((name) => ({ name })),
  );
});

test.each(FILE_KIND_NAMES)('the templates of %s read back alike in both languages and formats', async (kind) => {
  for (const day of ['2026-01-02', '2026-03-29', '2026-10-25']) {
    const contents = [];
    for (const locale of ['en', 'sq'] as const)
      for (const format of ['csv', 'xlsx'] as const) {
        const template = file(await writeTemplate(kind, format, { t: language(locale).t, day }));
        const read = isSeriesKind(kind) ? await readSeries(kind, template) : await readRecords(kind, template);
        expect([read.problems, read.notes, read.format]).toEqual([[], [], format]);
        contents.push(
          'days' in read
            ? read.days
            : read.records.map(({ values }) => ({ ...values, name: '', group_name: '', profile_name: '' })),
        );
      }
    expect(contents[0].length).toBeGreaterThan(0);
    for (const content of contents) expect(content).toEqual(contents[0]);
  }
});

test.each(FILE_KIND_NAMES)('every field of %s is recognised by its label', (kind) => {
  const { fields } = FILE_KINDS[kind];
  for (const locale of ['en', 'sq'] as const) {
    const { columns } = createMatcher(
      fields,
      {},
    )(headingsOf(fields.map(({ name }) => language(locale).t(`files.fields.${name}`))));
    expect(fields.map(({ name }) => columns.get(name)?.index)).toEqual(fields.map((_, index) => index));
  }
});

test('a first record that reads like a unit is kept', async () => {
  const fields = [
    { name: 'name', type: 'text' },
    { name: 'value', type: 'text' },
  ] as const;
  expect(valuesOf(await readTable(file('name,value\ncurrency,EUR'), fields))).toEqual([
    { name: 'currency', value: 'EUR' },
  ]);
});
