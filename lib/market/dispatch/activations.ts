import { spanOfMonth, type Span } from '@/lib/engine/capacity/spans';
import { within, type Block } from '@/lib/engine/dispatch/delivery';
import type { Contract, EnergyPrice, Regulation } from '@/lib/engine/reserves/contract';
import type { Month } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import { touching } from '../capacity/columns';
import { loadOrders } from './orders';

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
export async function activationsWithin(db: Db, window: Span): Promise<Activation[]> {
  const orders = await loadOrders(db, { status: 'confirmed', ...touching(window) });
  const activations = orders.flatMap((order) => {
    const { protocol, contract, direction, bidName, bidPrices } = order;
    const common = {
      ...{ orderId: order.id, protocol, contract, direction, bidName },
      ...{ servesOrderId: order.servesId, executed: order.executedAt !== null },
    };
    return within(order.delivery, window).flatMap((block): Activation[] =>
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
  activationsWithin(db, spanOfMonth(month));
