import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { spanOfDays } from '@/lib/engine/capacity/spans';
import { addDays } from '@/lib/engine/time/days';
import { timeAt } from '@/lib/engine/time/market-time';
import { planMaintenance } from '@/lib/market/capacity/change-maintenance';
import { activationsWithin } from '@/lib/market/dispatch/activations';
import { answerOrder } from '@/lib/market/dispatch/answer-order';
import { dispatchJobs } from '@/lib/market/dispatch/jobs';
import { getOrderDocument } from '@/lib/market/dispatch/order-documents';
import { intervalOf } from '@/lib/market/dispatch/order-fields';
import { changeOrder, placeOrders } from '@/lib/market/dispatch/place-orders';
import { proposeSplit } from '@/lib/market/dispatch/propose-split';
import { getDispatchDesk, getOrder, getOrderPulse, listOrders } from '@/lib/market/dispatch/read-orders';
import {
  agreeCapacity,
  confirmExecution,
  confirmReceipt,
  sendRequest,
  withdrawOrder,
} from '@/lib/market/dispatch/take-steps';
import { getLineDocument, listVirtualLines } from '@/lib/market/dispatch/virtual-lines';
import { cutOrder, recordDelivery } from '@/lib/market/dispatch/watch-delivery';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { listNotices } from '@/lib/market/notices/inbox';
import { addVirtualLine } from '@/lib/market/reserves/change-contracts';
import { submitEnergyBids } from '@/lib/market/reserves/submit-bids';
import { refusalOf, useTestMarket } from '../../support/market';
import { eicOf, setUpReserves } from '../../support/reserves';
import { save } from '../../support/small-market';

const market = useTestMarket('2026-11-01T08:00:00Z');
let alfa, beta, ost, kostt, units, lineId, contract, contracts;
/** Each test has a winter's day of its own. */
let day = '2026-11-01';

const at = (time) => market.setClock(`${day}T${time.padEnd(8, ':00')}+01:00`);
const codesOf = async (call) => (await refusalOf(call)).codes.map((code) => code.split('.').at(-1));
const need = (more = {}) => ({ product: 'mfrr', direction: 'up', day, from: '16:10', until: '18:30', ...more });
const place = async (caller, name, mw, more = {}) => ({
  id: (await placeOrders(caller, { ...need(more), lines: [{ contractId: contracts[name], mw }] })).orders[0].id,
});
const change = async (caller, order, mw, from, until) => ({
  id: (await changeOrder(caller, { ...order, mw, day, from, until })).orders[0].id,
});
const statusOf = async (order) => (await getOrder(ost, order)).order.status;
const counted = async () =>
  (await activationsWithin(market.db, spanOfDays(day))).map(
    ({ start, end, mw, price }) => `${timeAt(start)}–${timeAt(end)} ${mw} at ${price.value}`,
  );
const lastNotice = async (caller) => (await listNotices(caller, {})).items[0];

async function tick() {
  const { portal, db, sql, system } = market;
  await dispatchJobs.queueDue({ ...system, db, sql, now: await portal.clock.now(), today: day });
  await runQueuedJobs(portal);
  expect(await db.job.count({ where: { status: 'failed' } })).toBe(0);
}

async function requested(order, mw) {
  await agreeCapacity(ost, { ...order, mw });
  await sendRequest(kostt, order);
  return order;
}

/** Through all the steps of TSO–BSP. */
async function confirmed(order, mw) {
  await answerOrder(alfa, { ...(await requested(order, mw)), units: [{ unitId: units.abroad, mw }] });
  for (const caller of [ost, kostt]) await confirmReceipt(caller, order);
  return order;
}

beforeAll(async () => {
  ({ alfa, beta, ost, kostt, units, lineId, contract, contracts } = await setUpReserves(
    market,
    '2026-11-01',
    '2026-12-31',
  ));
});
beforeEach(() => {
  day = addDays(day, 1);
  at('15:50');
});

describe('the desk', () => {
  const split = async (more) =>
    (await proposeSplit(ost, need(more))).lines.map(({ reference, bidName, mw }) => `${bidName ?? reference} ${mw}`);

  it('proposes in proportion under the interim rules', async () => {
    const past = { validFrom: '2021-01-01', validTo: '2021-01-31' };
    await contract('A-2021', { ...past, party: 'ALFA', unitIds: [units.home] });
    await contract('B-2021', { ...past, party: 'BETA', unitIds: [units.beta], upMw: 25 });
    expect(await split({ day: '2021-01-11', mw: 31 })).toEqual(['A-2021 21', 'B-2021 10']);
  });

  it('proposes by merit order, and an order keeps its bid’s prices', async () => {
    await save(
      market.admin,
      'prices',
      ['start,eur_mwh', ...[16, 17, 18].map((hour) => `${day}T${hour}:00+01:00,60`)].join('\n'),
      'HUPX',
    );
    const bid = (price) => ({
      name: 'cheap',
      product: 'mfrr',
      direction: 'up',
      mw: Array(24).fill('10'),
      eurMwh: Array.from({ length: 24 }, (_, hour) => `${price + hour}`),
    });
    const send = (price) => submitEnergyBids(alfa, { day, minutes: 60, bids: [bid(price)] });
    market.setClock(`${addDays(day, -1)}T12:00:00Z`);
    await send(40);
    expect(await split({ mw: 40 })).toEqual(['cheap 10', 'BETA-1 23', 'ALFA-1 7']);
    expect((await proposeSplit(ost, need({ mw: 80 }))).missingMw).toBe(7);
    market.setClock(`${addDays(day, -1)}T20:00:00Z`);
    const take = (mw) => placeOrders(ost, { ...need(), lines: [{ contractId: contracts.alfa, bidName: 'cheap', mw }] });
    const [order] = (await take(6)).orders;
    expect(order.protocol).toBe('A/DO/DDO/ZO/1/2026');
    expect(await codesOf(take(5))).toEqual(['notAvailable']);
    await send(900);
    await answerOrder(alfa, { id: order.id });
    expect(await counted()).toEqual(['16:10–17:00 6 at 56.00', '17:00–18:00 6 at 57.00', '18:00–18:30 6 at 58.00']);

    // Lowering takes nothing new: it keeps the prices, whether the bid has been raised or taken back.
    const lowered = await change(ost, { id: order.id }, 4, '17:00', '18:30');
    await answerOrder(alfa, lowered);
    await submitEnergyBids(alfa, { day, minutes: 60, bids: [] });
    expect(await codesOf(change(ost, lowered, 5, '18:00', '18:30'))).toEqual(['noSource']);
    expect(await codesOf(change(ost, lowered, 3, '18:00', '18:45'))).toEqual(['noSource']);
    await answerOrder(alfa, await change(ost, lowered, 3, '18:00', '18:30'));
    expect(await counted()).toEqual(['16:10–17:00 6 at 56.00', '17:00–18:00 4 at 57.00', '18:00–18:30 3 at 58.00']);
  });

  it('refuses an order beyond its limits', async () => {
    expect(await codesOf(place(ost, 'alfa', 51))).toEqual(['notAvailable']);
    expect(await codesOf(place(ost, 'alfa', 5, { from: '15:49' }))).toEqual(['past']);
    expect(await codesOf(place(ost, 'alfa', 5, { until: '16:14' }))).toEqual(['tooShort']);
    expect(await codesOf(place(ost, 'alfa', 5, { until: '16:00' }))).toEqual(['tooLong']);
    expect(await codesOf(place(ost, 'alfa', 5, { day: addDays(day, 1) }))).toEqual(['farAhead']);
    expect(await codesOf(place(ost, 'alfa', 5, { allowedMinutes: 16 }))).toEqual(['allowed']);
    expect(await codesOf(place(ost, 'tsoBsp', 5))).toEqual(['noSource']);
    expect(await codesOf(place(kostt, 'alfa', 5))).toEqual(['noSource']);
    contracts.short = await contract('SHORT', {
      party: 'BETA',
      unitIds: [units.beta],
      maxOrderMinutes: 20,
      validFrom: day,
      validTo: day,
    });
    expect(await codesOf(place(ost, 'short', 5, { until: '16:31' }))).toEqual(['contractLength']);
  });

  it('never gives the same MW twice', async () => {
    const outcomes = await Promise.allSettled([place(ost, 'alfa', 30), place(ost, 'alfa', 30)]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  it('takes an acceptance in part, a refusal and the execution, each from its own provider', async () => {
    const [before, other] = [await getOrderPulse(alfa, {}), await getOrderPulse(beta, {})];
    const first = await place(ost, 'alfa', 40);
    expect(await getOrderPulse(alfa, {})).not.toBe(before);
    expect(await getOrderPulse(beta, {})).toBe(other);
    const second = await place(ost, 'beta', 20);
    for (const caller of [beta, kostt]) {
      for (const useCase of [getOrder, answerOrder, confirmExecution])
        expect(await codesOf(useCase(caller, first))).toEqual(['notFound']);
      expect(await codesOf(getOrderDocument(caller, { ...first, document: 'pdf' }))).toEqual(['notFound']);
    }
    expect(await codesOf(answerOrder(ost, first))).toEqual(['forbidden']);
    expect(await codesOf(answerOrder(alfa, { ...first, mw: 41 }))).toEqual(['moreThanAsked']);
    expect(await codesOf(answerOrder(alfa, { ...first, mw: 25 }))).toEqual(['cause']);
    expect(await codesOf(answerOrder(beta, { ...second, refuse: true, cause: 'other' }))).toEqual(['why']);
    await answerOrder(alfa, { ...first, mw: 25, cause: 'forcedOutage' });
    await answerOrder(beta, { ...second, refuse: true, cause: 'forcedOutage' });
    expect(await codesOf(answerOrder(beta, second))).toEqual(['notNow']);
    expect(await codesOf(withdrawOrder(ost, { ...first, text: 'Too late' }))).toEqual(['notNow']);
    expect(await counted()).toEqual(['16:10–18:30 25 at 1.2']);
    expect(await codesOf(confirmExecution(alfa, first))).toEqual(['notBegun']);
    at('16:12');
    await confirmExecution(alfa, first);
    expect((await listOrders(beta, { status: 'refused' })).items.map(({ id }) => id)).toEqual([second.id]);
    await expect(
      market.sql.query('UPDATE "ReserveOrder" SET "acceptedMw" = 40 WHERE id = $1', [first.id]),
    ).rejects.toThrow('never changes');
  });

  it('alerts the dispatcher to an unanswered order, once, and lets it lapse at its end', async () => {
    const order = await place(ost, 'alfa', 10);
    const kinds = async () => (await getOrder(ost, order)).order.steps.map(({ kind }) => kind);
    at('15:53');
    await tick();
    expect(await kinds()).toEqual(['request']);
    at('15:53:01');
    await tick();
    await tick();
    expect(await kinds()).toEqual(['request', 'overdue']);
    const notices = await market.db.notice.findMany({
      where: { userId: ost.actor.id, href: `/operator/dispatch/${order.id}` },
    });
    expect(notices.map(({ wording }) => wording.title)).toEqual(['dispatch.notice.unanswered']);
    expect((await getDispatchDesk(ost, {})).orders).toMatchObject([{ ...order, late: true }]);
    at('18:30:01');
    expect(await codesOf(answerOrder(alfa, order))).toEqual(['lapsed']);
  });

  it('stops an order early once its extension has been called off, and not while any of that runs', async () => {
    const accepted = async (order) => (await answerOrder(alfa, order), order);
    const first = await accepted(await place(ost, 'alfa', 10));
    const extension = await accepted(await change(ost, first, 10, '18:30', '19:30'));
    const raised = await accepted(await change(ost, extension, 20, '18:30', '19:30'));
    const stop = () => change(ost, first, 0, '17:00', '18:30');
    const mayChange = async () => (await getOrder(ost, first)).mayChange;
    expect([await mayChange(), await codesOf(stop())]).toEqual([false, ['followed']]);
    await accepted(await change(ost, raised, 0, '18:30', '19:30'));
    expect(await mayChange()).toBe(true);
    await accepted(await stop());
    expect(await codesOf(change(ost, raised, 5, '18:30', '19:30'))).toEqual(['notNow']);
    expect(await counted()).toEqual(['16:10–17:00 10 at 1.2']);
  });

  it('records an order given by telephone, with its recording', async () => {
    at('19:00');
    expect(await codesOf(place(ost, 'alfa', 10, { byTelephone: true }))).toEqual(['required']);
    await place(ost, 'alfa', 10, { recording: 'R-1' });
    const abroad = await place(kostt, 'tsoTso', 30, { recording: 'R-2' });
    expect(await counted()).toHaveLength(1);
    await confirmReceipt(ost, abroad);
    expect(await counted()).toHaveLength(2);
    expect(await codesOf(place(ost, 'alfa', 1, { recording: 'R-3', day: addDays(day, -8) }))).toContain('longAgo');
  });

  it('alerts once when a telephone order lacks a receipt, and still takes it after the end', async () => {
    const alertsOf = async (order) => (await getOrder(ost, order)).order.steps.filter(({ kind }) => kind === 'overdue');
    at('19:00');
    const local = await place(ost, 'alfa', 10, { recording: 'R-4' });
    const past = await place(kostt, 'tsoTso', 30, { recording: 'R-5' });
    const coming = await place(kostt, 'tsoTso', 30, { recording: 'R-6', from: '19:10', until: '19:30' });
    async function alertsAt(time) {
      at(time);
      await tick();
      return (await Promise.all([local, past, coming].map(alertsOf))).map(({ length }) => length);
    }
    expect(await alertsAt('19:02')).toEqual([0, 0, 0]);
    expect(await alertsAt('19:04')).toEqual([0, 1, 0]);
    for (const caller of [ost, kostt]) expect(JSON.stringify(await lastNotice(caller))).toContain('unreceived');
    expect(await alertsAt('19:11')).toEqual([0, 1, 1]);
    expect(await alertsAt('22:00')).toEqual([0, 1, 1]);
    expect((await getDispatchDesk(ost, {})).orders.find(({ id }) => id === past.id)).toMatchObject({ late: true });
    for (const order of [past, coming]) await confirmReceipt(ost, order);
    expect(await counted()).toHaveLength(3);
  });

  it('never guesses the repeated hour', () => {
    const minutes = (from, until) => {
      const { start, end } = intervalOf({ day: '2026-10-25', from, until });
      return (end - start) / 60_000;
    };
    expect(() => minutes('02:30', '04:00')).toThrow('repeatedTime');
    expect([
      minutes('02:30 CEST', '02:15 CET'),
      minutes('01:00', '03:00'),
      minutes('23:00', '24:00'),
      minutes('23:30', '00:15'),
    ]).toEqual([45, 180, 60, 45]);
    expect(intervalOf({ day: '2026-10-24', from: '23:00', until: '02:15 CET' }).end).toBe(
      Date.parse('2026-10-25T01:15Z'),
    );
  });
});

describe('with Kosovo', () => {
  it('plays example 6, which counts only once every receipt is in, and books it on the virtual line', async () => {
    const { lines } = await proposeSplit(kostt, need({ mw: 270 }));
    expect(lines.map(({ model, mw }) => [model, mw])).toEqual([
      ['tsoBsp', 197],
      ['tsoTso', 73],
    ]);
    const [bsp, tso] = (await placeOrders(kostt, { ...need(), lines })).orders.map(({ id }) => ({ id }));
    expect(await codesOf(sendRequest(kostt, bsp))).toEqual(['notNow']);
    expect(await codesOf(agreeCapacity(kostt, { ...bsp, mw: 197 }))).toEqual(['forbidden']);
    await answerOrder(alfa, { ...(await requested(bsp, 197)), units: [{ unitId: units.abroad, mw: 197 }] });
    await answerOrder(ost, await requested(tso, 73));
    expect(await counted()).toEqual([]);
    for (const order of [bsp, tso]) await confirmReceipt(kostt, order);
    expect(await counted()).toEqual(['16:10–18:30 73 at 1.2']);
    await confirmReceipt(ost, bsp);
    expect(await counted()).toEqual(['16:10–18:30 197 at 1.35', '16:10–18:30 73 at 1.2']);

    const toPassOn = async () => (await getDispatchDesk(ost, {})).orders.find(({ id }) => id === tso.id).toPassOnMw;
    await place(ost, 'alfa', 50, { servesId: tso.id });
    expect(await toPassOn()).toBe(23);
    expect(await codesOf(place(ost, 'beta', 23, { servesId: tso.id, until: '18:45' }))).toEqual(['serves']);
    const passed = await place(ost, 'beta', 23, { servesId: tso.id });
    expect(await toPassOn()).toBe(0);
    expect((await getOrder(kostt, tso)).related.map(({ id }) => id)).toEqual([bsp.id]);
    await answerOrder(beta, passed);

    const [line] = (await listVirtualLines(kostt, { day })).lines;
    expect([line.exportMwh, line.importMwh, ...line.quarters.slice(63, 66).map(({ mwh }) => mwh)]).toEqual([
      '630',
      '0',
      '0',
      '22.5',
      '67.5',
    ]);
    expect(await codesOf(getLineDocument(alfa, { id: lineId, day }))).toEqual(['forbidden']);
    expect(await codesOf(getLineDocument(await market.as('neighbour', 'ME'), { id: lineId, day }))).toEqual([
      'notFound',
    ]);
  });

  it('holds each step to T−15, T−13 and T−8', async () => {
    at('15:55');
    const orders = [];
    for (let count = 0; count < 4; count++) orders.push(await place(kostt, 'tsoTso', 10));
    const [noCapacity, noRequest, noAnswer, inTime] = orders;
    for (const order of orders.slice(1)) await agreeCapacity(ost, { ...order, mw: 10 });
    const article = async (call) => (await refusalOf(call)).reasons.map((reason) => reason.article.part);
    at('15:55:01');
    expect(await article(place(kostt, 'tsoTso', 10))).toEqual(['13.2']);
    expect(await article(agreeCapacity(ost, { ...noCapacity, mw: 10 }))).toEqual(['13.3']);
    at('15:57');
    for (const order of [noAnswer, inTime]) await sendRequest(kostt, order);
    at('15:57:01');
    expect(await article(sendRequest(kostt, noRequest))).toEqual(['13.4']);
    at('16:02');
    await answerOrder(ost, inTime);
    at('16:02:01');
    expect(await article(answerOrder(ost, noAnswer))).toEqual(['13.5']);
    await tick();
    expect(await Promise.all(orders.map(statusOf))).toEqual(['lapsed', 'lapsed', 'lapsed', 'answered']);
    expect(JSON.stringify(await lastNotice(kostt))).toContain('dispatch.notice.lapsed');
  });

  it('keeps within the free capacity: the NTC less maintenance, nominations, the aFRR band and other orders', async () => {
    await planMaintenance(market.admin, {
      border: 'XK',
      flow: 'export',
      firstDay: day,
      lastDay: day,
      fromHour: '18:00',
      reductionMw: 150,
      reason: 'Work',
    });
    await addVirtualLine(market.admin, { name: 'aFRR', eic: eicOf('99TAFRR'), neighbour: 'XK', product: 'afrr' });
    await contract('BAND', { requester: 'XK', product: 'afrr', upMw: 25, downMw: 25, validFrom: day, validTo: day });
    const nominate = (number, kw) =>
      market.db.confirmation.create({
        data: {
          day: new Date(day),
          party: 'GAMA',
          number,
          cause: 'gate',
          confirmedAt: new Date(),
          lines: { 'export:XK': Array(96).fill(kw), 'import:XK': Array(96).fill(90_000) },
        },
      });
    await nominate(1, 29_500);
    const first = await place(kostt, 'tsoTso', 70);
    expect((await refusalOf(place(kostt, 'tsoBsp', 126))).reasons).toMatchObject([
      { code: 'dispatch.refusal.freeCapacity', values: { mw: '125' } },
    ]);
    expect((await proposeSplit(kostt, need({ mw: 200 }))).missingMw).toBe(75);
    const second = await place(kostt, 'tsoBsp', 125);
    await nominate(2, 55_000);
    expect(await codesOf(agreeCapacity(ost, { ...second, mw: 125 }))).toEqual(['freeCapacity']);
    expect(await codesOf(agreeCapacity(ost, { ...second, mw: 100 }))).toEqual(['why']);
    await agreeCapacity(ost, { ...second, mw: 100, text: 'New nomination' });
    await sendRequest(kostt, second);
    expect(await codesOf(answerOrder(alfa, { ...second, units: [{ unitId: units.abroad, mw: 101 }] }))).toEqual([
      'moreThanAsked',
    ]);
    await agreeCapacity(ost, { ...first, mw: 0, text: 'Security' });
    expect(await statusOf(first)).toBe('refused');
  });

  it('allows four hours a day, and RR only by agreement', async () => {
    const first = await place(kostt, 'tsoBsp', 10);
    await place(kostt, 'tsoTso', 10, { from: '17:00', until: '20:10' });
    const more = { from: '21:00', until: '21:05' };
    expect(await codesOf(place(kostt, 'tsoTso', 10, more))).toEqual(['dailyLimit']);
    expect(await codesOf(place(kostt, 'tsoTso', 10, { ...more, product: 'rr' }))).toEqual(['noSource']);
    await addVirtualLine(market.admin, { name: 'RR', eic: eicOf('99TRR'), neighbour: 'XK', product: 'rr' });
    contracts.rr = await contract('RR', { requester: 'XK', product: 'rr' });
    await place(kostt, 'rr', 10, { ...more, product: 'rr' });
    await withdrawOrder(kostt, { ...first, text: 'Unit is back' });
    await place(kostt, 'tsoTso', 10, more);
  });

  it('takes no unit that is committed to OST, or too slow', async () => {
    const order = await requested(await place(kostt, 'tsoBsp', 100), 100);
    const answer = (unitId, mw, rampMwMin = undefined) =>
      codesOf(answerOrder(alfa, { ...order, units: [{ unitId, mw, rampMwMin }] }));
    expect(await codesOf(answerOrder(alfa, order))).toEqual(['units']);
    expect(await answer(units.home, 100)).toEqual(['committed']);
    expect(await answer(units.beta, 100)).toEqual(['unitNotApproved']);
    expect(await answer(units.abroad, 100, '21')).toEqual(['ramp']);
    expect(await answer(units.abroad, 100, '6.6')).toEqual(['unitReach']);
    expect(await answer(units.abroad, 60)).toEqual(['cause']);
  });

  it('changes on quarter-hours, extends and stops, each through the steps again', async () => {
    const first = await confirmed(await place(kostt, 'tsoBsp', 120), 120);
    expect(await codesOf(change(kostt, first, 140, '16:40', '18:30'))).toEqual(['quarter']);
    expect(await codesOf(change(kostt, first, 140, '18:45', '19:00'))).toEqual(['outsideOrder']);
    expect(await codesOf(change(ost, first, 140, '16:45', '18:30'))).toEqual(['forbidden']);
    at('16:20');
    expect(await codesOf(change(kostt, first, 140, '16:30', '18:30'))).toEqual(['lateNotice']);
    const second = await change(kostt, first, 197, '16:45', '17:20');
    expect(await codesOf(change(kostt, first, 100, '17:00', '18:30'))).toEqual(['followed']);
    expect(await counted()).toEqual(['16:10–18:30 120 at 1.35']);
    await confirmed(second, 197);
    expect(await codesOf(change(kostt, second, 197, '17:20', '20:11'))).toEqual(['dailyLimit']);
    const third = await confirmed(await change(kostt, second, 197, '17:20', '19:00'), 197);
    await confirmed(await change(kostt, third, 0, '18:00', '19:00'), 0);
    expect(await counted()).toEqual(['16:10–16:45 120 at 1.35', '16:45–17:20 197 at 1.35', '17:20–18:00 197 at 1.35']);
  });

  it('notifies more than 10% for more than 30 minutes, and only then allows a cut', async () => {
    const order = await confirmed(await place(kostt, 'tsoBsp', 100), 100);
    const read = (time, mw) => recordDelivery(ost, { ...order, day, time, mw });
    const cut = (time, mw = 80) => cutOrder(ost, { ...order, day, time, mw, text: 'It goes on' });
    const deviations = async () => (await getOrder(alfa, order)).order.steps.filter(({ kind }) => kind === 'deviation');
    at('16:50');
    expect(await codesOf(read('16:51', '90'))).toEqual(['readingTime']);
    expect(await codesOf(recordDelivery(kostt, { ...order, day, time: '16:20', mw: '1' }))).toEqual(['forbidden']);
    await read('16:10', '90');
    await read('16:45', '89.9');
    at('17:15');
    await tick();
    expect(await deviations()).toEqual([]);
    expect(await codesOf(cut('17:30'))).toEqual(['noDeviation']);
    at('17:15:05');
    await tick();
    await tick();
    expect((await deviations()).map(({ from }) => timeAt(from))).toEqual(['16:45']);
    for (const caller of [alfa, kostt])
      expect(JSON.stringify(await lastNotice(caller))).toContain('dispatch.notice.deviation');
    for (const time of ['17:15', '17:20']) expect(await codesOf(cut(time))).toEqual(['cutTime']);
    expect(await codesOf(cut('17:30', 100))).toEqual(['notLower']);
    await cut('17:30');
    expect(await counted()).toEqual(['16:10–17:30 100 at 1.35', '17:30–18:30 80 at 1.35']);
  });
});
