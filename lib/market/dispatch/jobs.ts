import { z } from 'zod';
import { HOUR_MS } from '@/lib/engine/time/days';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { RESERVES_LOCK } from '../reserves/reserve-fields';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { loadOrders, ownOrder } from './orders';
import { recordStep } from './record-step';
import { done } from './take-steps';
import { watchDelivery, watchOf } from './watch-delivery';

export type DispatchJob = 'chaseOrder' | 'watchDelivery';

/** How long after an order's end a worker that was down still looks for a deviation. */
const WATCH_AFTER_MS = 6 * HOUR_MS;

/** Alerts every side that a step is late. An order that can still lapse is looked at again at its end. */
export const chaseOrder = command({
  permission: 'system',
  action: 'chaseOrder',
  lock: RESERVES_LOCK,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const order = await ownOrder(context, id);
    if (order.dueAt === null || order.dueAt >= context.now.getTime()) return { result: undefined, audit: null };
    const lapsed = order.status === 'lapsed';
    const data = lapsed
      ? ({ status: 'lapsed', dueAt: null } as const)
      : { dueAt: order.recording ? null : new Date(order.end) };
    await context.db.reserveOrder.update({ where: { id }, data });
    const cause = lapsed ? 'lapsed' : order.status === 'answered' ? 'unreceived' : 'unanswered';
    await recordStep(context, order, { kind: 'overdue', side: null, cause }, `dispatch.notice.${cause}`);
    return done(order, { cause });
  },
});

export const dispatchJobs: SubjectJobs<DispatchJob> = {
  useCases: { chaseOrder, watchDelivery },
  async queueDue(context) {
    const { db, now } = context;
    // Part of each key, so that work that has used up its tries is queued again.
    const hour = Math.floor(now.getTime() / HOUR_MS);
    for (const { id, dueAt } of await db.reserveOrder.findMany({
      where: { dueAt: { lt: now } },
      select: { id: true, dueAt: true },
    })) {
      await enqueue(context, 'chaseOrder', { id }, `order/${id}/${dueAt!.getTime()}/${hour}`);
    }
    const measured = await loadOrders(db, {
      ...{ status: 'confirmed', start: { lt: now }, end: { gt: new Date(now.getTime() - WATCH_AFTER_MS) } },
      OR: [{ readings: { some: {} } }, { followsId: { not: null } }],
    });
    for (const order of measured) {
      const { toNotice } = await watchOf(context, order);
      if (toNotice)
        await enqueue(context, 'watchDelivery', { id: order.id }, `deviation/${order.id}/${toNotice.start}/${hour}`);
    }
  },
};
