import { fromScaled, type DecimalText } from '../quantities/decimal';
import { MWH_PLACES } from '../quantities/energy';
import { energiesAt, hasMark, imbalanceOf, MARK, type Energies, type Position } from './position';
import type { PeriodPrices, Price, PricedPeriod } from './prices';

/** Which of a period's two prices applies. A group that nets to zero shares at the long price. */
export type Side = 'long' | 'short';

export interface ImbalanceLine {
  /** The period's place in the month. */
  index: number;
  period: PricedPeriod;
  prices: PeriodPrices;
  energies: Energies;
  imbalanceWh: bigint;
  side: Side;
  price: Price;
  /** Exact. Positive is paid to the party. */
  amountEur: DecimalText;
  estimated: boolean;
  spread: boolean;
}

export const amountOf = (energyWh: bigint, price: Price): DecimalText =>
  fromScaled(energyWh, MWH_PLACES).times(price.eurPerMwh).toFixed();

/**
 * IBR 8(7): an account's periods, its members netted before they are priced.
 *
 * For one member's share, pass its position alone and the side that its group was on in each period.
 */
export function imbalanceLines(
  periods: readonly PricedPeriod[],
  positions: readonly Position[],
  groupSide?: (index: number) => Side,
): ImbalanceLine[] {
  return periods.flatMap((period, index) => {
    const marked = (mark: number): boolean => positions.some((position) => hasMark(position, index, mark));
    const { prices } = period;
    if (!prices || !marked(MARK.settled)) return [];
    const energies = energiesAt(positions, index);
    const imbalanceWh = imbalanceOf(energies);
    const side = groupSide?.(index) ?? (imbalanceWh < 0n ? 'short' : 'long');
    const price = prices[side];
    const amountEur = amountOf(imbalanceWh, price);
    const [estimated, spread] = [marked(MARK.estimated), marked(MARK.spread)];
    return [{ index, period, prices, energies, imbalanceWh, side, price, amountEur, estimated, spread }];
  });
}

/** The side of a whole account in each period. */
export const sidesOf =
  (positions: readonly Position[]) =>
  (index: number): Side =>
    imbalanceOf(energiesAt(positions, index)) < 0n ? 'short' : 'long';
