import { beforeAll, describe, expect, it } from 'vitest';
import { spanOfDays, spanOfMonth } from '@/lib/engine/capacity/spans';
import { setBorderTerms } from '@/lib/market/borders/change-borders';
import { offerableMw } from '@/lib/market/capacity/offers';
import { capacityAmounts } from '@/lib/market/rights/amounts';
import { returnRights, takeBackReturn } from '@/lib/market/rights/change-returns';
import { acceptTransfer, declineTransfer, offerTransfer, withdrawTransfer } from '@/lib/market/rights/change-transfers';
import { curtailRights, previewCurtailment } from '@/lib/market/rights/curtail-rights';
import { rightJobs } from '@/lib/market/rights/jobs';
import { appendEntries, loadEntries } from '@/lib/market/rights/ledger';
import { listBoardNotices, postBoardNotice, removeBoardNotice } from '@/lib/market/rights/notice-board';
import { listCurtailments, listReturns, listTransfers } from '@/lib/market/rights/read-dealings';
import { getPortfolio, getRightsDay } from '@/lib/market/rights/read-rights';
import { releaseRights } from '@/lib/market/rights/release-rights';
import { downloadRights, listRights } from '@/lib/market/rights/rights-document';
import { nominatedMw } from '@/lib/market/schedules/border-flows';
import { extendGate } from '@/lib/market/schedules/extend-gate';
import { submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { agreeNtc, giveRights, setUpBorders } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { addTraders, allocate, heldBy, inTransaction, reserve, workAt } from './desk';

const market = useTestMarket('2026-03-05T09:00:00Z');
const YEAR = { border: 'ME', flow: 'export', first: '2026-01-01', last: '2026-12-31' };
const RIGHT = { border: 'ME', flow: 'export', reference: 'Y26' };
let borders, A, B, C, PX;

beforeAll(async () => {
  ({ A, B, C, PX } = await addTraders(market));
  borders = await setUpBorders(market, { terms: { ME: { paysUnused: true } } });
  await agreeNtc(market, { ...YEAR, mw: 200 });
  await giveRights(market, { ...YEAR, ...RIGHT, party: 'A', horizon: 'yearly', mw: 60, priceEur: '2.00' });
});

const held = (caller, day) => heldBy(market, caller, day, borders.ME);
const offer = (from, receiver, day, mw, more = {}) =>
  offerTransfer(from, { ...RIGHT, receiver, firstDay: day, lastDay: day, mw, ...more });
const product = (horizon, span) => ({ borderId: borders.ME, flow: 'export', horizon, ...span });
const owed = async ({ actor }, month) =>
  (await capacityAmounts(market.db, month, actor.party.id)).map(({ kind, amountEur }) => `${kind} ${amountEur}`);
const outcomes = async (calls) =>
  (await Promise.allSettled(calls)).map(({ reason }) => reason?.reasons?.[0].code ?? reason ?? 'done').sort();

function nominate(caller, day, mw, border = 'ME') {
  const values = Array(24).fill(String(mw));
  const series = [
    { kind: 'generation', counterparty: '', mw: values },
    { kind: 'export', counterparty: border, mw: values },
  ];
  return submitSchedule(caller, { day, schedule: { minutes: 60, series } });
}

describe('a transfer', () => {
  it('moves a part of the hours once accepted, and leaves the fee with the first buyer', async () => {
    const { id } = await offer(A, 'B', '2026-03-29', 25, { fromHour: '01:00', untilHour: '04:00' });
    expect(await held(B, '2026-03-29')).toEqual([]);
    for (const call of [
      () => acceptTransfer(A, { id }),
      () => acceptTransfer(C, { id }),
      () => withdrawTransfer(B, { id }),
    ]) {
      expect((await refusalOf(call())).kind).toBe('notFound');
    }
    expect((await listTransfers(C, {})).total).toBe(0);
    await acceptTransfer(B, { id });
    expect(await held(B, '2026-03-29')).toEqual([0, 25, 25, ...Array(20).fill(0)]);
    expect((await held(A, '2026-03-29')).slice(0, 4)).toEqual([60, 35, 35, 60]);
    expect([await owed(A, '2026-03'), await owed(B, '2026-03')]).toEqual([['fee 89160.00'], []]);
  });

  it('is refused with all its reasons', async () => {
    expect((await refusalOf(offer(A, 'A', '2026-03-06', 61))).codes).toEqual(
      ['late', 'notHeld', 'toSelf'].map((code) => `rights.refusal.${code}`),
    );
  });

  it('cannot promise the same MW twice, even in offers made at once', async () => {
    const calls = ['B', 'C', 'B', 'C', 'B'].map((receiver) => offer(A, receiver, '2026-03-20', 25));
    expect(await outcomes(calls)).toEqual(['done', 'done', ...Array(3).fill('rights.refusal.notHeld')]);
  });

  it('ends once when it is accepted, declined and withdrawn at once', async () => {
    const { id } = await offer(A, 'B', '2026-03-21', 60);
    const calls = [
      acceptTransfer(B, { id }),
      acceptTransfer(B, { id }),
      withdrawTransfer(A, { id }),
      declineTransfer(B, { id }),
    ];
    expect(await outcomes(calls)).toEqual(['done', ...Array(3).fill('rights.refusal.decided')]);
    const { status } = await market.db.rightTransfer.findUnique({ where: { id } });
    expect([(await held(A, '2026-03-21'))[0], (await held(B, '2026-03-21'))[0]]).toEqual(
      status === 'accepted' ? [undefined, 60] : [60, undefined],
    );
  });

  it('can be accepted at 12:00 two days before, and not a moment later', async () => {
    const [first, second] = [await offer(A, 'B', '2026-03-10', 5), await offer(A, 'B', '2026-03-10', 5)];
    market.setClock('2026-03-08T11:00:00Z');
    await acceptTransfer(B, first);
    market.setClock('2026-03-08T11:00:00.001Z');
    expect((await refusalOf(acceptTransfer(B, second))).codes).toEqual(['rights.refusal.late']);
    await workAt(market, '2026-03-08T11:00:05Z');
    expect((await listTransfers(A, { status: 'expired' })).items).toMatchObject([second]);
  });

  it('is backed by the database, which refuses an overdraft and any change', async () => {
    const [granted] = await loadEntries(market.db, { move: 'granted' });
    const overdraft = { ...granted, ...spanOfDays('2026-03-09', '2026-03-11'), move: 'transferred', mw: -56 };
    await expect(inTransaction(market, (context) => appendEntries(context, [overdraft]))).rejects.toThrow(
      'does not hold',
    );
    await expect(market.sql.query('UPDATE "CapacityRight" SET mw = 99')).rejects.toThrow('never changes');
  });
});

describe('what a participant reads', () => {
  it('is its own rights, and every notice on the board', async () => {
    for (const read of [getPortfolio, getRightsDay, listRights]) {
      expect((await refusalOf(read(B, { day: '2026-03-29', party: 'A' }))).kind).toBe('notFound');
    }
    expect((await getPortfolio(C, { month: '2026-03' })).lots.total).toBe(0);
    expect(await listRights(B, { day: '2026-03-29' })).toMatchObject([
      {
        party: 'B',
        from: 'AL',
        to: 'ME',
        start: '2026-03-29T00:00:00Z',
        end: '2026-03-29T02:00:00Z',
        capacity_mw: '25',
      },
    ]);
    const { bytes } = await downloadRights(B, { day: '2026-03-29', format: 'xml' });
    expect(new TextDecoder().decode(bytes).match(/<quantity>\d+/g)).toEqual(['<quantity>25', '<quantity>25']);

    const notice = {
      side: 'sell',
      border: 'ME',
      flow: 'export',
      firstDay: '2026-03-12',
      lastDay: '2026-03-13',
      mw: 5,
      contact: 'desk@a.example',
    };
    const { id } = await postBoardNotice(A, notice);
    expect((await listBoardNotices(B, {})).notices.items).toMatchObject([{ id, own: false }]);
    expect((await refusalOf(removeBoardNotice(B, { id }))).kind).toBe('notFound');
    market.setClock('2026-03-11T11:00:01Z');
    expect((await listBoardNotices(A, {})).notices.total).toBe(0);
  });
});

describe('rights that are not nominated', () => {
  const DAY = '2026-03-13';
  const intraday = async () => (await offerableMw(market.db, product('intraday', spanOfDays(DAY))))[0];

  it('go to intraday after the gate, once, and earn the daily price where the terms say so', async () => {
    await reserve(market, 'D13', product('daily', spanOfDays(DAY)));
    await allocate(
      market,
      'D13',
      Array.from({ length: 24 }, (_, hour) => ({ priceEur: hour < 2 ? '4.00' : '0', awards: [] })),
    );
    market.setClock('2026-03-12T11:00:00Z');
    await nominate(A, DAY, 19.5);
    await workAt(market, '2026-03-12T13:00:00Z');
    expect([(await held(A, DAY))[0], await intraday()]).toEqual([60, 140]);
    await workAt(market, '2026-03-12T13:00:01Z');
    await releaseRights(market.system, { day: DAY });
    expect([(await held(A, DAY))[0], await intraday()]).toEqual([20, 180]);
    expect(await owed(A, '2026-03')).toEqual(['fee 89160.00', 'release 320.00']);
  });

  it('come back while the gate is extended', async () => {
    await extendGate(market.admin, { day: DAY, time: '15:00', reason: 'Outage' });
    await workAt(market, '2026-03-12T13:00:10Z');
    expect(await owed(A, '2026-03')).toEqual(['fee 89160.00']);
    await nominate(A, DAY, 50);
    await workAt(market, '2026-03-12T14:00:01Z');
    expect([(await held(A, DAY))[0], await intraday()]).toEqual([50, 150]);
    expect(await owed(A, '2026-03')).toEqual(['fee 89160.00', 'release 80.00']);
  });
});

describe('a curtailment', () => {
  const DAY = '2026-03-17';
  const CUT = {
    border: 'ME',
    flow: 'export',
    firstDay: DAY,
    lastDay: DAY,
    fromHour: '08:00',
    untilHour: '10:00',
    limitMw: 30,
    reason: 'Storm',
  };

  it('cuts what it showed, with the nominations, and refunds the holders', async () => {
    const stale = await previewCurtailment(market.admin, CUT);
    await acceptTransfer(B, await offer(A, 'B', DAY, 20));
    expect((await refusalOf(curtailRights(market.admin, { ...CUT, digest: stale.digest }))).codes).toEqual([
      'rights.refusal.previewStale',
    ]);
    market.setClock('2026-03-16T11:00:00Z');
    await nominate(B, DAY, 14);

    const { parties, digest } = await previewCurtailment(market.admin, CUT);
    expect(parties).toMatchObject([
      { heldMw: 40, keptMw: 20, cutMwh: 40, refundEur: '80.00', nominationCutMwh: 0 },
      { heldMw: 20, keptMw: 10, cutMwh: 20, refundEur: '40.00', nominationCutMwh: 8 },
    ]);
    expect(await outcomes([1, 2].map(() => curtailRights(market.admin, { ...CUT, digest })))).toEqual([
      'done',
      'rights.refusal.nothingToCurtail',
    ]);
    expect((await nominatedMw(market, DAY))[0].mw.slice(7, 11)).toEqual([14, 10, 10, 14]);
    expect(await owed(B, '2026-03')).toEqual(['curtailment 40.00']);
    expect((await offerableMw(market.db, product('daily', spanOfDays(DAY)))).slice(7, 11)).toEqual([140, 0, 0, 140]);
    expect((await listCurtailments(B, {})).curtailments.items).toMatchObject([
      { refundEur: '40.00', parties: [{ party: { code: 'B' } }] },
    ]);
    expect((await listCurtailments(C, {})).curtailments.total).toBe(0);
  });

  it('leaves no nomination above the rights when the two race', async () => {
    const cut = { ...CUT, limitMw: 0 };
    const { digest } = await previewCurtailment(market.admin, cut);
    const [curtailed] = await Promise.allSettled([
      curtailRights(market.admin, { ...cut, digest }),
      nominate(A, DAY, 20),
    ]);
    expect(curtailed.status).toBe('fulfilled');
    expect((await nominatedMw(market, DAY)).filter(({ mw }) => mw[8] > 0)).toEqual([]);
  });

  it('cannot reach an hour that has begun', async () => {
    const begun = { ...CUT, firstDay: '2026-03-16', fromHour: '11:00' };
    expect((await refusalOf(previewCurtailment(market.admin, begun))).codes).toEqual(['rights.refusal.begun']);
  });
});

it('the exchange’s coupled flows lower the intraday ATC', async () => {
  await agreeNtc(market, { border: 'XK', flow: 'export', first: '2026-03-17', mw: 100 });
  await nominate(PX, '2026-03-17', 30.2, 'XK');
  expect(
    (await offerableMw(market.db, { ...product('intraday', spanOfDays('2026-03-17')), borderId: borders.XK }))[0],
  ).toBe(69);
});

describe('returned yearly rights', () => {
  it('are sold in the monthly auction, and earn its price', async () => {
    const { id } = await returnRights(A, { ...RIGHT, month: '2026-05', mw: 10 });
    expect((await refusalOf(takeBackReturn(B, { id }))).kind).toBe('notFound');
    expect(await listReturns(B, {})).toEqual([]);
    expect(await reserve(market, 'M05', product('monthly', spanOfMonth('2026-05')))).toEqual([150]);
    expect((await refusalOf(takeBackReturn(A, { id }))).codes).toEqual(['rights.refusal.returnFirm']);
    expect((await refusalOf(returnRights(A, { ...RIGHT, month: '2026-05', mw: 1 }))).codes).toEqual([
      'rights.refusal.auctionOpened',
    ]);
    await allocate(market, 'M05', [{ priceEur: '3.25', awards: [{ partyId: C.actor.party.id, mw: 150 }] }]);
    expect(await owed(A, '2026-05')).toEqual(['fee 89280.00', 'resale 24180.00']);
    expect((await held(A, '2026-05-31'))[0]).toBe(50);
  });

  it('go back to their holder on request, or when no auction takes them', async () => {
    await takeBackReturn(A, await returnRights(A, { ...RIGHT, month: '2026-04', mw: 60 }));
    await returnRights(A, { ...RIGHT, month: '2026-04', mw: 15 });
    expect((await held(A, '2026-04-02'))[0]).toBe(45);
    await workAt(market, '2026-03-30T10:00:01Z');
    expect((await held(A, '2026-04-02'))[0]).toBe(60);
    // The same tick caught up on the gates that had passed since the last one.
    expect(await held(A, '2026-03-25')).toEqual([]);
  });
});

it('rights that a postponed daily auction sells after the gate are not released', async () => {
  const DAY = '2026-04-08';
  await reserve(market, 'D0408', product('daily', spanOfDays(DAY)));
  await workAt(market, '2026-04-07T13:00:00Z');
  await allocate(
    market,
    'D0408',
    Array(24).fill({ priceEur: '5.00', awards: [{ partyId: B.actor.party.id, mw: 30 }] }),
  );
  await workAt(market, '2026-04-07T13:00:05Z');
  expect([await held(A, DAY), (await held(B, DAY))[0]]).toEqual([[], 30]);
});

it('a release that its job did not make is tried again in the next hour, and then no more', async () => {
  const [DAY, now] = ['2026-04-09', new Date('2026-04-08T12:00:05Z')];
  market.setClock(now.getTime());
  await inTransaction(market, (connection) =>
    rightJobs.queueDue({ ...connection, ...market.system, today: '2026-04-08' }),
  );
  await market.db.job.updateMany({ where: { status: 'queued' }, data: { status: 'done' } });
  for (const hour of [13, 14]) await workAt(market, `2026-04-08T${hour}:00:05Z`);
  expect(await held(A, DAY)).toEqual([]);
  expect(await market.db.job.count({ where: { key: { startsWith: `release/${DAY}` } } })).toBe(2);
});

it('rights cannot escape a curtailment by being returned and taken back', async () => {
  const returned = await returnRights(A, { ...RIGHT, month: '2026-06', mw: 20 });
  const hours = { firstDay: '2026-06-10', lastDay: '2026-06-10', fromHour: '08:00', untilHour: '09:00' };
  const cut = { border: 'ME', flow: 'export', ...hours, limitMw: 30, reason: 'Works' };
  await curtailRights(market.admin, { ...cut, digest: (await previewCurtailment(market.admin, cut)).digest });
  await takeBackReturn(A, returned);
  expect((await held(A, '2026-06-10')).slice(7, 10)).toEqual([60, 30, 60]);
  expect(await owed(A, '2026-06')).toEqual(['fee 86400.00', 'curtailment 60.00']);
  const told = await market.db.notice.findMany({ where: { userId: A.actor.id, href: { endsWith: '/2026-06-10' } } });
  expect(told.map(({ wording }) => wording.values.mwh.number).sort()).toEqual(['10', '20']);
});

it('no auction can offer the days on which an auction office has taken the border over', async () => {
  const terms = { horizons: ['monthly'], tieLines: 2, yearlyPercent: '50', office: 'SEE CAO' };
  await setBorderTerms(market.admin, { id: borders.ME, validFrom: '2026-08-01', ...terms });
  const offerIn = (month) => offerableMw(market.db, product('monthly', spanOfMonth(month)));
  expect([await offerIn('2026-07'), await offerIn('2026-08')]).toEqual([[140], [0]]);
});
