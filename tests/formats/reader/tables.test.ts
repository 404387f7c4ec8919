import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { mappingSchema } from '@/lib/formats/mapping';
import { readSeries } from '@/lib/formats/series/read-series';
import { file, noteCodes, priceValues, problemsOf, series } from './files';

const CLEAN = 'point,start,injection_mwh,withdrawal_mwh\nÇermë,2026-01-31 00:00,1234.5,0\nÇermë,2026-01-31 01:00,0,2\n';
const READINGS = ['Çermë 2026-01-30T23:00:00Z 60 1234.5 0', 'Çermë 2026-01-31T00:00:00Z 60 0 2'];
const priced = (...values) => ['start;price', ...values.map((value, hour) => `2026-01-31 0${hour}:00;${value}`)];

describe('the same table, saved another way', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'UTF-8 with a mark': `\ufeff${CLEAN}`,
      'UTF-16 with a mark': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
      'UTF-16BE without one': iconv.encode(CLEAN, 'utf-16be'),
      'Windows-1250': iconv.encode(CLEAN, 'windows-1250'),
      'decomposed accents': CLEAN.normalize('NFD'),
      semicolons: CLEAN.replaceAll(',', ';').replace('1234.5', '1.234,5'),
      tabs: CLEAN.replaceAll(',', '\t').replace('1234.5', '1\u00a0234,5'),
      'a sep line': `sep=;\r\n${CLEAN.replaceAll(',', ';')}`,
      'quoted cells': CLEAN.replace(/[^,\n]+/g, '"$&"')
        .replace('1234.5', '1,234.5')
        .replaceAll('","', '", "'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n').trim(),
      'a title and empty rows': `Readings, January\nDate,2026-02-01\n\n${CLEAN.replaceAll('\n', '\n,,,\n\n')}`,
      'a total and repeated headings': `${CLEAN}${CLEAN}Total,,1234.5,2`,
      'a row of units': CLEAN.replaceAll('_mwh', '')
        .replace('\n', '\n,,kWh,Wh\n')
        .replace('1234.5', '1234500')
        .replace(',2\n', ',2000000\n'),
      'units in cells': CLEAN.replace('1234.5', '1234.5 MWh').replace(',2\n', ',2000 kWh\n'),
      'a unit in the title': `Values in kWh\n${CLEAN.replaceAll('_mwh', '').replace('1234.5', '1234500').replace(',2\n', ',2000\n')}`,
      'Albanian, in another order':
        'TËRHEQJA (kWh);Ora;Injektimi [MWh];Pika e matjes;Data\n0;H00;1234,5; Çermë ;31.01.2026\n2000;H01;;Çermë;31.01.2026',
    }),
  )('%s', async (_, content) => expect(await series('meter', content)).toEqual(READINGS));

  test('quoted cells and line ends survive the edges of chunks', async () => {
    const rows = Array.from({ length: 9000 }, (_, index) => `"P,${index}",2026-01-31 00:00,60,"a\r\nb",${index}`);
    const read = await readSeries('meter', file(['point,start,minutes,remark,injection_mwh', ...rows].join('\r\n')));
    expect(read.days.map(({ subject, channels, rows }) => `${subject} ${channels[0][0]} ${rows[0]}`)).toEqual(
      rows.map((_, index) => `P,${index} ${index * 1e6} ${index + 2}`),
    );
  });

  test('a letter on which the code pages differ is asked about', async () => {
    const content = iconv.encode(CLEAN.replaceAll('Çermë', 'Čačak'), 'windows-1250');
    expect(await problemsOf('meter', content)).toMatchObject([{ code: 'ambiguousEncoding', row: 2, ask: 'encoding' }]);
    expect((await series('meter', content, { encoding: 'windows-1250' }))[0]).toMatch(/^Čačak/);
  });
});

describe('numbers', () => {
  test('zero and negative prices are values, however they are written', async () =>
    expect(
      await priceValues(priced('0', '-0.00', '−5.5', '(2.5)', '3-', '1.2E+2', '€7', '78.180000000000007')),
    ).toEqual(['0', '0', '-5.5', '-2.5', '-3', '120', '7', '78.18']));

  test('1,234 is settled by another number, by the mapping, or asked about once', async () => {
    expect(await priceValues(priced('1,234', '2.5'))).toEqual(['1234', '2.5']);
    expect(await priceValues(priced('1,230', '2,5'))).toEqual(['1.23', '2.5']);
    expect(await priceValues(priced('1,234'), { decimalMark: '.' })).toEqual(['1234']);
    expect(await problemsOf('prices', priced('1,234', '2,345', '7'))).toMatchObject([
      { code: 'ambiguousNumber', row: 2, ask: 'decimalMark' },
    ]);
  });

  test('every faulty row is listed with its column', async () => {
    const problems = await problemsOf('prices', priced('1.5', 'abc', '2,5', '1.239', '1e9', '#REF!', '1.2.3'));
    expect(problems.map(({ row, column, code }) => `${row} ${column} ${code}`)).toEqual([
      '3 price notANumber',
      '4 price otherDecimalMark',
      '5 price tooManyPlaces',
      '6 price numberTooLarge',
      '7 price errorCell',
      '8 price notANumber',
    ]);
    expect(problems[0].text).toBe('Row 3, column “price”: “abc” is not a number.');
  });

  test.each([
    ['start,Price (HUF/MWh)\n2026-01-31 00:00,5', 'HUF'],
    ['start,all_mwh\n2026-01-31 00:00,5', 'ALL'],
    ['start,price,currency\n2026-01-31 00:00,5,JPY', 'JPY'],
    ['Prices in RSD\nstart,price\n2026-01-31 00:00,5', 'RSD'],
    ['start,price\n2026-01-31 00:00,$5', 'USD'],
  ])('another currency is refused by name: %j', async (content, currency) =>
    expect(await problemsOf('prices', content)).toMatchObject([{ code: 'otherCurrency', values: { currency } }]),
  );

  test('power becomes energy by the length of the period', async () => {
    const content =
      'point,start,injection (MW)\nP,2026-01-31 00:00,10\nP,2026-01-31 00:15,2\nQ,2026-01-31 00:00,10\nQ,2026-01-31 01:00,2';
    expect((await series('meter', content)).map((text) => text.slice(23))).toEqual([
      '15 2.5 0',
      '15 0.5 0',
      '60 10 0',
      '60 2 0',
    ]);
  });
});

describe('energies', () => {
  const meter = (...rows) => [
    'point,start,injection_mwh,withdrawal_mwh',
    ...rows.map((row, hour) => `P,2026-01-31 0${hour}:00,${row}`),
  ];

  test('one empty cell is zero, two are a missing period', async () => {
    expect((await series('meter', meter('1,', ',', '0,0'))).map((text) => text.slice(13))).toEqual([
      '23:00:00Z 60 1 0',
      '01:00:00Z 60 0 0',
    ]);
    expect((await readSeries('meter', file(meter('1,', ',')))).notes).toContainEqual({
      code: 'emptyPeriods',
      values: { count: '1' },
    });
  });

  test.each([
    ['-1,0', 'negativeEnergy'],
    ['0.0000001,0', 'finerThanWh'],
    ['N/A,1', 'notANumber'],
    ['1,5,0', 'extraCells'],
    ['1,5,', 'extraCells'],
    ['1', 'missingCells'],
    ['1,"2', 'brokenQuotes'],
  ])('%s is refused', async (row, code) =>
    expect(await problemsOf('meter', meter('1,0', row))).toMatchObject([{ code, row: 3 }]),
  );

  test('a misspelt heading is not taken for an absent column', async () => {
    const content = 'point,start,injection_mwh,withdrawl_mwh\nP,2026-01-31 00:00,1,2';
    expect(await problemsOf('meter', content)).toMatchObject([{ code: 'unrecognisedEnergy', ask: 'columns' }]);
    expect(await series('meter', content, { columns: { withdrawal_mwh: 'withdrawl_mwh' } })).toEqual([
      'P 2026-01-30T23:00:00Z 60 1 2',
    ]);
    expect(await series('meter', content, { columns: { withdrawal_mwh: null } })).toEqual([
      'P 2026-01-30T23:00:00Z 60 1 0',
    ]);
  });

  test('a period given twice counts once if it agrees, and otherwise both rows are named', async () => {
    const twice = (value) => [...meter('1,0', '2,0'), '', `P,2026-01-30T23:00Z,${value},0`];
    expect(await series('meter', twice('1.0'))).toHaveLength(2);
    expect(noteCodes(await readSeries('meter', file(twice('1'))))).toContain('duplicates');
    expect((await problemsOf('meter', twice('3')))[0].text).toMatch(/in row 2 and row 5/);
  });

  test('positions are kept by counterparty, and a party may be called TOTAL', async () =>
    expect(
      await series(
        'positions',
        'party,counterparty,start,bought_mwh\nTOTAL,b,2026-01-31 00:00,1\nTOTAL,,2026-01-31 00:00,2',
      ),
    ).toEqual(['TOTAL b 2026-01-30T23:00:00Z 60 1 0', 'TOTAL 2026-01-30T23:00:00Z 60 2 0']));
});

test('the system’s state needs its prices, and stands in each quarter of its hour', async () => {
  const system = (row) => `start,minutes,state,balancing_eur_mwh,average_eur_mwh\n2026-01-31 00:00,60,${row}`;
  expect(await series('system', system('−1,50,'))).toEqual(
    ['00', '15', '30', '45'].map((minute) => `2026-01-30T23:${minute}:00Z 15 -1 50 -`),
  );
  const codes = await Promise.all(
    ['2,50,', '3,50,', '1,,', ',50,'].map(async (row) => (await problemsOf('system', system(row)))[0].code),
  );
  expect(codes).toEqual(['averageNeeded', 'notAChoice', 'emptyCell', 'emptyCell']);
});

describe('an unknown layout', () => {
  const WIDE = 'Raport ditor\nKur;Hyrje;Dalje;Gabim\n2026-01-31 00:00;1,5;2;-3\n2026-01-31 01:00;0;4;5';
  const seriesColumns = [
    { column: 'Hyrje', subject: 'X', field: 'injection_mwh' },
    { column: 'Dalje', subject: 'Y', field: 'withdrawal_mwh' },
  ];

  test('shows its headings, and keeps its signature once mapped', async () => {
    const unknown = await readSeries('meter', file(WIDE));
    expect(unknown.problems.map(({ ask }) => ask)).toEqual(['columns', 'columns', 'columns']);
    expect(unknown.layout).toMatchObject({
      headings: ['Kur', 'Hyrje', 'Dalje', 'Gabim'],
      sample: [['2026-01-31 00:00', '1,5', '2', '-3'], expect.anything()],
    });
    const mapped = await readSeries('meter', file(WIDE), { columns: { start: 'Kur' }, seriesColumns });
    expect(mapped.layout.signature).toBe(unknown.layout.signature);
    expect((await readSeries('meter', file(WIDE), mappingSchema.parse(mapped.layout.applied))).days).toEqual(
      mapped.days,
    );
  });

  test('is read by column, by constant or as a wide table', async () => {
    expect(
      (await series('meter', WIDE, { columns: { start: 'Kur' }, seriesColumns })).map(
        (text) => text[0] + text.slice(25),
      ),
    ).toEqual(['X 1.5 0', 'X 0 0', 'Y 0 2', 'Y 0 4']);
    const mapping = { columns: { start: 'Kur', injection_mwh: 'Dalje' }, constants: { point: 'Z' }, energyUnit: 'kWh' };
    expect((await series('meter', WIDE, mapping))[0]).toBe('Z 2026-01-30T23:00:00Z 60 0.002 0');
    expect((await series('ace', WIDE, { columns: { start: 'Kur', ace_mw: 'Gabim' } }))[3]).toBe(
      '2026-01-30T23:45:00Z 15 -3',
    );
  });

  test('two columns for one field are asked about', async () => {
    const content = 'start,price,price\n2026-01-31 00:00,1,2';
    expect(await problemsOf('prices', content)).toMatchObject([{ code: 'ambiguousColumn', ask: 'columns' }]);
    expect(await priceValues(content, { columns: { eur_mwh: 'price (C)' } })).toEqual(['2']);
  });
});

test('a row of units belongs to the headings, and a title with two units is asked about', async () => {
  expect(await priceValues('Prices\nstart,eur_mwh\n,€\n2026-01-31 00:00,5')).toEqual(['5']);
  const content = ',,kWh,MWh\npoint,start,injection,withdrawal\nP,2026-01-31 00:00,1,2';
  expect(await problemsOf('meter', content)).toMatchObject([{ code: 'ambiguousUnit', ask: 'energyUnit' }]);
});
