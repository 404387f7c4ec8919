import { Decimal } from '../quantities/decimal';
import type { Parameters } from '../rules/parameters';

/** In MW, to the kilowatt, as RES Annex 3 gives them. */
export interface Levels {
  level1Mw: string;
  level2Mw: string;
}

const toKilowatt = (mw: Decimal): string => mw.toFixed(3, Decimal.ROUND_HALF_UP);

/** RES Annex 3: level = √K × K_SA × r ÷ √K_SA, which is √(K × K_SA) × r. */
export function blockLevels(kMwPerHz: string, parameters: Parameters): Levels {
  const root = parameters.decimal('frce_synchronous_k').times(kMwPerHz).sqrt();
  return {
    level1Mw: toKilowatt(root.times(parameters.decimal('frce_r1'))),
    level2Mw: toKilowatt(root.times(parameters.decimal('frce_r2'))),
  };
}

/** RES Annex 3: an area's level = the block's × √(the area's FCR ÷ the block's). */
export function areaLevels(block: Levels, fcrMw: number, blockFcrMw: number): Levels {
  const root = new Decimal(fcrMw).dividedBy(blockFcrMw).sqrt();
  return { level1Mw: toKilowatt(root.times(block.level1Mw)), level2Mw: toKilowatt(root.times(block.level2Mw)) };
}

export interface Allowance {
  above: number;
  percent: string;
  /** Of the whole year's quarter-hours. */
  allowed: number;
  /** At the rate of the quarter-hours measured so far. */
  projected: number;
  standing: 'within' | 'atRisk' | 'missed';
}

/** RES 14.2, 14.3: the count must stay below the allowance, so reaching it misses the target. */
export function allowanceOf(above: number, measured: number, inYear: number, percent: string): Allowance {
  const allowed = new Decimal(percent).times(inYear).dividedBy(100).ceil().toNumber();
  const projected = Math.round((above * inYear) / measured);
  const standing = above >= allowed ? 'missed' : projected >= allowed ? 'atRisk' : 'within';
  return { above, percent, allowed, projected, standing };
}
