import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { totalsInAll } from '@/lib/engine/imbalance/totals';
import { imbalance } from '@/lib/formats/calc/imbalance';
import { statementInputs } from '@/lib/formats/statement/inputs';
import { language } from '@/lib/platform/i18n/translator';
import { makeStatement } from './make-statement';

const group = makeStatement();
const filesOf = (data) => new Map(Object.entries(unzipSync(statementInputs(data))));
const calculate = async (files) => (await imbalance.run(files, language('en'))).json;
const linesOf = (files, name) => strFromU8(files.get(name)).trim().split('\r\n');
const inEur = ({ credit, debit, net }) => ({ credit_eur: credit, debit_eur: debit, net_eur: net });

test.each([
  ['a group that gains a member', group],
  ['the same by the quarter-hour', makeStatement({ minutes: 15 })],
  ['that member before it joined', makeStatement({ account: 'QYTET' })],
])('calc gives the statement of %s, across a change of rules and of parameters', async (_, data) => {
  const { accounts, members, providers, periods } = await calculate(filesOf(data));
  const { credit, debit } = totalsInAll(data.totals, '97.43');
  expect(accounts).toMatchObject([
    { account: data.account.code, ...inEur(data.totals), credit_all: credit, debit_all: debit },
  ]);
  expect(periods.map((row) => row.amount_eur)).toEqual(data.lines.map((line) => line.amountEur));
  const byCode = data.members.toSorted((a, b) => (a.code < b.code ? -1 : 1));
  expect(members).toMatchObject(byCode.map(({ code, share }) => ({ party: code, ...inEur(share) })));
  expect(providers).toMatchObject(byCode.flatMap(({ services }) => (services ? inEur(services) : [])));
});

test('what holds all month is a setting, and what changes is dated', async () => {
  const files = filesOf(group);
  expect(linesOf(files, 'settings.csv')).toEqual(
    expect.arrayContaining(['eur_all,97.43', 'shortage_short_factor,1.75', 'knx1,0.95']),
  );
  expect(linesOf(files, 'parameters.csv').slice(1)).toEqual([
    'rules,interim,2026-10-01,2026-10-15',
    'rules,market-incentive,2026-10-16,2026-10-31',
    'knx2,0.2,2026-10-01,2026-10-19',
    'knx2,0.2,2026-10-27,2026-10-31',
    'knx2,0.35,2026-10-20,2026-10-26',
  ]);
  files.delete('parameters.csv');
  expect((await calculate(files)).accounts[0].net_eur).not.toBe(group.totals.net);
});

test('a month without changes has no dated parameters, and names its rules', () => {
  const files = filesOf({ ...group, parameters: group.parameters.filter(({ validTo }) => validTo === null) });
  expect([...files.keys()]).toEqual(['positions.csv', 'system.csv', 'settings.csv']);
  expect(linesOf(files, 'settings.csv')).toContain('rules,market-incentive');
});

test('only the account’s own members are in it, and only for their days in it', () => {
  const lines = linesOf(filesOf(group), 'positions.csv').slice(1);
  expect(new Set(lines.map((line) => line.split(',')[1]))).toEqual(new Set(['LUMI', 'DIELL', 'QYTET']));
  expect(lines.find((line) => line.includes('QYTET'))).toMatch(/^2026-10-11T00:00:00\+02:00,QYTET,LUMI,/);
});

test('a share has no inputs', () => {
  expect(() => statementInputs(makeStatement({ share: 'DIELL' }))).toThrow(/share/);
});
