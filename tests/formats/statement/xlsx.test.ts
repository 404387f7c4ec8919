import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { totalsInAll } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { statementXlsx } from '@/lib/formats/statement/xlsx';
import { language } from '@/lib/platform/i18n/translator';
import { makeStatement, NAMES } from './make-statement';
import { readWorkbook, recalculate } from './read-workbook';

const group = makeStatement();
const workbookOf = async (data, locale = 'en') => readWorkbook(await statementXlsx(data, language(locale)));

const figures = ({ credit, debit, net }) => [credit, debit, net].map(Number);
const columnOf = (rows, heading) => rows.slice(1).map((row) => row[rows[0].indexOf(heading)]);

test.each([
  ['a group', 'en', group, ['Summary', 'Periods', 'Members', 'Services']],
  ['a group', 'sq', group, ['Përmbledhje', 'Periudhat', 'Anëtarët', 'Shërbimet']],
  ['a share', 'en', makeStatement({ share: 'DIELL' }), ['Summary', 'Periods']],
  [
    'quarters with no rate',
    'en',
    makeStatement({ account: 'TJETER', minutes: 15, rate: null }),
    ['Summary', 'Periods'],
  ],
])('for %s (%s) every formula gives its stored result', async (_, locale, data, names) => {
  const sheets = await workbookOf(data, locale);
  expect(Object.keys(sheets)).toEqual(names);
  const values = recalculate(sheets);
  const formulas = names.flatMap((name) =>
    sheets[name].flatMap((row, y) =>
      row.flatMap((cell, x) => (cell.formula ? { ...cell, got: values[name][y][x] } : [])),
    ),
  );
  expect(formulas.length).toBeGreaterThan(data.lines.length * 3);
  expect(formulas.filter(({ value, got }) => !(Math.abs(value - got) < 1e-7))).toEqual([]);
  const own = values[names[0]].find((row) => row[0] === data.party.name && typeof row[1] === 'number');
  expect(own.slice(1, 4)).toEqual(figures(data.totals));
});

test('the formulas reproduce each period, and the totals of the account, its members and its services', async () => {
  const { Summary, Periods } = recalculate(await workbookOf(group));
  const near = (values) => values.map((value) => expect.closeTo(Number(value), 7));
  expect(columnOf(Periods, 'Imbalance (MWh)')).toEqual(near(group.lines.map((line) => mwhText(line.imbalanceWh))));
  expect(columnOf(Periods, 'Price (EUR/MWh)')).toEqual(near(group.lines.map((line) => line.price.eurPerMwh)));
  expect(columnOf(Periods, 'Amount (EUR)')).toEqual(near(group.lines.map((line) => line.amountEur)));

  const totals = [group.totals, ...group.members.map(({ share }) => share), group.members[0].services];
  expect(Summary.filter((row) => typeof row[6] === 'number').map((row) => row.slice(1, 7))).toEqual(
    totals.map((eur) => [...figures(eur), ...figures(totalsInAll(eur, '97.43'))]),
  );
});

test('a changed reading turns the side and the price, and reaches the totals', async () => {
  const sheets = await workbookOf(group);
  const place = group.lines.findIndex(({ side, prices }) => side === 'long' && Number(prices.short.factor) > 1);
  const withdrawal = sheets.Periods[0].findIndex(({ value }) => value === 'Withdrawal (MWh)');
  sheets.Periods[place + 1][withdrawal].value += 1000;
  const { Summary, Periods } = recalculate(sheets);
  const { prices, imbalanceWh } = group.lines[place];
  expect(columnOf(Periods, 'Price (EUR/MWh)')[place]).toBeCloseTo(Number(prices.short.eurPerMwh), 7);
  const owed = (1000 - Number(mwhText(imbalanceWh))) * prices.short.eurPerMwh;
  expect(Summary.find((row) => typeof row[6] === 'number')[2]).toBeCloseTo(Number(group.totals.debit) + owed, 1);
});

test('a name that looks like a formula stays text', async () => {
  const { Summary } = await workbookOf(group);
  expect(Summary.flat().filter(({ value }) => value === NAMES.QYTET)).toEqual([{ value: NAMES.QYTET }]);
});

test('a preliminary figure with no periods yet is marked, and sums to zero', async () => {
  const totals = { credit: '0.00', debit: '0.00', net: '0.00', longWh: 0n, shortWh: 0n };
  const data = makeStatement({ account: 'TJETER', preliminary: true, lines: [], totals });
  const { Summary } = recalculate(await workbookOf(data));
  expect(Summary.flat().join(' ')).toContain('A preliminary figure');
  expect(Summary.find((row) => typeof row[6] === 'number').slice(1)).toEqual(Array(8).fill(0));
});

test('the headings of the periods are frozen', async () => {
  const sheet = unzipSync(await statementXlsx(group, language('en')))['xl/worksheets/sheet2.xml'];
  expect(/<pane [^>]*>/.exec(strFromU8(sheet))[0]).toMatch(/(?=.*ySplit="1")(?=.*state="frozen")/);
});
