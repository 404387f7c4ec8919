import { Decimal } from '../quantities/decimal';
import type { Parameters } from '../rules/parameters';
import { isValidOn, type Day } from '../time/days';
import type { Contract, Product, Regulation } from './contract';

/** RES Annex 1(ii): R = √(a × Lmax + b²) − b. It is a minimum, so it is rounded up to a whole MW. */
export function afrrNeedMw(peakLoadMw: number, parameters: Parameters): number {
  const [a, b] = [parameters.decimal('afrr_formula_a'), parameters.decimal('afrr_formula_b')];
  return new Decimal(peakLoadMw).times(a).plus(b.pow(2)).sqrt().minus(b).ceil().toNumber();
}

interface Holding {
  operatorId: string;
  product: Product;
  direction: Regulation;
}

/**
 * What an operator has contracted for its own area on a day. The aFRR that it supplies to the other operator is no
 * longer its own (RES 6.6). Manual reserve is shared, not sold (8.3): it stays its holder's, and adds nothing to the other's.
 */
export function contractedMw(
  contracts: readonly Contract[],
  { operatorId, product, direction }: Holding,
  day: Day,
): number {
  let mw = 0;
  for (const contract of contracts) {
    if (contract.product !== product || !isValidOn(contract, day)) continue;
    if (contract.model === 'tsoTso' && product !== 'afrr') continue;
    if (contract.requester.id === operatorId) mw += contract[direction].mw;
    else if (contract.model === 'tsoTso' && contract.connecting.id === operatorId) mw -= contract[direction].mw;
  }
  return mw;
}
