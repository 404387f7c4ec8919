import { addresseesOf, type Side, type StepKind } from '@/lib/engine/dispatch/steps';
import type { Contract } from '@/lib/engine/reserves/contract';
import type { UnitShare } from '@/lib/engine/reserves/units';
import { toJson } from '@/lib/platform/database/columns';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import { notify, type Audience } from '../notices/notify';
import type { Context } from '../use-case/use-case';
import { loadOrders, type Order } from './orders';

export type OrderHead = Pick<Order, 'id' | 'protocol' | 'contract' | 'direction' | 'mw' | 'start' | 'end'>;

interface NewStep {
  kind: StepKind;
  side: Side | null;
  mw?: number;
  from?: number;
  units?: UnitShare[];
  cause?: string | null;
  text?: string | null;
}

function deskOf(contract: Contract, side: Side): { audience: Audience; path: string } {
  if (side === 'provider')
    return { audience: { partyIds: [contract.provider.id], who: 'reserves.answer' }, path: '/portal/orders' };
  const { id, home } = contract[side];
  return home
    ? { audience: { staff: 'reserves.dispatch' }, path: '/operator/dispatch' }
    : { audience: { operatorId: id }, path: '/neighbour/dispatch' };
}

/** Appends a step and tells the sides that it concerns. */
export async function recordStep(context: Context, order: OrderHead, step: NewStep, title: MessageKey): Promise<void> {
  const { db, now, actorName } = context;
  const { from, units, ...plain } = step;
  await db.orderStep.create({
    data: {
      ...{ ...plain, orderId: order.id, at: now, byName: step.side ? actorName : null },
      ...{ from: from === undefined ? null : new Date(from), units: units && toJson(units) },
    },
  });
  if (step.kind === 'execution') return;
  const { protocol, contract, direction, start, end } = order;
  const values = {
    ...{
      protocol,
      provider: contract.provider.name,
      requester: contract.requester.name,
      mw: String(step.mw ?? order.mw),
    },
    ...{
      direction: { message: `reserves.direction.${direction}` as const },
      from: { instant: from ?? start },
      until: { instant: end },
    },
  };
  for (const side of addresseesOf(contract.model, step)) {
    const { audience, path } = deskOf(contract, side);
    await notify(context, audience, {
      topic: 'reserves',
      title,
      body: 'dispatch.notice.body',
      values,
      href: `${path}/${order.id}`,
    });
  }
}

/** RES 13.7: confirms, for one side, the steps that await its receipt. Gives how many there were. */
export async function confirmSteps(
  { db, now, actorName }: Context,
  order: Order,
  side: Side,
  upTo = Infinity,
): Promise<number> {
  const awaited = order.steps.filter(
    ({ id, receipts }) => id <= upTo && receipts.some((each) => each.side === side && !each.at),
  );
  await db.orderReceipt.createMany({
    data: awaited.map(({ id }) => ({ stepId: id, side, at: now, byName: actorName })),
  });
  return awaited.length;
}

/** An accepted order counts once every receipt is in. A change then stops the order that it follows. */
export async function confirmIfReceived({ db }: Context, id: string): Promise<void> {
  const [order] = await loadOrders(db, { id, status: 'answered' });
  if (!order || order.steps.some(({ receipts }) => receipts.some(({ at }) => !at))) return;
  await db.reserveOrder.update({ where: { id }, data: { status: 'confirmed', dueAt: null } });
  if (!order.followsId) return;
  const start = new Date(order.start);
  await db.reserveOrder.updateMany({ where: { id: order.followsId, end: { gt: start } }, data: { stoppedAt: start } });
}
