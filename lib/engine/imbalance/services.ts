import type { DecimalText } from '../quantities/decimal';
import { amountOf } from './lines';
import { energiesAt, type Position } from './position';
import type { Price, PricedPeriod } from './prices';

export interface ServiceLine {
  index: number;
  period: PricedPeriod;
  /** Upward is positive in all three. */
  orderedWh: bigint;
  deliveredWh: bigint;
  paidWh: bigint;
  price: Price;
  amountEur: DecimalText;
  /** Calculated as Annex D does, but invoiced only once staff approve it. */
  againstOrder: boolean;
}

/**
 * IBR 12(2)(c), 12(3)(c) and Annex D: in a period with an order, the service is the provider's metered less its
 * nominated position, capped at the order where it overshoots in the order's direction.
 */
export function serviceLines(periods: readonly PricedPeriod[], position: Position): ServiceLine[] {
  const lines: ServiceLine[] = [];
  for (let index = 0; index < periods.length; index++) {
    const period = periods[index];
    const price = period?.prices?.service;
    if (!price || position.up[index] === position.down[index]) continue;
    const { injection, withdrawal, bought, sold, up, down } = energiesAt([position], index);
    const orderedWh = up - down;
    const deliveredWh = injection - withdrawal - (sold - bought);
    const overshoots = orderedWh > 0n ? deliveredWh > orderedWh : deliveredWh < orderedWh;
    const paidWh = overshoots ? orderedWh : deliveredWh;
    const amountEur = amountOf(paidWh, price);
    lines.push({
      index,
      period,
      orderedWh,
      deliveredWh,
      paidWh,
      price,
      amountEur,
      againstOrder: paidWh * orderedWh < 0n,
    });
  }
  return lines;
}
