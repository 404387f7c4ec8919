import { z } from 'zod';
import { spanOfDays, spanOfMonth } from '@/lib/engine/capacity/spans';
import { leastMw, peakMw } from '@/lib/engine/dispatch/delivery';
import { activeMinutes } from '@/lib/engine/dispatch/limits';
import { energyMwh } from '@/lib/engine/dispatch/line-energy';
import { deadlinesOf, deliveringSide, OPEN_STATUSES, ORDER_STATUSES, type Side } from '@/lib/engine/dispatch/steps';
import { DAY_MS, monthOf } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { touching } from '../capacity/columns';
import { parametersOfDay, visibleContracts } from '../reserves/providers';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { query, type Context } from '../use-case/use-case';
import { unitsFor } from './answer-order';
import { isOpen, loadOrders, ownOrder, sideOf, successorOf, type Order } from './orders';
import { agreedMw, canWithdraw, freeFor } from './take-steps';
import { watchOf } from './watch-delivery';

/** How long after its end an order stays on the desk for its execution or a receipt to be confirmed. */
const LINGER_MS = 7 * DAY_MS;

export type Turn = 'capacity' | 'request' | 'answer' | 'receipt' | 'execution';

/** What the order awaits of one side. */
function turnOf(order: Order, side: Side | null, now: number): Turn | null {
  const { status, steps, contract } = order;
  const delivers = side === deliveringSide(contract.model);
  if (status === 'noticed' && side === 'connecting') return 'capacity';
  if (status === 'agreed' && side === 'requester') return 'request';
  if (status === 'requested' && delivers) return 'answer';
  const unreceived = steps.some(({ receipts }) => receipts.some((each) => each.side === side && !each.at));
  if (unreceived && status !== 'lapsed' && status !== 'withdrawn') return 'receipt';
  const isDue = order.delivery.length > 0 && order.executedAt === null && now >= order.start;
  return delivers && isDue ? 'execution' : null;
}

function describeOrder(context: Context, order: Order) {
  const [side, now] = [sideOf(context, order.contract), context.now.getTime()];
  const late = isOpen(order) && (order.steps.at(-1)?.kind === 'overdue' || (order.dueAt ?? Infinity) < now);
  const mwh = energyMwh(order.delivery, order).toFixed(3);
  return { ...order, side, turn: turnOf(order, side, now), late, askedMw: agreedMw(order), mwh };
}

export type OrderItem = ReturnType<typeof describeOrder>;

const recent = (context: Context): Prisma.ReserveOrderWhereInput => ({
  contract: visibleContracts(context),
  OR: [{ end: { gt: new Date(context.now.getTime() - LINGER_MS) } }, { status: { in: OPEN_STATUSES } }],
});

/** Changes whenever one of the caller's recent orders does. Screens ask for it about once a second. */
export const getOrderPulse = query({
  permission: 'reserves.read',
  input: z.object({}),
  async run(context) {
    const { db, now } = context;
    const order = recent(context);
    const counts = await Promise.all([
      db.orderStep.count({ where: { order } }),
      db.orderReceipt.count({ where: { step: { order } } }),
      db.deliveryReading.count({ where: { order } }),
    ]);
    // Orders begin and end on whole minutes.
    return [...counts, Math.floor(now.getTime() / 60_000)].join('.');
  },
});

/** The orders that are on their way, running, or waiting for the caller. */
export const getDispatchDesk = query({
  permission: 'reserves.read',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    const now = context.now.getTime();
    const all = await loadOrders(db, recent(context), {
      now: context.now,
      orderBy: [{ start: 'asc' }, { number: 'asc' }],
    });
    const orders = all
      .map((order) => describeOrder(context, order))
      .filter((order) => order.turn || isOpen(order) || (order.stoppedAt ?? order.end) > now)
      .map((order) => {
        const passes =
          order.contract.model === 'tsoTso' && order.contract.connecting.home && order.side === 'connecting';
        const rest = { start: Math.max(order.start, now), end: order.stoppedAt ?? order.end };
        const serving = all
          .filter(({ servesId }) => servesId === order.id)
          .flatMap((each) => (isOpen(each) && !each.followsId ? [each] : each.delivery));
        const isDue = passes && ['answered', 'confirmed'].includes(order.status) && rest.start < rest.end;
        return { ...order, toPassOnMw: isDue ? Math.max(0, order.acceptedMw! - leastMw(serving, rest)) : 0 };
      });
    /** Local orders that run on after the neighbour's order, which they deliver, has stopped or fallen away. */
    const orphans = all.filter(({ servesId, delivery }) => {
      const served = all.find(({ id }) => id === servesId);
      if (!served || isOpen(served) || sideOf(context, served.contract) !== 'connecting') return false;
      return delivery.some(({ end }) => end > Math.max(now, served.delivery.at(-1)?.end ?? 0));
    });
    const running = (direction: string) =>
      peakMw(
        orders.filter((order) => order.direction === direction && !order.servesId).flatMap(({ delivery }) => delivery),
        { start: now, end: now + 1 },
      );
    const abroad = all.filter(({ contract }) => contract.model !== 'local' && contract.product === 'mfrr');
    const parameters = await parametersOfDay(db, today);
    return {
      ...{ now, today, orders, runningMw: { up: running('up'), down: running('down') } },
      orphans: orphans.map(({ id, protocol }) => ({ id, protocol })),
      noticeMinutes: Number(parameters.text('order_notice_minutes')),
      dailyLimit: Number(parameters.text('daily_activation_minutes')),
      usedToday: [...groupBy(abroad, ({ contract }) => contract.requester.name)].map(([requester, own]) => ({
        requester,
        minutes: activeMinutes(
          own.flatMap(({ delivery }) => delivery),
          spanOfDays(today),
        ),
      })),
    };
  },
});

export type DispatchDesk = Awaited<ReturnType<typeof getDispatchDesk>>;

export const listOrders = query({
  permission: 'reserves.read',
  input: listInput('start').extend({
    month: field.month.optional().catch(undefined),
    status: z.enum(ORDER_STATUSES).optional().catch(undefined),
  }),
  async run(context, { q, dir = 'desc', page, status, ...input }) {
    const { db, now, today } = context;
    const month = input.month ?? monthOf(today);
    const number = Number(/(?:^|ZO\/)(\d{1,9})(?:\/\d{4})?$/i.exec(q)?.[1] ?? -1);
    const named = [
      { reference: containing(q) },
      { party: { name: containing(q) } },
      { requester: { name: containing(q) } },
    ];
    const where: Prisma.ReserveOrderWhereInput = {
      ...{ contract: visibleContracts(context), status, ...touching(spanOfMonth(month)) },
      ...(q && { OR: [{ number }, { contract: { OR: named } }] }),
    };
    const orders = await loadOrders(db, where, {
      now,
      orderBy: [{ start: dir }, { number: dir }],
      ...pageWindow(page),
    });
    const items = orders.map((order) => describeOrder(context, order));
    return { ...pageOf(items, page, await db.reserveOrder.count({ where })), month, thisMonth: monthOf(today) };
  },
});

export const getOrder = query({
  permission: 'reserves.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, now } = context;
    const order = describeOrder(context, await ownOrder(context, id));
    const linked = [order.followsId, order.servesId].filter((each) => each !== null);
    const related = await loadOrders(
      db,
      {
        contract: visibleContracts(context),
        id: { not: id },
        OR: [{ needId: order.needId }, { servesId: id }, { id: { in: linked } }],
      },
      { now },
    );
    const followed = successorOf(id, related) !== undefined;
    const isRequester = order.side === 'requester';
    return {
      ...{ now: now.getTime(), order, related: related.map((each) => describeOrder(context, each)) },
      deadlines: deadlinesOf(order.start, await parametersOfDay(db, dayAt(order.start))),
      free: order.turn === 'capacity' ? await freeFor(context, order) : null,
      units: order.turn === 'answer' ? await unitsFor(db, order) : [],
      watch: await watchOf(context, order),
      mayWithdraw: isRequester && canWithdraw(order, now.getTime()),
      mayChange: isRequester && order.delivery.length > 0 && !followed && order.end > now.getTime() - LINGER_MS,
    };
  },
});

export type OrderDetail = Awaited<ReturnType<typeof getOrder>>;
