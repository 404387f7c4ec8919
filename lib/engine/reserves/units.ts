import { Decimal, type DecimalText } from '../quantities/decimal';
import type { Product, Regulation } from './contract';

export interface Unit {
  id: string;
  name: string;
  eic: string | null;
  products: Product[];
  /** The limits of regulation. */
  minMw: DecimalText;
  maxMw: DecimalText;
  rampMwMin: Record<Regulation, DecimalText>;
}

/** RES 13.5: what one unit will give to an order. */
export interface UnitShare {
  unitId: string;
  name: string;
  eic: string | null;
  mw: number;
  rampMwMin: DecimalText;
}

export const rangeMw = ({ minMw, maxMw }: Unit): number => new Decimal(maxMw).minus(minMw).floor().toNumber();

/** How far a unit can move in the time allowed, within its limits. */
export const reachMw = (unit: Unit, rampMwMin: DecimalText, minutes: number): number =>
  Math.min(rangeMw(unit), new Decimal(rampMwMin).times(minutes).floor().toNumber());

/** The most that the units can offer. mFRR must be there within the full activation time (RES 8.5.4). */
export const capabilityMw = (units: readonly Unit[], product: Product, direction: Regulation, fullMinutes: number) =>
  units.reduce(
    (sum, unit) => sum + (product === 'mfrr' ? reachMw(unit, unit.rampMwMin[direction], fullMinutes) : rangeMw(unit)),
    0,
  );
