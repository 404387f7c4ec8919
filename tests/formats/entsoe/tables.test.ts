import { expect, test } from 'vitest';
import { mwOf } from '@/lib/engine/schedules/schedule';
import { periodCount } from '@/lib/engine/time/market-time';
import { readScheduleTable } from '@/lib/formats/schedules/read-schedule-table';
import { TABLE_FORMATS, writeScheduleTable } from '@/lib/formats/schedules/write-schedule-table';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { described, file, noteCodes } from '../reader/files';
import { readWorkbook, recalculate } from '../statement/read-workbook';

const NAMES = [
  ['generation', ''],
  ['consumption', ''],
  ['purchase', 'ALL'],
  ['sale', 'Ç-KW.1'],
  ['import', 'ME'],
  ['export', 'GR'],
] as const;

test.each([
  ['2026-03-29', 60],
  ['2026-03-29', 15],
  ['2026-10-25', 60],
  ['2026-10-25', 15],
  ['2026-01-15', 60],
] as const)('the template of %s in periods of %i minutes reads back the same', async (day, minutes) => {
  const series = NAMES.map(([kind, counterparty], column) => ({
    kind,
    counterparty,
    mw: Array.from({ length: periodCount(day, minutes) }, (_, row) => mwOf(1001 * row + column)),
  }));
  const table = { day, owner: 'ZANA', schedule: { minutes, series } };
  for (const format of TABLE_FORMATS)
    for (const locale of LOCALES) {
      const template = { ...table, ofBorder: false, codes: [{ code: 'ME', name: '=1+1' }] };
      const read = await readScheduleTable(file(await writeScheduleTable(template, format, language(locale))));
      expect([described(read), read.table], `${format} ${locale}`).toEqual([[], table]);
    }
});

test.each(LOCALES)('the workbook’s balance in %s counts a column that the trader adds', async (locale) => {
  const { t } = language(locale);
  const series = NAMES.map(([kind, counterparty], at) => ({
    kind,
    counterparty,
    mw: Array(24).fill(String(10 ** at)),
  }));
  const template = {
    day: '2026-01-15',
    owner: 'ZANA',
    schedule: { minutes: 60 as const, series },
    ofBorder: false,
    codes: [],
  };
  const rows = readWorkbook(await writeScheduleTable(template, 'xlsx', language(locale)))[
    t('files.schedule.sheet')
  ].slice(0, 2);
  rows[0].push({ value: `${t('schedules.kind.sale')} NEW` });
  rows[1].push({ value: 0.5 });
  expect(recalculate({ rows }).rows[1][3]).toBe(1 - 10 + 100 - 1000 + 10_000 - 100_000 - 0.5);
});

const hours = (count, row) => Array.from({ length: count }, (_, index) => row(index + 1));
const day = (heading, cells) => [`date,hour,${heading}`, ...hours(24, (hour) => `2026-01-15,${hour},${cells}`)];
const refusal = async (lines) => described(await readScheduleTable(file(lines)));

test('a table as a trader keeps it: a title, no date, Albanian, commas, kilowatts, blanks and totals', async () => {
  const lines = [
    'Programi ditor',
    '',
    'Shitje te KANDILI (kW);Ora;PRODHIMI;Gjithsej;Shënime',
    ...hours(25, (hour) => `${hour === 25 ? '' : '1.500,0'};${hour};${hour},5;9;mirë`),
  ];
  const read = await readScheduleTable(file(lines), {}, '2026-10-25');
  expect(described(read)).toEqual([]);
  expect(read.table?.schedule.series).toEqual([
    { kind: 'sale', counterparty: 'KANDILI', mw: hours(25, (hour) => (hour === 25 ? '0' : '1.5')) },
    { kind: 'generation', counterparty: '', mw: hours(25, (hour) => `${hour}.5`) },
  ]);
});

test('local times on the long day are taken in their order, and energies become powers', async () => {
  const clock = (quarter) => new Date((quarter < 12 ? quarter : quarter - 4) * 900_000).toISOString().slice(11, 16);
  const read = await readScheduleTable(
    file(['start,Generation (MWh)', ...hours(100, (row) => `25.10.2026 ${clock(row - 1)},${row}`)]),
  );
  expect(read.table?.schedule).toMatchObject({ minutes: 15, series: [{ mw: hours(100, (row) => String(4 * row)) }] });
  expect(noteCodes(read)).toContain('repeatedHour');
});

test.each([
  ['a column that names no series', day('Generation,KANDILI', '1,1'), /column “KANDILI”: It holds numbers/],
  ['a trade without its counterparty', day('Generation,Sale', '1,1'), /column “Sale”: It holds numbers/],
  ['a series twice', day('Sale A,sale a (MW)', '1,1'), /same series/],
  ['no series', day('Price', '1'), /No column was recognised as a series/],
  ['a missing row', day('Generation', '1').toSpliced(5, 1), /without a row: 1, the first starting 2026-01-15T04:00/],
  ['two values for a period', [...day('Generation', '1'), '2026-01-15,3,2'], /in row 4 and row 26/],
  ['two days', [...day('Generation', '1'), '2026-01-16,1,1'], /several days/],
  ['two parties', [...day('party,Generation', 'A,1'), '2026-01-15,3,B,1'], /several parties: A, B/],
  ['a sign', day('Generation', '1').with(2, '2026-01-15,2,-1'), /Row 3, column “Generation”: “-1” is negative/],
  ['a word', day('Generation', '1').with(2, '2026-01-15,2,n/a'), /Row 3, column “Generation”: “n\/a” is not a number/],
  ['a number that reads two ways', day('Generation', '"1,250"'), /ambiguous/],
])('%s is refused', async (_, lines, cause) => {
  expect(await refusal(lines)).toEqual([expect.stringMatching(cause)]);
});
