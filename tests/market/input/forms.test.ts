import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { DAY_MS } from '@/lib/engine/time/days';
import { marketText } from '@/lib/engine/time/market-time';
import { at, CURVES, SCANS, TEXTS } from './documents';
import { READERS, UPLOADS } from './readers';
import { DATE, DAY, FIGURE, has, rowsOf, START, TABLES } from './tables';
import { clockOf, intervalOf, writeTable } from './write-table';

const [SPRING, AUTUMN] = ['2026-03-29', '2026-10-25'];

const read = (reader, bytes, day = DAY) => READERS[reader]({ name: 'sample', bytes: Buffer.from(bytes) }, day);
const causes = ({ reasons }) => [...new Set(reasons.map(({ code }) => code.split('.').at(-1)))];

async function entriesOf(reader, bytes, day?) {
  const { reasons, entries } = await read(reader, bytes, day);
  expect(reasons).toEqual([]);
  return entries;
}

it('has a row for every use case that takes a file, and a sample for every reader', () => {
  const takesFile = ({ input }) =>
    JSON.stringify(z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' })).includes('"bytes":');
  const found = Object.values(import.meta.glob('../../../lib/market/**/*.ts', { eager: true }))
    .flatMap((module) => Object.entries(module))
    .filter(([, value]) => typeof value === 'function' && 'permission' in value && takesFile(value));
  expect(Object.keys(UPLOADS).sort()).toEqual(found.map(([name]) => name).sort());
  const sampled = [...Object.keys(TABLES), ...TEXTS.map(([reader]) => reader), 'attachment'];
  expect(new Set(Object.values(UPLOADS).flat())).toEqual(new Set(sampled));
});

const ENCODINGS = {
  'UTF-8 with a mark': { mark: true },
  'UTF-16 with a mark': { encoding: 'utf-16le', mark: true },
  'UTF-16 without a mark': { encoding: 'utf-16le' },
  'big-endian UTF-16': { encoding: 'utf-16be', mark: true },
  'Windows-1250': { encoding: 'windows-1250' },
  'Windows-1252': { encoding: 'windows-1252' },
  'CR LF': { lineEnd: '\r\n' },
  CR: { lineEnd: '\r' },
};

const dated = (order, separator) => {
  const date = (day) => order.map((part) => day.split('-')[part]).join(separator);
  return { date, start: ({ instant, day }) => `${date(day)} ${clockOf(instant)}` };
};
const LOCAL = dated([0, 1, 2], '-');
const grouped = (thousands, mark) => (figure) =>
  figure.toLocaleString('en').replace(/[,.]/g, (sign) => (sign === ',' ? thousands : mark));
const serialOf = (wall) => Date.parse(`${wall}Z`) / DAY_MS + 25_569;
const unitless = ([english]) =>
  english
    .replace('profile_mw', 'profile power')
    .replace(/_(eur_mwh|mwh|mw|eur)$/, '')
    .replace(/^eur_mwh$/, 'price')
    .replace(/^mw$/, 'power');
const headed = (unit) => (column) => (column[2] === FIGURE ? `${unitless(column)} (${unit})` : column[0]);
const beside = (heading, cell) => (cells) => cells.map((row, index) => [...row, index === 0 ? heading : cell]);

const isTimed = (table) => has(table, START) && !table.clock;
const isHourly = (table) => has(table, START) && !table.minutes;
const hasFigure = (table) => has(table, FIGURE);
const hasDates = (table) => has(table, DATE) || isTimed(table);
const hasPower = (table) => /^MWh?$/.test(table.unit);
const hasEuros = (table) => /^EUR/.test(table.unit);
const kilo = (table) => table.unit?.replace('M', 'k');

/** Each form of a table, with the tables that it applies to. */
const formsOf = (table) =>
  [
    ...Object.entries({
      ...ENCODINGS,
      semicolons: { separator: ';' },
      tabs: { separator: '\t' },
      quotes: { quotes: true },
    }),
    ['a title', { arrange: (cells) => [['Raport mujor'], ['Përgatitur nga zyra'], [], ...cells] }],
    ['empty rows', { arrange: (cells) => cells.flatMap((row) => [row, [], row.map(() => '')]) }],
    ['capitals', { heading: ([english]) => english.toUpperCase() }],
    ['Albanian headings', { heading: ([, albanian]) => albanian, encoding: 'windows-1250', separator: ';' }],
    ['columns in another order', { arrange: (cells) => cells.map((row) => row.toReversed()) }],
    ['1.234,5', { number: grouped('.', ','), separator: ';' }, hasFigure(table) && !table.whole],
    ['1 234,5', { number: grouped(' ', ','), separator: ';' }, hasFigure],
    ['1 234,5 with a fixed space', { number: grouped('\u00a0', ','), encoding: 'windows-1252' }, hasFigure],
    ['1,234.5', { number: grouped(',', '.') }, hasFigure(table) && !table.whole],
    ['1.234,0', { number: (figure) => `${grouped('.', ',')(figure)},0` }, !!table.whole],
    ['31.01.2026', dated([2, 1, 0], '.'), hasDates],
    ['31/01/2026', dated([2, 1, 0], '/'), hasDates],
    ['local ISO times', LOCAL, isTimed],
    ['offsets with no colon', { start: ({ instant }) => marketText(instant).replace(/:00$/, '00') }, isTimed],
    ['hours 1 to 24', { hour: (_, index) => String(index + 1) }, isHourly],
    ['hours from H00', { hour: (_, index) => `H${String(index).padStart(2, '0')}` }, isHourly],
    ['a date and a time', { hour: ({ instant }) => clockOf(instant) }, isTimed],
    [
      'an interval',
      { hour: ({ instant }) => intervalOf(instant, table.minutes ?? 60) },
      has(table, START) && !table.instants,
    ],
    [
      'a dated interval',
      { start: ({ instant, day }) => `${day} ${intervalOf(instant, table.minutes ?? 60)}` },
      isTimed(table) && !table.instants,
    ],
    ['a row twice', { arrange: (cells) => [...cells, cells[1]] }, !table.rowsRepeat],
    [
      'thousandths, by the heading',
      { heading: headed(kilo(table)), number: (figure) => String(figure * 1000) },
      hasPower,
    ],
    [
      'thousandths, by a column',
      { heading: unitless, arrange: beside('Unit', kilo(table)), number: (figure) => String(figure * 1000) },
      hasPower,
    ],
    ['a column of euros', { arrange: beside('Currency', 'EUR') }, hasEuros],
    ['a workbook', { workbook: {}, number: Number, date: (day) => ({ serial: serialOf(`${day}T00:00`) }) }],
    ['a workbook with prefixes', { workbook: { prefix: 'x' } }],
    ['a workbook of formulas', { workbook: {}, number: (figure) => ({ xml: `<f>Z1</f><v>${figure}</v>` }) }, hasFigure],
    [
      'a workbook’s times, 5 ms short',
      { workbook: {}, start: ({ instant }) => ({ serial: serialOf(marketText(instant).slice(0, 16)) - 5 / DAY_MS }) },
      isTimed,
    ],
  ].filter(([, , applies = true]) => (typeof applies === 'function' ? applies(table) : applies));

describe.each(Object.entries(TABLES))('a table of %s', (reader, table) => {
  const key = table.key ?? table.columns.find((column) => column[2] === FIGURE)?.[0];
  const readForm = (form = {}) => read(reader, writeTable(table, form), form.day);
  const entriesIn = (form = {}) => entriesOf(reader, writeTable(table, form), form.day);

  async function expectRows(form = {}, refusal = undefined) {
    if (refusal) return expect(causes(await readForm(form))).toEqual([refusal]);
    const entries = (await entriesIn(form)).sort((a, b) => (isTimed(table) ? a.start - b.start : 0));
    expect(entries.map((entry) => [isTimed(table) && entry.start, key && Number(entry[key])])).toEqual(
      rowsOf(table, form.day).flatMap(({ instant, figure }) =>
        (table.level ? [0, 1, 2, 3] : [0]).map((quarter) => [
          isTimed(table) && instant + quarter * 900_000,
          key && figure,
        ]),
      ),
    );
  }

  it('gives its values, zero and negative ones too', () => expectRows());

  it.each(formsOf(table))('is the same with %s', async (_, form) =>
    expect(await entriesIn(form)).toEqual(await entriesIn()),
  );

  if (isTimed(table)) {
    it('has 25 hours in autumn', () => expectRows({ ...LOCAL, day: AUTUMN }, table.refuses?.autumn));

    it('has them also when it runs backwards', () =>
      expectRows({ ...LOCAL, day: AUTUMN, rows: rowsOf(table, AUTUMN).reverse() }, table.refuses?.backwards));

    it('refuses spring’s skipped hour, unless its row is empty', async () => {
      const skipped = (filled) => (cells) => {
        const row = cells[1].map((cell, index) =>
          filled || ![FIGURE, '1', '5'].includes(table.columns[index][2]) ? cell.replace(' 00:00', ' 02:00') : '',
        );
        return [...cells, row];
      };
      await expectRows({ ...LOCAL, day: SPRING, arrange: skipped(true) }, table.refuses?.spring ?? 'skippedTime');
      await expectRows({ ...LOCAL, day: SPRING, arrange: skipped(false) });
    });
  }

  if (hasFigure(table)) {
    it('does not guess what 1,234 is', async () =>
      expect(causes(await readForm({ separator: ';', number: () => '1,234' }))).toContain('ambiguousNumber'));

    if (!table.rowsRepeat)
      it('names both rows that disagree', async () => {
        const rows = rowsOf(table);
        const { reasons } = await readForm({ rows: [...rows, { ...rows[0], figure: 9 }] });
        expect(reasons).toMatchObject([{ row: rows.length + 2, values: { other: '2' } }]);
      });
  }

  if (hasDates(table) && reader !== 'auction table')
    it('does not guess what 03/04/2026 is', async () => {
      const rows = rowsOf(table, '2026-04-03').filter(({ day }) => day === '2026-04-03');
      expect(causes(await readForm({ ...dated([2, 1, 0], '/'), rows }))).toEqual(['ambiguousDate']);
    });

  if (hasEuros(table))
    it.each([
      ['heading', { heading: headed(table.unit.replace('EUR', 'HUF')) }],
      ['column', { arrange: beside('Monedha', 'HUF') }],
    ])('refuses another currency in a %s by name', async (_, form) =>
      expect((await readForm(form)).reasons[0]).toMatchObject({ values: { currency: 'HUF' } }),
    );
});

it('settles 03/04/2026 in a table of bids by the auction’s day, and takes no other day', async () => {
  const table = 'day;hour;mw;price\n03/04/2026;1;5;2';
  for (const day of ['2026-04-03', '2026-03-04']) expect(await entriesOf('auction table', table, day)).toHaveLength(1);
  expect(causes(await read('auction table', table, '2026-05-03'))).toEqual(['otherDay']);
});

it('does not guess which 02:00 a lone bid for energy is for', async () => {
  const table = `bid,direction,start,mw,price\nA,up,${AUTUMN} 02:00,5,2`;
  expect(causes(await read('energy bids', table, AUTUMN))).toEqual(['unorderedRepeatedHour']);
});

it('never takes the end of an interval for an offset', async () =>
  expect(causes(await read('frce', `time,mw\n${DAY} 07:00-07:01,5`))).toEqual(['notATime']));

it('takes no hour for a quarter of it', async () =>
  expect(causes(await read('exchange prices', `date,hour,price_eur_mwh\n${DAY},07:00-08:00,5`))).toEqual([
    'quartersExpected',
  ]));

it('passes over a column of generating units', async () =>
  expect(await entriesOf('auction table', 'unit,mw,price\nFierza 1,5,2')).toMatchObject([{ mw: '5' }]));

describe.each(TEXTS)('%s as %s', (reader, format, text) => {
  async function expectSame(bytes) {
    const clean = await entriesOf(reader, text);
    expect(clean).not.toEqual([]);
    expect(await entriesOf(reader, bytes)).toEqual(clean);
  }

  it.each(Object.entries(ENCODINGS))('is the same with %s', (_, { encoding = 'utf-8', mark = false, lineEnd = '\n' }) =>
    expectSame(iconv.encode(text.replaceAll('\n', lineEnd), encoding, { addBOM: mark })),
  );

  it('is the same with empty lines', () => expectSame(`\n${text.replaceAll('\n', '\n\n')}\n\n`));

  if (format === 'XML')
    it('is the same with prefixes', () =>
      expectSame(text.replace(/<(\/?)(?=\w)/g, '<$1ns:').replace('xmlns=', 'xmlns:ns=')));

  if (format === 'UCTE-DEF')
    it('takes zone KS for Kosovo', async () =>
      expect((await entriesOf(reader, text))[0].buses.at(-1)).toMatchObject({ id: '_PRIZR11', zone: 'XK' }));
});

describe.each(Object.entries(CURVES))('a curve of %s', (reader, { key, series, document }) => {
  /** By the quarter-hour, since a day of prices has one length. */
  async function quartersOf(...all) {
    const entries = await entriesOf(reader, document(...all));
    return entries.flatMap(({ start, minutes, end = start + minutes * 60_000, [key]: value }) =>
      Array.from({ length: (end - start) / 900_000 }, (_, index) => [(start - at(0)) / 900_000 + index, Number(value)]),
    );
  }
  const hourOf = (hour, ...values) => [0, 1, 2, 3].map((index) => [4 * hour + index, values[index] ?? values[0]]);
  const curve = (type) => `<curveType>${type}</curveType>`;
  const gappy = [[0, 'PT15M', { 1: 50, 3: 60 }]];

  it('holds a value under A03', async () =>
    expect(await quartersOf(series(gappy, curve('A03')))).toEqual(hourOf(0, 50, 50, 60, 60)));

  it('never fills a position under A01', async () => {
    const given = series(gappy, curve('A01'));
    if (reader === 'schedule') expect(causes(await read(reader, document(given)))).toEqual(['missingPositions']);
    else
      expect(await quartersOf(given)).toEqual([
        [0, 50],
        [2, 60],
      ]);
  });

  it('keeps each length, leaves the hour between two Periods, and passes over a series with none', async () => {
    const periods = [
      [0, 'PT60M', { 1: 0 }],
      [2, 'PT15M', { 1: 1, 2: 2, 3: 3, 4: 4 }],
    ];
    const empty = series([]).replace(/>.*</, '><');
    expect(await quartersOf(empty, series(periods, curve('A03')))).toEqual([...hourOf(0, 0), ...hourOf(2, 1, 2, 3, 4)]);
  });

  it('takes a period twice only if its values agree', async () => {
    const twice = (second) =>
      series([
        [0, 'PT60M', { 1: 5 }],
        [0, 'PT60M', { 1: second }],
      ]);
    expect(await quartersOf(twice(5))).toEqual(hourOf(0, 5));
    expect(causes(await read(reader, document(twice(6))))).toEqual(['conflictingPeriod']);
  });

  const hour = (value, name, text) => series([[0, 'PT60M', { 1: value }]], `<${name}>${text}</${name}>`);
  if (reader === 'schedule')
    it('converts kWh', async () =>
      expect(await quartersOf(hour(5000, 'measurement_Unit.name', 'KWH'))).toEqual(hourOf(0, 5)));
  else
    it('refuses another currency by name', async () =>
      expect(
        (await read(reader, document(hour(5, 'currency_Unit.name', 'HUF').replace(/<(\S+)>EUR<\/\1>/, '')))).reasons,
      ).toMatchObject([{ values: { currency: 'HUF' } }]));
});

it.each(Object.entries(SCANS))(
  'tells a %s attachment by its content, and refuses one cut short',
  async (type, text) => {
    const bytes = Buffer.from(text, 'latin1');
    expect(await entriesOf('attachment', bytes)).toEqual([{ name: `sample.${type}` }]);
    expect(causes(await read('attachment', bytes.subarray(0, -2)))).toEqual(['cutOff']);
  },
);
