import { expect, test } from 'vitest';
import { prices, priceValues, problemsOf, workbook } from './files';

const HEADINGS = ['start', 'price'];
const JANUARY_31 = 46053;
const ROWS = [HEADINGS, [{ serial: JANUARY_31 }, 1.5], [{ serial: JANUARY_31 + 1 / 24 }, -2]];
const POINTS = ['2026-01-30T23:00:00Z 60 1.5', '2026-01-31T00:00:00Z 60 -2'];

test.each(
  Object.entries({
    plain: workbook({ A: ROWS }),
    'prefixed elements': workbook({ A: ROWS }, { prefix: 'x' }),
    'cells without addresses': workbook({ A: ROWS }, { addresses: false }),
    'a time 5 ms short': workbook({ A: ROWS.with(2, [{ serial: JANUARY_31 + (3600 - 0.005) / 86400 }, -2]) }),
    'days from 1904, formatted or not': workbook(
      { A: [HEADINGS, [{ serial: 44591 }, 1.5], [44591 + 1 / 24, -2]] },
      { from1904: 'true' },
    ),
    'date and time apart': workbook({
      A: [
        ['date', 'time', 'price'],
        [{ serial: JANUARY_31 }, { serial: 0 }, 1.5],
        [JANUARY_31, 1 / 24, -2],
      ],
    }),
    'text cells': workbook({ A: [HEADINGS, ['31.01.2026 00:00', '1,5'], ['31.01.2026 01:00', '-2']] }),
    'a later sheet': workbook({ Notes: [['About', 'this file']], Empty: [], A: ROWS }),
  }),
)('%s', async (_, bytes) => expect(await prices(bytes)).toEqual(POINTS));

test('a stored result counts, and the noise of floating point does not', async () => {
  const cells = ['<f>1-1</f><v>0</v>', '<v>78.180000000000007</v>', '<f>100.1-100</f><v>9.9999999999994316E-2</v>'];
  const rows = cells.map((xml, hour) => [`2026-01-31 0${hour}:00`, { xml }]);
  expect(await priceValues(workbook({ A: [HEADINGS, ...rows] }))).toEqual(['0', '78.18', '0.1']);
});

test.each([true, false])(
  'an error, an uncalculated formula or a date never counts as a reading (addresses: %s)',
  async (addresses) => {
    const cells = [{ attributes: 't="e"', xml: '<v>#DIV/0!</v>' }, { xml: '<f>A1</f>' }, { serial: JANUARY_31 }];
    const rows = cells.map((cell, hour) => ['P', `2026-01-31 0${hour}:00`, 1, cell]);
    const bytes = workbook(
      { A: [['point', 'start', 'injection_mwh', 'withdrawal_mwh'], ...rows] },
      { addresses, firstRow: 4 },
    );
    expect((await problemsOf('meter', bytes)).map(({ row, code }) => `${row} ${code}`)).toEqual([
      '5 errorCell',
      '6 uncalculatedFormula',
      '7 notANumber',
    ]);
  },
);

test('two sheets with such a table are asked about', async () => {
  const bytes = workbook({ A: ROWS.slice(0, 2), B: ROWS });
  expect(await problemsOf('prices', bytes)).toMatchObject([{ code: 'ambiguousSheet', ask: 'sheet' }]);
  expect(await problemsOf('prices', bytes, { sheet: 'C' })).toMatchObject([{ code: 'unknownSheet', ask: 'sheet' }]);
  expect(await prices(bytes, { sheet: 'B' })).toEqual(POINTS);
});

test('a digit changed inside the archive is noticed', async () => {
  const bytes = Buffer.from(workbook({ A: ROWS }));
  bytes.write('7', bytes.indexOf('1.5</v>'));
  expect(await problemsOf('prices', bytes)).toMatchObject([{ code: 'damagedWorkbook' }]);
});

test('a matrix of hours and days finds its years across New Year and leaves volumes out', async () => {
  const matrix = (title) =>
    workbook({
      Hourly: [
        [title],
        ['Hours', '', 'Wed 31/12', 'Thu 01/01'],
        ['H1', 'EUR/MWh', 10, 20],
        ['H1', 'MWh', 3000, 3100],
        ['H2', 'EUR/MWh', 11, 21],
        ['H2', 'MWh', 3000, 3100],
      ],
    });
  expect(await prices(matrix('2026-01-01'))).toEqual([
    '2025-12-30T23:00:00Z 60 10',
    '2025-12-31T00:00:00Z 60 11',
    '2025-12-31T23:00:00Z 60 20',
    '2026-01-01T00:00:00Z 60 21',
  ]);
  expect(await problemsOf('prices', matrix('Prices'))).toMatchObject([{ code: 'missingYear' }]);
});

test('a matrix may have its hours across', async () => {
  const hours = Array.from({ length: 24 }, (_, index) => String(index + 1));
  expect(await priceValues([`Data;${hours.join(';')}`, `31.01.2026;${hours.join(';')}`])).toEqual(hours);
});
