import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import { hoursIn, type Span } from './spans';

type Block = Span & { mw: number };

export const mwhOf = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, block) => sum + block.mw * hoursIn(block), 0);

/** CAP 7: price × MW × hours. Whole MW and hours at a price in cents leave nothing to round. */
export const worthEur = (blocks: readonly (Block & { priceEur: DecimalText })[]): DecimalText =>
  centsText(blocks.reduce((sum, block) => sum.plus(new Decimal(block.priceEur).times(mwhOf([block]))), new Decimal(0)));
