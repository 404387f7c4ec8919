import { z } from 'zod';
import { covers, type Span } from '@/lib/engine/capacity/spans';
import { mwAt } from '@/lib/engine/dispatch/delivery';
import { deviationsOf } from '@/lib/engine/dispatch/limits';
import { measuringSide } from '@/lib/engine/dispatch/steps';
import { MAX_RESERVE_MW } from '@/lib/engine/reserves/bids';
import { res } from '@/lib/engine/rules/articles';
import { QUARTER_MS } from '@/lib/engine/schedules/lines';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { parametersOfDay } from '../reserves/providers';
import { reserveMw, RESERVES_LOCK } from '../reserves/reserve-fields';
import { field } from '../use-case/fields';
import { conflict, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { clockField, instantOn } from './order-fields';
import { loadOrders, ownOrder, type Order } from './orders';
import { recordStep } from './record-step';
import { demandTurn, done, OPERATE } from './take-steps';

const MAX_READINGS = 1000;

/** The orders that one has taken over from, oldest first, and itself. A change does not restart the watch. */
async function chainOf({ db }: Pick<Context, 'db'>, order: Order): Promise<Order[]> {
  if (!order.followsId) return [order];
  const related = await loadOrders(db, { needId: order.needId, contractId: order.contract.id });
  const chain = [order];
  for (let each; (each = related.find(({ id }) => id === chain[0]!.followsId));) chain.unshift(each);
  return chain;
}

/** RES 8.17: the readings, the stretch of deviation that has lasted too long, if any, and whether one runs now. */
export async function watchOf(context: Pick<Context, 'db' | 'now'>, order: Order) {
  const { db, now } = context;
  const chain = await chainOf(context, order);
  const rows = await db.deliveryReading.findMany({
    where: { orderId: { in: chain.map(({ id }) => id) } },
    orderBy: [{ at: 'asc' }, { id: 'asc' }],
  });
  const parameters = await parametersOfDay(db, dayAt(order.start));
  const [percent, minutes] = [parameters.decimal('deviation_percent'), Number(parameters.text('deviation_minutes'))];
  const readings = rows.map(({ at, mw, byName }) => ({ at: at.getTime(), mw: mw.toFixed(), byName }));
  const agreed = chain.flatMap(({ delivery }) => delivery);
  const stretches = deviationsOf(agreed, readings, now.getTime(), percent).filter(({ end }) => end > order.start);
  const isLong = ({ start, end }: Span) => end - start > minutes * MINUTE_MS;
  const current = stretches.find(({ end }) => end === now.getTime()) ?? null;
  const noticed = chain.flatMap(({ steps }) => steps).filter(({ kind }) => kind === 'deviation');
  const isNoticed = (stretch: Span) => noticed.some(({ from }) => covers(stretch, from!));
  return {
    ...{ percent: percent.toFixed(), minutes, current },
    readings: readings.map((reading) => ({ ...reading, agreedMw: mwAt(agreed, reading.at) })),
    toNotice: stretches.find((stretch) => isLong(stretch) && !isNoticed(stretch)) ?? null,
    mayCut: order.contract.model === 'tsoBsp' && current !== null && isNoticed(current),
  };
}

async function noticeDeviation(context: Context, order: Order): Promise<boolean> {
  const { toNotice } = await watchOf(context, order);
  if (toNotice)
    await recordStep(
      context,
      order,
      { kind: 'deviation', side: null, from: toNotice.start },
      'dispatch.notice.deviation',
    );
  return toNotice !== null;
}

/** The power delivered in the order's direction, as the connecting operator measures it. */
export const recordDelivery = command({
  ...OPERATE,
  action: 'recordDelivery',
  input: z.object({
    id: field.id,
    day: field.day,
    time: clockField,
    mw: field.decimal(1, `-${MAX_RESERVE_MW}`, `${MAX_RESERVE_MW}`),
  }),
  async run(context, { id, day, time, mw }) {
    const { db, now, actorName } = context;
    const order = await ownOrder(context, id);
    demandTurn(context, order, measuringSide(order.contract.model), 'confirmed');
    const at = instantOn(day, time, 'time');
    if (at > now.getTime() || mwAt(order.delivery, at) === 0)
      refuseIfAny([{ code: 'dispatch.refusal.readingTime', field: 'time' }]);
    if ((await db.deliveryReading.count({ where: { orderId: id } })) >= MAX_READINGS) {
      throw conflict('reserves.refusal.tooMany', { limit: String(MAX_READINGS) });
    }
    await db.deliveryReading.create({ data: { orderId: id, at: new Date(at), mw, byName: actorName } });
    await noticeDeviation(context, order);
    return done(order, { at: new Date(at), mw });
  },
});

export const watchDelivery = command({
  permission: 'system',
  action: 'watchDelivery',
  lock: RESERVES_LOCK,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const order = await ownOrder(context, id);
    return (await noticeDeviation(context, order)) ? done(order) : { result: undefined, audit: null };
  },
});

/** RES 8.17: where a notified deviation goes on, the connecting operator lowers the order from a coming quarter-hour. */
export const cutOrder = command({
  ...OPERATE,
  action: 'cutOrder',
  input: z.object({ id: field.id, day: field.day, time: clockField, mw: reserveMw, text: field.text(500) }),
  async run(context, { id, day, time, mw, text }) {
    const order = await ownOrder(context, id);
    demandTurn(context, order, 'connecting', 'confirmed');
    const [from, article] = [instantOn(day, time, 'time'), res('8.17')];
    const reasons: Reason[] = [];
    if (!(await watchOf(context, order)).mayCut) reasons.push({ code: 'dispatch.refusal.noDeviation', article });
    if (from <= context.now.getTime() || from % QUARTER_MS !== 0 || mwAt(order.delivery, from) === 0) {
      reasons.push({ code: 'dispatch.refusal.cutTime', field: 'time', article });
    } else if (mw >= mwAt(order.delivery, from)) {
      reasons.push({
        code: 'dispatch.refusal.notLower',
        field: 'mw',
        values: { mw: String(mwAt(order.delivery, from)) },
      });
    }
    refuseIfAny(reasons);
    await recordStep(context, order, { kind: 'cut', side: 'connecting', mw, from, text }, 'dispatch.notice.cut');
    return done(order, { from: new Date(from), mw, reason: text });
  },
});
