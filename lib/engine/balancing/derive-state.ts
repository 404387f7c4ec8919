import type { StateCode } from '../imbalance/prices';
import { Decimal, toCents, type DecimalText } from '../quantities/decimal';
import { sumOf } from './statements';

/** Energy activated for the area in one period: watt-seconds, upward positive. */
export interface Activated {
  ws: number;
  priceEur: DecimalText;
  automatic: boolean;
}

export interface DerivedState {
  stateCode: StateCode;
  /** P and M. `null` in state 0, where the exchange price stands. */
  prices: { balancing: DecimalText; average: DecimalText } | null;
}

const WS_PER_MWH = 3_600_000_000;

const total = (parts: readonly { ws: number }[]): Decimal => sumOf(parts.map(({ ws }) => String(ws)));

/** aFRR is netted over all providers. Those on the side of the net share it in proportion to their own. */
function weighted(activated: readonly Activated[]) {
  const automatic = activated.filter((part) => part.automatic);
  const net = total(automatic);
  const prevailing = automatic.filter(({ ws }) => net.times(ws).gt(0));
  const whole = total(prevailing).abs();
  // Every weight is multiplied by `scale`, so that the mean price is the only division.
  const scale = whole.isZero() ? new Decimal(1) : whole;
  const parts = [
    ...prevailing.map((part) => ({ ...part, weight: net.abs().times(Math.abs(part.ws)) })),
    ...activated.filter((part) => !part.automatic).map((part) => ({ ...part, weight: scale.times(Math.abs(part.ws)) })),
  ];
  return { parts, scale };
}

/**
 * The state, P and M of INC 2 where no official ones were imported. The act that defines them is not at hand, so this
 * is a reading: a direction counts above the threshold, P is its marginal price, and M the mean weighted by energy.
 */
export function deriveState(activated: readonly Activated[], thresholdMwh: Decimal): DerivedState {
  const { parts, scale } = weighted(activated);
  const [up, down] = [1, -1].map((sign) => {
    const own = parts.filter(({ ws }) => ws * sign > 0);
    const energy = own.reduce((sum, { weight }) => sum.plus(weight), new Decimal(0));
    return energy.gt(thresholdMwh.times(WS_PER_MWH).times(scale)) ? { own, energy } : null;
  });
  const leading = up && (!down || up.energy.gte(down.energy)) ? up : down;
  if (!leading) return { stateCode: 0, prices: null };

  const offered = leading.own.map(({ priceEur }) => priceEur);
  const balancing = leading === up ? Decimal.max(...offered) : Decimal.min(...offered);
  const cost = parts.reduce((sum, { weight, priceEur }) => sum.plus(weight.times(priceEur)), new Decimal(0));
  const average = cost.dividedBy(parts.reduce((sum, { weight }) => sum.plus(weight), new Decimal(0)));
  const text = (price: Decimal) => toCents(price).plus(0).toFixed();
  return { stateCode: up && down ? 2 : up ? -1 : 1, prices: { balancing: text(balancing), average: text(average) } };
}
