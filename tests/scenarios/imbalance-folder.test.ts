import { describe, expect, test } from 'vitest';
import { utcText } from '@/lib/engine/time/market-time';
import { CALC_LIMITS, FolderRefusal } from '@/lib/formats/calc/calculation';
import { imbalance } from '@/lib/formats/calc/imbalance';
import { language } from '@/lib/platform/i18n/translator';

const HEADINGS = {
  positions: 'start,party,account,injection_mwh,withdrawal_mwh,bought_mwh,sold_mwh,up_mwh,down_mwh',
  system: 'start,minutes,reference_eur_mwh,ace_mw,state,balancing_eur_mwh,average_eur_mwh',
  settings: 'name,value',
  parameters: 'name,value,valid_from,valid_to',
};
const [T0, T1] = ['2021-02-01T00:00:00+01:00', '2021-02-01T01:00:00+01:00'];
const SYSTEM = [`${T0},60,100,-2,-1,80,`, `${T1},60,100,-2,-1,80,`];
const POSITIONS = [`${T0},A,A,2,0,0,0,0,0`];

/** A sound folder with these tables' rows in place of its own; `null` takes a file away. */
async function run(tables, locale = 'en') {
  const files = Object.entries({ system: SYSTEM, positions: POSITIONS, ...tables }).flatMap(([name, rows]) =>
    rows ? [[`${name}.csv`, Buffer.from([HEADINGS[name], ...rows, ''].join('\n'))]] : [],
  );
  return (await imbalance.run(new Map(files), language(locale))).json;
}

async function causesOf(tables, locale) {
  const error = await run(tables, locale).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FolderRefusal);
  return error.message.split('\n');
}

const netOf = async (tables) => (await run(tables)).accounts[0].net_eur;

describe('a folder', () => {
  test('needs no settings, and then has no ALL figures', async () => {
    for (const settings of [null, []]) {
      expect((await run({ settings })).accounts).toEqual([
        { account: 'A', long_mwh: '2', short_mwh: '0', credit_eur: '100.00', debit_eur: '0.00', net_eur: '100.00' },
      ]);
    }
  });

  test('that forces a rule set before its date gets that set’s enacted parameters, unless it has its own', async () => {
    expect(await netOf({ settings: ['rules,market-incentive'] })).toBe('80.00');
    expect(await netOf({ settings: ['Rules,Market-Incentive', 'knx3,"0,125"'] })).toBe('140.00');
  });

  test('may repeat a row, also with the time or a number written another way', async () => {
    const positions = [...POSITIONS, '2021-01-31T23:00:00Z,A,A,2.0,0,0,0,0,0'];
    const settings = ['eur_all,100', 'eur_all,100.00'];
    expect(await netOf({ positions, system: [...SYSTEM, SYSTEM[0]], settings })).toBe('100.00');
  });

  test('may move a party to another account, and gives each member’s own imbalance', async () => {
    const positions = [`${T0},B,B,0,5,0,0,0,0`, `${T1},B,A,0,5,0,0,0,0`, `${T1},A,A,2,0,0,0,0,0`];
    const { accounts, members, member_periods } = await run({ positions });
    expect(accounts.map((row) => [row.account, row.net_eur])).toEqual([
      ['A', '-450.00'],
      ['B', '-750.00'],
    ]);
    expect(members.map((row) => `${row.account} ${row.party} ${row.net_eur}`)).toEqual([
      'A A 300.00',
      'A B -750.00',
      'B B -750.00',
    ]);
    expect(member_periods.map((row) => [row.party, row.imbalance_mwh, row.amount_eur])).toEqual([
      ['A', '2', '300'],
      ['B', '-5', '-750'],
    ]);
  });

  test('rounds a provider’s services once, even across two accounts', async () => {
    const positions = [`${T0},A,A,0.00004,0,0,0,1,0`, `${T1},A,G,0.00004,0,0,0,1,0`];
    expect((await run({ positions })).providers).toMatchObject([{ party: 'A', credit_eur: '0.01' }]);
  });
});

describe('a folder is refused, with the file, the row and the cause', () => {
  test.each([
    [{ settings: ['eur_al,100'] }, /^settings.csv: Row 2: “eur_al” is not a known name/],
    [{ settings: ['constructor,1'] }, /^settings.csv: Row 2: “constructor” is not a known name/],
    [{ settings: ['rules,final'] }, /^settings.csv: Row 2: rules cannot be “final”/],
    [{ settings: ['eur_all,0'] }, /^settings.csv: Row 2: eur_all cannot be “0”/],
    [{ settings: ['knx1,0.1234567'] }, /^settings.csv: Row 2: knx1 .* 6 decimal places/],
    [{ settings: ['eur_all,100', 'eur_all,101'] }, /^settings.csv: Row 3: .*another value.*row 2 of settings.csv/],
    [{ settings: ['knx1,1'], parameters: ['knx1,0,2021-02-01,'] }, /^parameters.csv: Row 2: .*row 2 of settings.csv/],
    [{ parameters: ['knx1,1,,2021-02-01', 'knx1,0,2021-02-01,'] }, /^parameters.csv: Row 3: .*another value/],
    [{ parameters: ['knx1,1,2021-02-02,2021-02-01'] }, /^parameters.csv: Row 2: .*before the first/],
    [{ parameters: ['eur_all,100,,'] }, /^parameters.csv: Row 2: .*Give it in settings.csv/],
    [{ settings: ['period_minutes,15'], system: [SYSTEM[0]] }, /^system.csv: Row 2: .*period_minutes is set to 15/],
    [{ system: null }, /^system.csv: The folder lacks this file/],
    [{ positions: [] }, /^positions.csv: /],
    [{ system: [...SYSTEM, `${T0},60,101,-2,-1,80,`] }, /^system.csv: Row 4: .*twice with different values, in row 2/],
    [{ system: [...SYSTEM, '2021-02-01T00:45:00+01:00,15,1,1,,,'] }, /^system.csv: Row 4: .*overlaps that of row 2/],
    [{ system: [`${T0},30,100,-2,,,`] }, /^system.csv: Row 2: .*15 or 60 minutes/],
    [{ system: [...SYSTEM, '2021-02-01T05:15:00+01:00,60,1,1,,,'] }, /^system.csv: Row 4: .*cannot start at/],
    [{ system: [`${T0},60,100,,-1,80,`] }, /^system.csv: Row 2: .*“interim”.*ace_mw/],
    [{ settings: ['rules,market'], system: [`${T0},60,,,2,80,`] }, /^system.csv: Row 2: .*average_eur_mwh/],
    [{ system: [`${T0},60,100,-2,3,80,`] }, /^system.csv: Row 2, .*state/],
    [{ system: [`${T0},60,100.001,-2,,,`] }, /^system.csv: Row 2, .*reference_eur_mwh.*decimal places/],
    [{ positions: [`${T0},A,A,0.0000001,0,0,0,0,0`] }, /^positions.csv: Row 2, .*injection_mwh.*decimal places/],
    [{ positions: [`${T0},A,A,0,-1,0,0,0,0`] }, /^positions.csv: Row 2, .*withdrawal_mwh.*“-1”/],
    [{ positions: [`${T0},A,A,0,0,,0,0,0`] }, /^positions.csv: Row 2, .*bought_mwh.*A value is needed/],
    [{ positions: [`${T0},A,A,1000001,0,0,0,0,0`] }, /^positions.csv: Row 2, .*limit/],
    [{ positions: ['2021-02-02T00:00:00+01:00,A,A,1,0,0,0,0,0'] }, /^positions.csv: Row 2: system.csv has no row/],
    [{ positions: [...POSITIONS, `${T0},A,A,3,0,0,0,0,0`] }, /^positions.csv: Row 3: .*different values, in row 2/],
    [{ positions: [...POSITIONS, `${T0},A,G,2,0,0,0,0,0`] }, /^positions.csv: Row 3: A is in the account G .* row 2/],
  ])('for %j', async (tables, cause) => {
    expect(await causesOf(tables)).toEqual([expect.stringMatching(cause)]);
    expect(await causesOf(tables, 'sq')).not.toEqual(await causesOf(tables));
  });

  test('for all its faults at once', async () => {
    const causes = await causesOf({
      settings: ['colour,blue'],
      system: [...SYSTEM, `${T1},60,7,7,,,`],
      positions: [`${T0},A,A,x,0,0,0,0,0`, '2021-03-01T00:00:00+01:00,A,A,1,0,0,0,0,0'],
    });
    expect(causes.map((cause) => /^\S+ Row \d/.exec(cause)[0])).toEqual([
      'settings.csv: Row 2',
      'system.csv: Row 4',
      'positions.csv: Row 2',
      'positions.csv: Row 3',
    ]);
  });

  test('with a count of the faults that are too many to list', async () => {
    const causes = await causesOf({ positions: Array(250).fill(`${T0},A,A,-1,0,0,0,0,0`) });
    expect([causes.length, causes.at(-1)]).toEqual([201, expect.stringContaining('50')]);
  });
});

describe('a limit is named before any other fault', () => {
  const quarters = (count) =>
    Array.from({ length: count }, (_, index) => `${utcText(Date.parse(T0) + index * 900_000)},15,1,1,1,1,1`);
  const settings = ['colour,blue'];

  test('for too many periods', async () => {
    const causes = await causesOf({ settings, system: quarters(CALC_LIMITS.maxPeriods + 1) });
    expect(causes).toEqual([expect.stringMatching(/^system.csv: .*limit of 35136/)]);
  });

  test('for too many parties over those periods', async () => {
    const positions = Array.from({ length: 5_001 }, (_, index) => `${T0},P${index},G,1,0,0,0,0,0`);
    const causes = await causesOf({ settings, positions, system: quarters(1_000) });
    expect(causes).toEqual([expect.stringMatching(/^positions.csv: .*limit of 5000000/)]);
  });
});
