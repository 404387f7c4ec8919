import type { Regulation } from '@/lib/engine/reserves/contract';
import { QUARTER_MS } from '@/lib/engine/schedules/lines';
import { addDays, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import type { Instant } from '@/lib/engine/time/market-time';
import { answerOrder } from '@/lib/market/dispatch/answer-order';
import { intervalValues } from '@/lib/market/dispatch/order-fields';
import { changeOrder, placeOrders } from '@/lib/market/dispatch/place-orders';
import { proposeSplit } from '@/lib/market/dispatch/propose-split';
import { agreeCapacity, confirmExecution, confirmReceipt, sendRequest } from '@/lib/market/dispatch/take-steps';
import { recordDelivery } from '@/lib/market/dispatch/watch-delivery';
import type { Caller } from '@/lib/market/use-case/caller';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { callerOfParty, STAFF } from './people';
import { bidForDay } from './reserves';

interface Need {
  start: Instant;
  minutes: number;
  mw: number;
  direction: Regulation;
  note?: string;
}

type Placed = Awaited<ReturnType<typeof placeOrders>>['orders'];

const ost = (stage: Stage) => callerOf(stage, STAFF.dispatcher);
const kostt = (stage: Stage) => callerOf(stage, { email: 'dispatcher@kosovo.example' });
const stepAt = ({ start }: Need, minutes: number, run: Step['run']): Step => ({ at: start + minutes * MINUTE_MS, run });
const intervalOf = ({ start, minutes }: Need) => intervalValues(start, start + minutes * MINUTE_MS);

/** As the portal proposes it, unless `contracts` gives the MW under each. */
async function order(
  caller: Caller,
  need: Need,
  { servesId, contracts }: { servesId?: string; contracts?: Record<string, number> } = {},
) {
  const input = { product: 'mfrr' as const, direction: need.direction, servesId, ...intervalOf(need) };
  const split = await proposeSplit(caller, { ...input, mw: need.mw });
  const lines = split.lines.map((line) => ({ ...line, mw: contracts ? (contracts[line.reference] ?? 0) : line.mw }));
  return (await placeOrders(caller, { ...input, lines, note: need.note })).orders;
}

async function forProviders(
  stage: Stage,
  orders: Placed,
  act: (caller: Caller, input: { id: string }) => Promise<void>,
) {
  for (const { id, provider } of orders) await act(await callerOfParty(stage, provider), { id });
}

/** With `acceptedMw`, the first provider has lost a unit. */
function localSteps(need: Need, acceptedMw?: number): Step[] {
  let orders: Placed = [];
  const outage = { mw: acceptedMw, cause: 'forcedOutage', text: 'Defekt në rregullatorin e turbinës (demo)' };
  return [
    stepAt(need, -10, async (stage) => void (orders = await order(await ost(stage), need))),
    stepAt(need, -9, (stage) =>
      forProviders(stage, orders, (caller, { id }) =>
        answerOrder(caller, { id, ...(acceptedMw !== undefined && id === orders[0]!.id && outage) }),
      ),
    ),
    stepAt(need, 4, (stage) => forProviders(stage, acceptedMw === 0 ? orders.slice(1) : orders, confirmExecution)),
  ];
}

/** Kosovo loses a unit: its provider in Albania and OST both deliver, and OST passes its part on. */
function blockSteps(day: Day): Step[] {
  const need: Need = {
    start: momentOn(day, '16:10'),
    minutes: 50,
    mw: 60,
    direction: 'up',
    note: 'Rënia e një njësie (demo)',
  };
  const zana = (stage: Stage) => callerOfParty(stage, 'ZANA');
  let [ids, passedOn]: [{ id: string }[], Placed] = [[], []];
  const each =
    (who: (stage: Stage) => Promise<Caller>, act: (caller: Caller, input: { id: string }) => Promise<void>) =>
    async (stage: Stage) => {
      for (const input of ids) await act(await who(stage), input);
    };
  return [
    stepAt(need, -19, async (stage) => {
      ids = (await order(await kostt(stage), need, { contracts: { 'KOSTT-ZANA': 40, 'AK-mFRR-XK': 20 } })).map(
        ({ id }) => ({ id }),
      );
    }),
    stepAt(
      need,
      -17,
      each(ost, (caller, input) => agreeCapacity(caller, { ...input, mw: input === ids[0] ? 40 : 20 })),
    ),
    stepAt(need, -15, each(kostt, sendRequest)),
    stepAt(need, -12, async (stage) => {
      const unit = await stage.portal.database.db.reserveUnit.findFirstOrThrow({ where: { name: 'HEC Zana e Vogël' } });
      await answerOrder(await zana(stage), { ...ids[0]!, units: [{ unitId: unit.id, mw: 40 }] });
      await answerOrder(await ost(stage), ids[1]!);
      await confirmReceipt(await ost(stage), ids[0]!);
    }),
    stepAt(need, -11, each(kostt, confirmReceipt)),
    stepAt(need, -10, async (stage) => {
      passedOn = await order(await ost(stage), { ...need, mw: 20, note: undefined }, { servesId: ids[1]!.id });
      await forProviders(stage, passedOn, answerOrder);
    }),
    stepAt(need, 5, async (stage) => {
      await confirmExecution(await zana(stage), ids[0]!);
      await confirmExecution(await ost(stage), ids[1]!);
      await forProviders(stage, passedOn, confirmExecution);
      await recordDelivery(await ost(stage), { ...ids[0]!, day, time: '16:15', mw: '39.2' });
    }),
  ];
}

/** Given by telephone, and raised half an hour later. */
function telephoneSteps(day: Day): Step[] {
  async function enter(stage: Stage): Promise<void> {
    const caller = await ost(stage);
    const { id: contractId } = await stage.portal.database.db.reserveContract.findFirstOrThrow({
      where: { reference: 'ZANA-mFRR' },
    });
    const given = { day, from: '07:05', until: '08:00', recording: 'QDK-0412 (demo)' };
    const first = await placeOrders(caller, {
      ...given,
      product: 'mfrr',
      direction: 'up',
      lines: [{ contractId, mw: 12 }],
    });
    const second = await changeOrder(caller, { ...given, id: first.orders[0]!.id, from: '07:30', mw: 18 });
    await forProviders(stage, [...first.orders, ...second.orders], confirmExecution);
  }
  return [{ at: momentOn(day, '08:20'), run: enter }];
}

const USUAL: [time: string, minutes: number, mw: number, Regulation][] = [
  ['18:00', 60, 16, 'up'],
  ['13:15', 45, 9, 'down'],
  ['08:20', 70, 21, 'up'],
  ['19:30', 90, 30, 'up'],
  ['11:00', 60, 10, 'down'],
];

function usualNeed(day: Day, index: number): Need {
  const [time, minutes, mw, direction] = USUAL[index % USUAL.length]!;
  return { start: momentOn(day, time), minutes, mw, direction };
}

/** Last month every other day, this month now and then, and one order that is running. */
export function dispatchSteps({ ready, current, now }: Timeline): Step[] {
  const days = [
    ...ready.days.filter((_, index) => index % 2 === 0),
    ...current.days.filter((_, index) => index % 5 === 1),
  ];
  const running: Need = {
    start: (Math.floor(now / QUARTER_MS) - 1) * QUARTER_MS,
    minutes: 120,
    mw: 12,
    direction: 'up',
  };
  const bidDay = days[2]!;
  return [
    { at: momentOn(addDays(bidDay, -1), '15:00'), run: (stage) => bidForDay(stage, bidDay) },
    ...days.flatMap((day, index) => localSteps(usualNeed(day, index), { 3: 5, 8: 0 }[index])),
    ...telephoneSteps(ready.days[7]!),
    ...blockSteps(ready.days[11]!),
    ...localSteps(running),
  ];
}
