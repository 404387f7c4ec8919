import { beforeAll, expect, it } from 'vitest';
import { answerOrder } from '@/lib/market/dispatch/answer-order';
import { getOrderDocument } from '@/lib/market/dispatch/order-documents';
import { changeOrder, placeOrders } from '@/lib/market/dispatch/place-orders';
import { agreeCapacity, confirmReceipt, sendRequest, withdrawOrder } from '@/lib/market/dispatch/take-steps';
import { getLineDocument } from '@/lib/market/dispatch/virtual-lines';
import { downloadEnergyBids } from '@/lib/market/reserves/read-bids';
import { submitEnergyBids } from '@/lib/market/reserves/submit-bids';
import { useTestMarket } from '../support/market';
import { setUpReserves } from '../support/reserves';
import { expectValid } from './valid-xml';

const day = '2026-10-25';
const market = useTestMarket('2026-10-24T20:00:00Z');
let desk;
beforeAll(async () => void (desk = await setUpReserves(market, '2026-10-01', '2026-10-31')));

const place = async (caller, contractId, mw) => {
  const need = {
    product: 'mfrr',
    direction: 'up',
    day,
    from: '16:10',
    until: '18:30',
    note: 'A <unit> & more',
  } as const;
  return { id: (await placeOrders(caller, { ...need, lines: [{ contractId, mw }] })).orders[0].id };
};
const valid = async (order, document) => expectValid((await getOrderDocument(desk.ost, { ...order, document })).bytes);

it('writes valid ReserveBid documents, with and without bids and an EIC', async () => {
  const mw = Array.from({ length: 100 }, (_, quarter) => (quarter % 7 ? '20' : ''));
  const bid = { name: '↑1', product: 'mfrr', direction: 'up', mw, eurMwh: mw.map((each) => each && '-12.5') } as const;
  await submitEnergyBids(desk.alfa, { day, minutes: 15, bids: [bid] });
  for (const caller of [desk.alfa, desk.beta])
    expectValid((await downloadEnergyBids(caller, { day, format: 'xml' })).bytes);
});

it('writes valid activation documents for an order, a refusal, a stop and a withdrawal', async () => {
  const { ost, beta, contracts } = desk;
  const [refused, stopped, withdrawn] = [
    await place(ost, contracts.beta, 5),
    await place(ost, contracts.beta, 5),
    await place(ost, contracts.beta, 5),
  ];
  await answerOrder(beta, { ...refused, refuse: true, cause: 'forcedOutage' });
  await answerOrder(beta, stopped);
  const [stop] = (await changeOrder(ost, { ...stopped, mw: 0, day, from: '17:00', until: '18:30' })).orders;
  await withdrawOrder(ost, { ...withdrawn, text: 'Not needed' });
  for (const order of [refused, { id: stop.id }, withdrawn]) await valid(order, 'xml');
  await valid(refused, 'answer');
});

it('writes valid documents across the border, and for the virtual line', async () => {
  const { ost, kostt, alfa, contracts, units, lineId } = desk;
  const order = await place(kostt, contracts.tsoBsp, 197);
  await agreeCapacity(ost, { ...order, mw: 197 });
  await sendRequest(kostt, order);
  await answerOrder(alfa, { ...order, units: [{ unitId: units.abroad, mw: 197 }] });
  for (const caller of [ost, kostt]) await confirmReceipt(caller, order);
  for (const document of ['xml', 'answer']) await valid(order, document);
  await valid(await place(kostt, contracts.tsoTso, 73), 'xml');
  const { bytes } = await getLineDocument(kostt, { id: lineId, day });
  expectValid(bytes);
  expect(Buffer.from(bytes).toString()).toContain('<quantity>16.416667</quantity>');
});
