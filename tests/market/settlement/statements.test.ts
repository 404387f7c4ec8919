import { beforeAll, expect, it } from 'vitest';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { downloadStatement, STATEMENT_DOCUMENTS } from '@/lib/market/statements/download-statement';
import { explainPeriod } from '@/lib/market/statements/explain-period';
import { getStatement } from '@/lib/market/statements/get-statement';
import { listStatements } from '@/lib/market/statements/list-statements';
import { refusalOf, useTestMarket } from '../../support/market';
import { METER, run, save, setUpMonth, table } from '../../support/small-market';

const market = useTestMarket('2021-03-05T09:00:00Z');
const callers = {};
let draft;

const FIRST_HOUR_IN_GROUP = 14 * 24;
const listed = async (caller) => (await listStatements(caller, {})).items;
const idOf = async (caller, kind = 'account') => (await listed(caller)).find((item) => item.kind === kind).id;

async function expectHidden(caller, id) {
  const reads = [
    () => getStatement(caller, { id }),
    () => explainPeriod(caller, { id, index: FIRST_HOUR_IN_GROUP }),
    ...STATEMENT_DOCUMENTS.map((document) => () => downloadStatement(caller, { id, document, locale: 'en' })),
  ];
  for (const read of reads) expect((await refusalOf(read())).kind).toBe('notFound');
}

beforeAll(async () => {
  await setUpMonth(market.admin, '2021-02');
  draft = await run(market.admin, '2021-02');
  for (const code of ['HYDRO', 'SOLAR', 'SUPPLY']) callers[code] = await market.as('participant_viewer', code);
  callers.regulator = await market.as('regulator');
});

it('hides an unpublished run from its party and from the regulator', async () => {
  const { id } = draft.accounts.find(({ account }) => account === 'SUPPLY');
  for (const caller of [callers.SUPPLY, callers.regulator]) {
    expect(await listed(caller)).toEqual([]);
    await expectHidden(caller, id);
  }
  await publishRun(await market.as('settlement'), draft);
  expect((await getStatement(callers.SUPPLY, { id })).totals.net).toBe('-100800.00');
});

it('gives the leader the group, with each member’s share for the days of its membership', async () => {
  const id = await idOf(callers.HYDRO);
  const { members, groups, totals } = await getStatement(callers.HYDRO, { id });
  expect([groups, totals.net]).toEqual([['River'], '-16800.00']);
  expect(members.map(({ code, days, share }) => [code, days.length, share.net])).toEqual([
    ['HYDRO', 28, '134400.00'],
    ['SOLAR', 14, '-151200.00'],
  ]);
  const pointsAt = async (index) =>
    (await explainPeriod(callers.HYDRO, { id, index })).readings.map(({ point }) => point);
  expect(await pointsAt(FIRST_HOUR_IN_GROUP - 1)).toEqual(['H1']);
  expect(await pointsAt(FIRST_HOUR_IN_GROUP)).toEqual(['H1', 'S1']);
});

it('gives a member its own days and its own share, and nothing of the others', async () => {
  expect((await listed(callers.SOLAR)).map(({ kind, account }) => [kind, account])).toEqual([
    ['account', 'SOLAR'],
    ['share', 'HYDRO'],
  ]);
  const id = await idOf(callers.SOLAR, 'share');
  const explained = await explainPeriod(callers.SOLAR, { id, index: FIRST_HOUR_IN_GROUP });
  expect(explained.statement.members.map(({ code }) => code)).toEqual(['SOLAR']);
  expect(explained.line).toMatchObject({ imbalanceWh: -3_000_000n, amountEur: '-450' });
  expect([...explained.readings, ...explained.trades].map(({ party }) => party)).toEqual(['SOLAR', 'SOLAR']);
  expect((await refusalOf(downloadStatement(callers.SOLAR, { id, document: 'inputs', locale: 'en' }))).kind).toBe(
    'notFound',
  );
  await expectHidden(callers.SOLAR, await idOf(callers.HYDRO));
});

it('answers for another party’s statement as for one that does not exist', async () => {
  await expectHidden(callers.SUPPLY, await idOf(callers.HYDRO));
  await expectHidden(callers.HYDRO, await idOf(callers.SOLAR));
  await expectHidden(callers.HYDRO, 'not-an-id');
  expect((await listStatements(callers.SUPPLY, { q: 'HYDRO' })).items).toEqual([]);
  expect(await listed(callers.regulator)).toHaveLength(4);
  expect((await refusalOf(listStatements(await market.as('neighbour'), {}))).kind).toBe('forbidden');
});

it('opens a period to the values that the run read, whatever was sent since', async () => {
  await save(
    market.admin,
    'meter',
    table(METER, ['2021-02-01'], () => ['L1,0,999']),
  );
  const { readings, trades, line } = await explainPeriod(callers.SUPPLY, { id: await idOf(callers.SUPPLY), index: 0 });
  expect(readings).toMatchObject([{ point: 'L1', withdrawalWh: 111_000_000n, estimated: false }]);
  expect(trades.map(({ counterparty, energiesWh }) => [counterparty, energiesWh[0]])).toEqual([
    ['HYDRO', 100_000_000n],
    ['SOLAR', 10_000_000n],
  ]);
  expect(line.price).toEqual({
    eurPerMwh: '150',
    factor: '1.5',
    base: 'reference',
    parameter: 'shortage_short_factor',
  });
});
