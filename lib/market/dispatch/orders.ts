import { piecesOf, type Span } from '@/lib/engine/capacity/spans';
import { deliveryOf, mwAt, protocolOf, within, type Block, type PricedSpan } from '@/lib/engine/dispatch/delivery';
import { OPEN_STATUSES, receiversOf, statusAt, type OrderStatus, type Side } from '@/lib/engine/dispatch/steps';
import type { Contract } from '@/lib/engine/reserves/contract';
import type { UnitShare } from '@/lib/engine/reserves/units';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { touching } from '../capacity/columns';
import { CONTRACT_PARTS, toContract } from '../reserves/load-contracts';
import { visibleContracts } from '../reserves/providers';
import { found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

const PARTS = {
  contract: { include: CONTRACT_PARTS },
  steps: { include: { receipts: true }, orderBy: { id: 'asc' } },
} as const;

const instantOf = (date: Date | null): number | null => date?.getTime() ?? null;

function toOrder({ year, number, ...row }: Prisma.ReserveOrderGetPayload<{ include: typeof PARTS }>, now?: Date) {
  const contract = toContract(row.contract);
  const { model } = contract;
  const times = {
    ...{ start: row.start.getTime(), end: row.end.getTime(), createdAt: row.createdAt.getTime() },
    ...{ dueAt: instantOf(row.dueAt), stoppedAt: instantOf(row.stoppedAt), executedAt: instantOf(row.executedAt) },
  };
  const steps = row.steps.map(({ id, kind, side, mw, from, units, cause, text, at, byName, receipts }) => ({
    ...{ id, kind, side, mw, from: instantOf(from), units: units as UnitShare[] | null, cause, text },
    ...{ at: at.getTime(), byName },
    /** One for each side that must confirm the step. `at` is empty until it has. */
    receipts: receiversOf(model, { kind, side }).map((receiver) => {
      const receipt = receipts.find((each) => each.side === receiver);
      return { side: receiver, at: instantOf(receipt?.at ?? null), byName: receipt?.byName ?? null };
    }),
  }));
  const status = now
    ? statusAt({ model, status: row.status, recording: row.recording, ...times }, now.getTime())
    : row.status;
  const cuts = steps.filter(({ kind }) => kind === 'cut').map(({ from, mw }) => ({ from: from!, mw: mw! }));
  return {
    ...{ ...row, ...times, protocol: protocolOf({ year, number }), contract, status, steps },
    bidPrices: row.bidPrices as PricedSpan[] | null,
    delivery: status === 'confirmed' ? deliveryOf({ ...times, mw: row.acceptedMw!, cuts }) : [],
  };
}

export type Order = ReturnType<typeof toOrder>;

/** With `now`, an order whose time has passed is lapsed even before the worker has marked it. */
export async function loadOrders(
  db: Db,
  where: Prisma.ReserveOrderWhereInput,
  { now, ...list }: { now?: Date } & Pick<Prisma.ReserveOrderFindManyArgs, 'orderBy' | 'skip' | 'take'> = {},
): Promise<Order[]> {
  const rows = await db.reserveOrder.findMany({
    where,
    include: PARTS,
    orderBy: [{ year: 'asc' }, { number: 'asc' }],
    ...list,
  });
  return rows.map((row) => toOrder(row, now));
}

/** Another side's order does not exist for the caller. */
export async function ownOrder(context: Pick<Context, 'db' | 'now' | 'actor'>, id: string): Promise<Order> {
  const [order] = await loadOrders(context.db, { id, contract: visibleContracts(context) }, { now: context.now });
  return found(order);
}

/** The side that the caller works for; none for the regulator. */
export function sideOf({ actor }: Pick<Context, 'actor'>, contract: Contract): Side | null {
  if (actor.kind !== 'user' || actor.role === 'regulator') return null;
  if (actor.party) return actor.party.id === contract.party?.id ? 'provider' : null;
  const isOwn = ({ id, home }: Contract['requester']) =>
    actor.role === 'neighbour' ? id === actor.operator?.id : home;
  return isOwn(contract.requester) ? 'requester' : isOwn(contract.connecting) ? 'connecting' : null;
}

export const isOpen = ({ status }: { status: OrderStatus }): boolean => OPEN_STATUSES.includes(status);

/** The change or extension, at any remove, that is on its way or delivers. While there is one, the order cannot be changed. */
export function successorOf(id: string, orders: readonly Order[]): Order | undefined {
  return orders
    .filter(({ followsId }) => followsId === id)
    .map((each) => (isOpen(each) || each.delivery.length > 0 ? each : successorOf(each.id, orders)))
    .find((each) => each !== undefined);
}

export interface Held extends Block {
  order: Order;
}

/**
 * The MW that orders hold within the span, whether they count already or are on their way. A change on its way holds
 * only what it adds. The order `replaced` holds nothing, since a change is about to take over from it.
 */
export async function heldWithin(
  { db, now }: Pick<Context, 'db' | 'now'>,
  span: Span,
  replaced?: { id: string; from: number },
) {
  const orders = await loadOrders(db, { status: { in: [...OPEN_STATUSES, 'confirmed'] }, ...touching(span) }, { now });
  return orders.flatMap((order): Held[] => {
    const end = order.id === replaced?.id ? replaced.from : span.end;
    const followed = orders.find(({ id }) => id === order.followsId)?.delivery ?? [];
    const blocks = isOpen(order)
      ? piecesOf(order, followed).map((piece) => ({
          ...piece,
          mw: (order.acceptedMw ?? order.mw) - mwAt(followed, piece.start),
        }))
      : order.delivery;
    return within(blocks, { start: span.start, end })
      .filter(({ mw }) => mw > 0)
      .map((block) => ({ ...block, order }));
  });
}
