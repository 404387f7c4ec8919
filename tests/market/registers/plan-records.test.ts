import { beforeAll, describe, expect, test } from 'vitest';
import { getProfile } from '@/lib/market/registers/read-profiles';
import { listPoints } from '@/lib/market/registers/read-points';
import { listRates } from '@/lib/market/registers/rates';
import { refusalOf, useTestMarket } from '../../support/market';
import { importRecords, importTable } from './tables';

const market = useTestMarket('2026-10-15T08:00:00Z');
const table = (kind, ...lines) => importTable(market, kind, ...lines);
const party = (code) => market.db.party.findUniqueOrThrow({ where: { code } });
const shape = (start, factor, hours = 24) =>
  Array.from({ length: hours }, (_, hour) => `${start},${String(hour).padStart(2, '0')}:00,${factor}`);

const PARTIES = [
  'code,name,kind,nipt,eic,provider,valid_from,valid_to',
  'LUMI,Lumi Energji,generator,K11111111A,10XAL-KESH-----J,yes,2026-01-01,',
  'DRITA,Drita,supplier,K22222222B,,no,2026-01-01,',
  'ERA,Era,trader,,,no,2026-01-01,',
  'SHKURT,Shkurt,trader,,,no,2026-03-01,2026-06-30',
];

beforeAll(async () => {
  expect((await table('parties', ...PARTIES)).counts).toEqual([4, 0, 0]);
  await table('profiles', 'profile,hour,factor', ...shape('FLAT', 1));
});

describe('parties', () => {
  test('the same table again changes nothing', async () => {
    expect(await table('parties', ...PARTIES)).toMatchObject({ counts: [0, 0, 4], faults: [] });
  });

  test('an absent column keeps what is stored, and an empty cell clears it', async () => {
    await table('parties', 'code,name,kind,eic,valid_from', 'LUMI,Lumi sh.a.,generator,,2026-01-01');
    expect(await party('LUMI')).toMatchObject({ name: 'Lumi sh.a.', nipt: 'K11111111A', provider: true, eic: null });
  });

  test('without a layout, a column that is empty throughout clears nothing', async () => {
    const values = { code: 'DRITA', name: 'Drita', kind: 'supplier', nipt: '', valid_from: '2026-01-01' };
    expect((await importRecords(market, 'parties', [{ row: 2, values }])).counts).toEqual([0, 0, 1]);
  });

  test('two parties can exchange their NIPTs', async () => {
    await table(
      'parties',
      'code,name,kind,nipt,valid_from',
      'LUMI,Lumi,generator,K22222222B,2026-01-01',
      'DRITA,Drita,supplier,K11111111A,2026-01-01',
    );
    expect([(await party('LUMI')).nipt, (await party('DRITA')).nipt]).toEqual(['K22222222B', 'K11111111A']);
  });

  test('every fault is listed with its row and field, and the plan cannot be applied', async () => {
    const { faults, texts, apply } = await table(
      'parties',
      'code,name,kind,nipt,eic,valid_from',
      'A,A,trader,K123,10XAL-KESH-----K,2026-01-01',
      'B,B,trader,K11111111A,,2026-01-01',
      'lumi,C,trader,,,2026-01-01',
      'D,D,trader,L33333333C,,2026-01-01',
      'E,E,trader,l33333333c,,2026-01-01',
      'F/1,F,trader,,,2026-01-01',
      'd,G,trader,,,2026-01-01',
    );
    expect(faults).toEqual([
      '2 nipt nipt',
      '2 eic eic',
      '3 nipt identifierTaken',
      '4 code caseOnly',
      '6 nipt identifierTaken',
      '7 code code',
      '8 code caseOnly',
    ]);
    expect(texts).toContain('L33333333C belongs to D (row 5).');
    expect((await refusalOf(apply(null))).reasons).toHaveLength(7);
    expect(await market.db.party.count()).toBe(4);
  });
});

describe('memberships', () => {
  const HEAD = 'group,group_name,party,leader,valid_from,valid_to';

  test('are added with their group, and updated by party, group and first day', async () => {
    const rows = [HEAD, 'G1,Veriu,LUMI,yes,2026-01-01,', 'G1,,DRITA,no,2026-02-01,'];
    expect((await table('memberships', ...rows)).counts).toEqual([2, 0, 0]);
    expect((await table('memberships', ...rows)).counts).toEqual([0, 0, 2]);
    // The new membership stands first, and is sound only because the next row ends the old one.
    const moved = await table('memberships', HEAD, 'G2,,DRITA,yes,2026-07-01,', 'G1,,DRITA,no,2026-02-01,2026-06-30');
    expect(moved).toMatchObject({ counts: [1, 1, 0], faults: [] });
    expect(await market.db.balancingGroup.findMany({ orderBy: { code: 'asc' } })).toMatchObject([
      { name: 'Veriu' },
      { name: 'G2' },
    ]);
  });

  test('every fault is listed', async () => {
    const { faults, texts } = await table(
      'memberships',
      HEAD,
      'G3,One,NOBODY,no,2026-01-01,',
      'G3,Other,LUMI,no,2026-05-01,2026-05-31',
      'G1,,ERA,yes,2026-01-01,2026-03-31',
      'G3,,ERA,no,2026-03-31,',
      'g1,,SHKURT,no,2026-02-01,',
    );
    expect(faults).toEqual([
      '2 party unknownParty',
      '3 group_name disagree',
      '3 valid_from twoGroups',
      '4 leader twoLeaders',
      '5 valid_from twoGroups',
      '6 group caseOnly',
      '6 valid_from outsideRegistration',
      '6 valid_to outsideRegistration',
    ]);
    expect(texts[4]).toContain('ERA is in the group G1 from 1 January 2026 until 31 March 2026 (row 4).');
  });
});

describe('profiles', () => {
  const HEAD = 'profile,month,day_type,hour,factor';

  test('a table replaces its own shapes, keeps the others, and makes a version only for a change', async () => {
    const first = [HEAD, ...shape('HOME,,', '0.50'), ...shape('HOME,7,saturday', '0.7')];
    expect((await table('profiles', ...first)).counts).toEqual([2, 0, 0]);
    expect((await table('profiles', ...first)).counts).toEqual([0, 0, 2]);
    expect((await table('profiles', HEAD, ...shape('HOME,,', '0'))).counts).toEqual([0, 1, 0]);
    const { id } = await market.db.profile.findUniqueOrThrow({ where: { code: 'HOME' } });
    expect(await getProfile(market.admin, { id })).toMatchObject({
      version: 2,
      shapes: [
        { month: null, dayType: null, hours: Array(24).fill('0') },
        { month: 7, dayType: 'saturday', hours: Array(24).fill('0.7') },
      ],
    });
  });

  test('a shape that lacks hours is refused by naming them', async () => {
    const { faults, texts } = await table('profiles', HEAD, ...shape('SHOP,,', 1, 22));
    expect(faults).toEqual(['2 hour hoursMissing']);
    expect(texts[0]).toContain('22:00, 23:00');
  });
});

describe('points', () => {
  const HEAD = 'point,direction,party,valid_from,valid_to,profile,profile_mw';

  test('a table without the profile’s columns keeps profile and power', async () => {
    await table('points', HEAD, 'P1,consumption,DRITA,2026-01-01,,FLAT,2.50');
    const again = await table('points', 'point,name,direction,party,valid_from', 'P1,Uzina,consumption,ERA,2026-01-01');
    expect(again.counts).toEqual([0, 1, 0]);
    expect((await listPoints(market.admin, { q: 'P1' })).items).toMatchObject([
      { name: 'Uzina', assignment: { party: 'ERA', profile: 'FLAT', profileMw: '2.5' } },
    ]);
  });

  test('every fault is listed', async () => {
    const { faults } = await table(
      'points',
      HEAD,
      'P1,consumption,DRITA,2026-06-01,,,',
      'P2,consumption,drita,2026-01-01,2026-01-31,FLAT,',
      'P2,generation,DRITA,2026-02-01,,,3',
      'P3,generation,LUMI,2025-12-31,,NONE,1',
      'p1,consumption,ERA,2026-01-01,,,',
    );
    expect(faults).toEqual([
      '2 valid_from twoParties',
      '3 party caseOnly',
      '3 profile_mw powerMissing',
      '4 direction disagree',
      '4 profile profileMissing',
      '5 profile unknownProfile',
      '5 valid_from outsideRegistration',
      '6 point caseOnly',
    ]);
  });

  test('20,000 points go in, and a second time change nothing', { timeout: 120_000 }, async () => {
    const records = Array.from({ length: 20_000 }, (_, index) => ({
      row: index + 2,
      values: {
        point: `M${index}`,
        direction: 'consumption',
        party: 'DRITA',
        valid_from: '2026-01-01',
        profile: 'FLAT',
        profile_mw: '0.25',
      },
    }));
    expect((await importRecords(market, 'points', records)).counts).toEqual([20_000, 0, 0]);
    expect((await importRecords(market, 'points', records)).counts).toEqual([0, 0, 20_000]);
    expect((await listPoints(market.admin, { party: 'DRITA' })).total).toBe(20_000);
  });
});

describe('rates', () => {
  test('only a new or a different rate is appended', async () => {
    await table('rates', 'day,eur_all', '2026-10-01,97.10', '2026-10-02,97.20');
    expect((await table('rates', 'day,eur_all', '2026-10-01,97.1', '2026-10-02,97.25')).counts).toEqual([0, 1, 1]);
    expect((await listRates(market.admin, {})).items).toMatchObject([
      { day: '2026-10-02', eurAll: '97.25', replaced: [{ eurAll: '97.2' }] },
      { day: '2026-10-01', eurAll: '97.1', replaced: [] },
    ]);
  });

  test('rows that disagree are both named', async () => {
    const records = ['97', '97.0', '98'].map((eur_all, index) => ({
      row: index + 2,
      values: { day: '2026-10-05', eur_all },
    }));
    const { faults, texts } = await importRecords(market, 'rates', records);
    expect(faults).toEqual(['4 eur_all disagree']);
    expect(texts[0]).toContain('Rows 2 and 4');
  });
});
