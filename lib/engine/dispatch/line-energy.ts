import type { Span } from '../capacity/spans';
import { Decimal } from '../quantities/decimal';
import { QUARTER_MS } from '../schedules/lines';
import { HOUR_MS } from '../time/days';
import { within, type Block } from './delivery';

export const quartersOf = ({ start, end }: Span): Span[] =>
  Array.from({ length: (end - start) / QUARTER_MS }, (_, index) => ({
    start: start + index * QUARTER_MS,
    end: start + (index + 1) * QUARTER_MS,
  }));

/** RES 9.5: MW × minutes ÷ 60, not rounded. */
export const energyMwh = (blocks: readonly Block[], span: Span): Decimal =>
  new Decimal(within(blocks, span).reduce((sum, { start, end, mw }) => sum + mw * (end - start), 0)).dividedBy(HOUR_MS);
