import { beforeAll, describe, expect, test } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { downloadOwnReadings, downloadPointReadings } from '@/lib/market/metering/download-readings';
import { addExemption, editExemption, removeExemption } from '@/lib/market/metering/exemptions';
import { getPointReadings, listOwnPoints } from '@/lib/market/metering/own-points';
import { inWords } from '@/lib/market/notices/wording';
import { editParty } from '@/lib/market/registers/change-parties';
import { editPoint, movePoint, removeAssignment } from '@/lib/market/registers/change-points';
import { getPoint } from '@/lib/market/registers/read-points';
import { getStatement } from '@/lib/market/statements/get-statement';
import { listStatements } from '@/lib/market/statements/list-statements';
import { discardUpload, mapUpload, requestSave } from '@/lib/market/uploads/decide-upload';
import { getOriginal, getUpload, listUploads } from '@/lib/market/uploads/read-uploads';
import { language } from '@/lib/platform/i18n/translator';
import { refusalOf, useTestMarket } from '../../support/market';
import {
  check,
  confirm,
  METER,
  publish,
  save,
  setUpMonth,
  steadyFiles,
  table,
  without,
} from '../../support/small-market';

const MONTH = '2021-02';
const MWH = 1_000_000n;
const market = useTestMarket('2021-03-04T09:00:00Z');
const [as, point] = [{}, {}];

beforeAll(async () => {
  await setUpMonth(market.admin, MONTH, { meter: without(steadyFiles(daysOf(MONTH)).meter, /^2021-02-03T0[12].*L1/) });
  await save(market.admin, 'parties', 'code,name,kind,valid_from\nDSO,Made-up Grid,operator,2021-03-01');
  for (const code of ['HYDRO', 'SOLAR', 'SUPPLY', 'DSO']) as[code] = await market.as('participant_trader', code);
  for (const { id, code } of await market.db.meteringPoint.findMany()) point[code] = id;
});

async function noticesOf({ actor }) {
  const rows = await market.db.notice.findMany({
    where: { userId: actor.id, topic: 'groups' },
    orderBy: { sequence: 'asc' },
  });
  return rows.map(({ wording }) => Object.values(inWords(wording, language('en'))).join(' | '));
}

const daysSeen = async (caller, code) =>
  (await getPointReadings(caller, { id: point[code], month: MONTH })).days.map(({ day }) => Number(day.slice(8)));
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const csvOf = ({ bytes }) => Buffer.from(bytes).toString().trim().split('\r\n');

describe('a party’s readings', () => {
  test('mark what the profile estimated, on the screen and in the download', async () => {
    const { points, total } = await listOwnPoints(as.SUPPLY, { month: MONTH });
    expect(points.items.map(({ code }) => code)).toEqual(['L1']);
    expect(total).toMatchObject({ withdrawalWh: (670n * 111n + 210n) * MWH, estimatedWithdrawalWh: 210n * MWH });
    const { periods } = await getPointReadings(as.SUPPLY, { id: point.L1, day: '2021-02-03' });
    expect(periods.slice(0, 4).map(({ quality }) => quality)).toEqual(['metered', 'estimated', 'estimated', 'metered']);
    const lines = csvOf(await downloadOwnReadings(as.SUPPLY, { month: MONTH }));
    expect(lines).toHaveLength(1 + 672);
    expect(lines[50]).toBe('L1,2021-02-03T00:00:00Z,2021-02-03T01:00:00+01:00,60,0,105,estimated');
  });

  test('leave a missing value empty, not zero', async () => {
    const lines = csvOf(
      await downloadPointReadings(as.HYDRO, { id: point.H1, month: '2021-03', format: 'csv', locale: 'en' }),
    );
    expect(lines).toHaveLength(1 + 72);
    expect(lines[1]).toMatch(/,60,,,missing$/);
  });

  test('are seen by its leader for the days of membership, and by no other party', async () => {
    expect(await daysSeen(as.HYDRO, 'S1')).toEqual(range(15, 28));
    expect((await listOwnPoints(as.HYDRO, { month: MONTH, view: 'members' })).total.injectionWh).toBe(
      14n * 24n * 7n * MWH,
    );
    expect((await getPointReadings(as.HYDRO, { id: point.S1, day: '2021-02-14' })).periods).toEqual([]);
    expect((await listOwnPoints(as.SOLAR, { month: MONTH, view: 'members' })).points.items).toMatchObject([
      { code: 'S1' },
    ]);
    for (const useCase of [getPointReadings, downloadPointReadings]) {
      const input = { id: point.H1, month: MONTH, format: 'xlsx', locale: 'en' };
      expect((await refusalOf(useCase(as.SOLAR, input))).kind).toBe('notFound');
    }
  });
});

describe('a supplier switch', () => {
  test('is told to both, and each sees only its own days', async () => {
    await movePoint(market.admin, { pointId: point.L1, party: 'SOLAR', validFrom: '2021-02-21' });
    expect(await noticesOf(as.SOLAR)).toEqual([
      'A metering point comes to you on 21 February 2021 | Metering points: L1.',
    ]);
    expect(await noticesOf(as.SUPPLY)).toEqual([
      'A metering point passes to another party on 21 February 2021 | Metering points: L1.',
    ]);
    expect([await daysSeen(as.SUPPLY, 'L1'), await daysSeen(as.SOLAR, 'L1')]).toEqual([range(1, 20), range(21, 28)]);
    expect((await getPointReadings(as.SUPPLY, { id: point.L1 })).spans).toMatchObject([
      { party: 'SUPPLY', validTo: '2021-02-20' },
    ]);
  });

  test('is told also when it is undone, or comes in a table', async () => {
    await removeAssignment(market.admin, (await getPoint(market.admin, { id: point.L1 })).assignments[1]);
    expect((await noticesOf(as.SOLAR)).at(-1)).toMatch(/^The supplier switch of 21 February 2021 is cancelled/);
    const rows = ['L1,consumption,SUPPLY,2021-01-01,2021-03-31', 'L1,consumption,HYDRO,2021-04-01,'];
    await save(market.admin, 'points', ['point,direction,party,valid_from,valid_to', ...rows].join('\n'));
    expect((await noticesOf(as.HYDRO)).at(-1)).toMatch(/comes to you on 1 April 2021/);
    expect((await listOwnPoints(as.SUPPLY, {})).coming).toMatchObject([
      { point: 'L1', day: '2021-04-01', way: 'lost' },
    ]);
  });
});

describe('an exemption', () => {
  const TERMS = {
    producer: 'SOLAR',
    taker: 'SUPPLY',
    basis: 'Made-up decision',
    validFrom: '2021-02-05',
    validTo: '2021-02-09',
  };
  const codesOf = async (terms) =>
    (await refusalOf(addExemption(market.admin, { ...TERMS, ...terms }))).codes.map((code) => code.split('.').at(-1));
  let id;

  test('puts the producer’s points in the taker’s imbalance, on its days only', async () => {
    ({ id } = await addExemption(market.admin, TERMS));
    await publish(market.admin, MONTH);
    const injected = async (code) => {
      const { items } = await listStatements(as[code], { kind: 'account' });
      const { members } = await getStatement(as[code], items[0]);
      return members[0].position.injection.reduce((sum, wh) => sum + wh, 0n) / (24n * 7n * MWH);
    };
    expect([await injected('SUPPLY'), await injected('SOLAR')]).toEqual([5n, 14n - 5n]);
    expect(await daysSeen(as.SUPPLY, 'S1')).toEqual(range(5, 9));
    expect(await daysSeen(as.SOLAR, 'S1')).toEqual(range(1, 28));
    expect((await noticesOf(as.SUPPLY)).at(-1)).toContain(
      'SOLAR count in the imbalance of SUPPLY from 5 February 2021 until 9',
    );
  });

  test('is a generator’s, with one other taker on any day and no chain', async () => {
    expect(await codesOf({ taker: 'HYDRO', validFrom: '2021-02-09', validTo: '' })).toEqual(['exempt']);
    expect(await codesOf({ producer: 'HYDRO', taker: 'SOLAR' })).toEqual(['chain']);
    expect(await codesOf({ producer: 'SUPPLY', validFrom: '2021-03-01', validTo: '' })).toEqual([
      'notProducer',
      'ownTaker',
    ]);
    expect(await codesOf({ producer: 'HYDRO', taker: 'DSO' })).toEqual(['outsideRegistration']);
  });

  test('keeps its taker in the market until it is ended or removed', async () => {
    const later = { ...TERMS, taker: 'DSO', validFrom: '2021-06-01', validTo: '' };
    const added = await addExemption(market.admin, later);
    const party = {
      id: as.DSO.actor.party.id,
      name: 'Made-up Grid',
      kind: 'operator',
      validFrom: '2021-03-01',
      validTo: '2021-12-31',
    };
    expect((await refusalOf(editParty(market.admin, party))).reasons).toMatchObject([
      { values: { what: 'exemption' } },
    ]);
    await editExemption(market.admin, { ...later, ...added, validTo: '2021-12-31' });
    await editParty(market.admin, party);
    await removeExemption(market.admin, { id });
    expect((await refusalOf(getPointReadings(as.SUPPLY, { id: point.S1 }))).kind).toBe('notFound');
  });
});

describe('a distribution operator', () => {
  const readings = (day, ...rows) => table(METER, [day], () => rows);

  test('sends nothing until it is named on a point, and then only readings', async () => {
    expect((await refusalOf(check(as.DSO, 'meter', readings('2021-03-01', 'L1,0,1')))).kind).toBe('forbidden');
    const named = editPoint(market.admin, { id: point.L1, direction: 'consumption', reader: 'SUPPLY' });
    expect((await refusalOf(named)).codes).toEqual(['metering.refusal.notOperator']);
    await save(
      market.admin,
      'points',
      'point,direction,party,valid_from,Lexohet nga\nL1,consumption,SUPPLY,2021-01-01,DSO',
    );
    for (const kind of ['points', 'positions'])
      expect((await refusalOf(check(as.DSO, kind, 'x'))).kind).toBe('forbidden');
    expect((await refusalOf(check(as.SUPPLY, 'meter', readings('2021-03-01', 'L1,0,1')))).kind).toBe('forbidden');
  });

  test('is refused another’s point as if it did not exist, by its row', async () => {
    const { stage, preview } = await check(as.DSO, 'meter', readings('2021-03-01', 'L1,0,90', 'H1,1,0', 'NONE,1,0'));
    expect(stage).toBe('faulty');
    expect(new Set(preview.reasons.map(({ code }) => code))).toEqual(new Set(['metering.refusal.notRead']));
    expect(preview.reasons.map(({ row }) => row)).toEqual(expect.arrayContaining([3, 4]));
    expect(preview.reasonCount).toBe(48);
  });

  test('saves its own after the preview, and the supplier sees them', async () => {
    await save(as.DSO, 'meter', readings('2021-03-01', 'L1,0,90'));
    const { days } = await getPointReadings(as.SUPPLY, { id: point.L1, month: '2021-03' });
    expect(days[0]).toMatchObject({ withdrawalWh: 24n * 90n * MWH, periods: { metered: 24 } });
    expect((await listOwnPoints(as.DSO, { view: 'read' })).points.items).toMatchObject([{ code: 'L1' }]);
  });

  test('tells staff when it changes a published month', async () => {
    const { id } = await save(as.DSO, 'meter', readings('2021-02-03', 'L1,0,111'));
    const notice = await market.db.notice.findFirstOrThrow({ where: { href: `/operator/uploads/${id}` } });
    expect(inWords(notice.wording, language('en')).title).toBe(
      'DSO has changed readings of February 2021, which is published',
    );
  });

  test('has its uploads to itself, and none of OST’s', async () => {
    const own = await listUploads(as.DSO, {});
    expect(own.total).toBe(3);
    const staffs = await check(market.admin, 'meter', readings('2021-03-02', 'H1,1,0'));
    for (const [caller, { id }] of [
      [as.DSO, staffs],
      [as.SUPPLY, own.items[0]],
    ]) {
      for (const useCase of [getUpload, getOriginal, mapUpload, requestSave, discardUpload]) {
        expect((await refusalOf(useCase(caller, { id }))).kind).toBe('notFound');
      }
    }
  });

  test('cannot save for a point that was taken from it after the preview', async () => {
    const ready = await check(as.DSO, 'meter', readings('2021-03-02', 'L1,0,80'));
    await editPoint(market.admin, { id: point.L1, direction: 'consumption', reader: '' });
    expect((await confirm(as.DSO, ready)).stage).toBe('faulty');
  });
});
