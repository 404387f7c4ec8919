import {
  deliveryOf,
  protocolOf,
  within,
  type Block,
  type Interval,
  type PricedSpan,
} from '@/lib/engine/dispatch/delivery';
import type { Contract, EnergyPrice, Regulation } from '@/lib/engine/reserves/contract';
import { firstDayOf, lastDayOf, type Month } from '@/lib/engine/time/days';
import { endOfDay, startOfDay } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import { CONTRACT_PARTS, toContract } from '../reserves/load-contracts';

/** A stretch of a confirmed order with one power and one price. */
export interface Activation extends Block {
  orderId: string;
  protocol: string;
  contract: Contract;
  direction: Regulation;
  /** The bid's, or else the contract's. */
  price: EnergyPrice;
  bidName: string | null;
  /** A local order that delivers a neighbour's TSO–TSO order: it moves its provider, but does not balance this area. */
  servesOrderId: string | null;
  /** The provider has confirmed its execution. The energy counts either way (RES 8.16). */
  executed: boolean;
}

/** What was ordered and accepted within the window, after changes and cuts, earliest first. */
export async function activationsWithin(db: Db, window: Interval): Promise<Activation[]> {
  const orders = await db.reserveOrder.findMany({
    where: { status: 'confirmed', start: { lt: new Date(window.end) }, end: { gt: new Date(window.start) } },
    include: { contract: { include: CONTRACT_PARTS }, steps: { where: { kind: 'cut' } } },
    orderBy: [{ year: 'asc' }, { number: 'asc' }],
  });
  const activations = orders.flatMap((order) => {
    const { direction, bidName } = order;
    const contract = toContract(order.contract);
    const blocks = deliveryOf({
      ...{ start: order.start.getTime(), end: order.end.getTime(), mw: order.acceptedMw! },
      stoppedAt: order.stoppedAt?.getTime() ?? null,
      cuts: order.steps.map(({ from, mw }) => ({ from: from!.getTime(), mw: mw! })),
    });
    const common = {
      ...{ orderId: order.id, protocol: protocolOf(order), contract, direction, bidName },
      ...{ servesOrderId: order.servesId, executed: order.executedAt !== null },
    };
    const bidPrices = order.bidPrices as PricedSpan[] | null;
    return within(blocks, window).flatMap((block): Activation[] =>
      bidPrices
        ? within(bidPrices, block).map(({ start, end, priceEur }) => ({
            ...{ ...common, start, end, mw: block.mw },
            price: { kind: 'fixed', value: priceEur },
          }))
        : [{ ...common, ...block, price: contract[direction].energy }],
    );
  });
  return activations.sort((a, b) => a.start - b.start);
}

export const activationsOfMonth = (db: Db, month: Month): Promise<Activation[]> =>
  activationsWithin(db, { start: startOfDay(firstDayOf(month)), end: endOfDay(lastDayOf(month)) });
