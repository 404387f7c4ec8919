import { z } from 'zod';
import { deadlinesOf, deliveringSide, type OrderStatus, type Side } from '@/lib/engine/dispatch/steps';
import { res } from '@/lib/engine/rules/articles';
import { dayAt } from '@/lib/engine/time/market-time';
import { optionalWhole } from '../capacity/capacity-fields';
import { parametersOfDay } from '../reserves/providers';
import { reserveMw, RESERVES_LOCK } from '../reserves/reserve-fields';
import { field, optional } from '../use-case/fields';
import { conflict, denied, Refusal, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { freeCapacityFor } from './free-capacity';
import { heldWithin, isOpen, ownOrder, sideOf, type Order } from './orders';
import { confirmIfReceived, confirmSteps, recordStep } from './record-step';

export const OPERATE = { permission: 'reserves.operate', lock: RESERVES_LOCK } as const;
export const ANSWER = { permission: 'reserves.answer', lock: RESERVES_LOCK } as const;

const byId = z.object({ id: field.id });
export const done = ({ protocol }: Order, details?: object) => ({
  result: undefined,
  audit: { subject: protocol, details },
});

const ARTICLE_OF_STATUS: Partial<Record<OrderStatus, string>> = { noticed: '13.3', agreed: '13.4', requested: '13.5' };

/** Refuses unless the caller is that side and the order stands at that step, in time. */
export function demandTurn(context: Context, order: Order, side: Side, status: OrderStatus): void {
  if (sideOf(context, order.contract) !== side) throw denied('forbidden');
  if (order.status === status) return;
  if (order.status !== 'lapsed') throw conflict('dispatch.refusal.notNow');
  const part = order.contract.model === 'local' ? undefined : ARTICLE_OF_STATUS[status];
  throw new Refusal('conflict', [{ code: 'dispatch.refusal.lapsed', article: part ? res(part) : undefined }]);
}

const deadlines = async ({ db }: Context, { start }: Order) =>
  deadlinesOf(start, await parametersOfDay(db, dayAt(start)));

/** What the border has free for the order, beside all the others. */
export async function freeFor(context: Context, order: Order) {
  const replaced = order.followsId ? { id: order.followsId, from: order.start } : undefined;
  const others = (await heldWithin(context, order, replaced)).filter((held) => held.order.id !== order.id);
  return freeCapacityFor(context, order.contract, order.direction, order, others);
}

/** The most that a cross-border order may ask of its provider. */
export const agreedMw = ({ mw, steps }: Order): number =>
  Math.min(mw, steps.find(({ kind }) => kind === 'capacity')?.mw ?? mw);

/** RES 13.3: the connecting operator agrees the capacity that the order may use. With none, the order ends. */
export const agreeCapacity = command({
  ...OPERATE,
  action: 'agreeCapacity',
  input: byId.extend({ mw: reserveMw, text: optional(field.text(500)) }),
  async run(context, { id, mw, text }) {
    const order = await ownOrder(context, id);
    demandTurn(context, order, 'connecting', 'noticed');
    const { freeMw } = await freeFor(context, order);
    if (mw > freeMw) {
      refuseIfAny([
        { code: 'dispatch.refusal.freeCapacity', field: 'mw', values: { mw: String(freeMw) }, article: res('8.13') },
      ]);
    }
    if (mw < order.mw && !text) refuseIfAny([{ code: 'dispatch.refusal.why', field: 'text' }]);
    const refused = mw === 0 && order.mw > 0;
    const dueAt = refused ? null : new Date((await deadlines(context, order)).request);
    await confirmSteps(context, order, 'connecting');
    await context.db.reserveOrder.update({ where: { id }, data: { status: refused ? 'refused' : 'agreed', dueAt } });
    await recordStep(context, order, { kind: 'capacity', side: 'connecting', mw, text }, 'dispatch.notice.capacity');
    return done(order, { mw, reason: text });
  },
});

/** RES 13.4: the request to the provider, for no more than the capacity agreed. */
export const sendRequest = command({
  ...OPERATE,
  action: 'sendRequest',
  input: byId,
  async run(context, { id }) {
    const order = await ownOrder(context, id);
    demandTurn(context, order, 'requester', 'agreed');
    const [mw, dueAt] = [agreedMw(order), new Date((await deadlines(context, order)).answer)];
    await confirmSteps(context, order, 'requester');
    await context.db.reserveOrder.update({ where: { id }, data: { status: 'requested', dueAt } });
    await recordStep(context, order, { kind: 'request', side: 'requester', mw }, 'dispatch.notice.request');
    return done(order, { mw });
  },
});

/** RES 13.7. `upTo` is the last step that the caller has seen. */
export const confirmReceipt = command({
  ...ANSWER,
  action: 'confirmReceipt',
  input: byId.extend({ upTo: optionalWhole(1, 999_999_999) }),
  async run(context, { id, upTo }) {
    const order = await ownOrder(context, id);
    const side = sideOf(context, order.contract);
    if (!side) throw denied('forbidden');
    if (order.status === 'lapsed') throw conflict('dispatch.refusal.lapsed');
    const count = await confirmSteps(context, order, side, upTo ?? undefined);
    if (count === 0) return { result: undefined, audit: null };
    await confirmIfReceived(context, id);
    return done(order, { side });
  },
});

/** IBR Annex D. */
export const confirmExecution = command({
  ...ANSWER,
  action: 'confirmExecution',
  input: byId.extend({ text: optional(field.text(500)) }),
  async run(context, { id, text }) {
    const order = await ownOrder(context, id);
    const side = deliveringSide(order.contract.model);
    demandTurn(context, order, side, 'confirmed');
    if (order.executedAt !== null) throw conflict('dispatch.refusal.notNow');
    if (context.now.getTime() < order.start)
      throw conflict('dispatch.refusal.notBegun', { from: { instant: order.start } });
    await context.db.reserveOrder.update({ where: { id }, data: { executedAt: context.now } });
    await recordStep(context, order, { kind: 'execution', side, text }, 'dispatch.step.execution');
    return done(order, { reason: text });
  },
});

/** What a provider has accepted and begun can only be changed or stopped. */
export const canWithdraw = (order: Order, now: number): boolean =>
  isOpen(order) && (order.status !== 'answered' || order.recording !== null || now < order.start);

export const withdrawOrder = command({
  ...OPERATE,
  action: 'withdrawOrder',
  input: byId.extend({ text: field.text(500) }),
  async run(context, { id, text }) {
    const order = await ownOrder(context, id);
    if (sideOf(context, order.contract) !== 'requester') throw denied('forbidden');
    if (!canWithdraw(order, context.now.getTime())) throw conflict('dispatch.refusal.notNow');
    await context.db.reserveOrder.update({ where: { id }, data: { status: 'withdrawn', dueAt: null } });
    await recordStep(context, order, { kind: 'withdrawal', side: 'requester', text }, 'dispatch.notice.withdrawal');
    return done(order, { reason: text });
  },
});
