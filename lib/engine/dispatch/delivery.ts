import { clip, covers, piecesOf, type Span } from '../capacity/spans';
import type { DecimalText } from '../quantities/decimal';
import type { Instant } from '../time/market-time';

export interface Block extends Span {
  mw: number;
}

export interface PricedSpan extends Span {
  priceEur: DecimalText;
}

/** The part of each that lies within the window. */
export const within = <Item extends Span>(items: readonly Item[], window: Span): Item[] =>
  items.map((item) => clip(item, window)).filter(({ start, end }) => start < end);

export const mwAt = (blocks: readonly Block[], instant: Instant): number =>
  blocks.reduce((sum, block) => sum + (covers(block, instant) ? block.mw : 0), 0);

const sumsOver = (blocks: readonly Block[], span: Span): number[] =>
  piecesOf(span, blocks).map(({ start }) => mwAt(blocks, start));

/** The most, and the least, that the blocks add up to at any moment of the span. */
export const peakMw = (blocks: readonly Block[], span: Span): number => Math.max(...sumsOver(blocks, span));
export const leastMw = (blocks: readonly Block[], span: Span): number => Math.min(...sumsOver(blocks, span));

export const negated = (blocks: readonly Block[]): Block[] => blocks.map((block) => ({ ...block, mw: -block.mw }));

/** What an order binds its provider to: the MW accepted, until a change takes over, less any cut (RES 8.17). */
export function deliveryOf(
  order: Block & { stoppedAt: Instant | null; cuts: readonly { from: Instant; mw: number }[] },
): Block[] {
  const span = { start: order.start, end: Math.min(order.end, order.stoppedAt ?? order.end) };
  if (span.end <= span.start) return [];
  const cuts = order.cuts.map(({ from, mw }) => ({ start: from, end: span.end, mw }));
  return piecesOf(span, cuts)
    .map((piece) => ({
      ...piece,
      mw: Math.min(order.mw, ...cuts.filter((cut) => covers(cut, piece.start)).map(({ mw }) => mw)),
    }))
    .filter(({ mw }) => mw > 0);
}

/** After the form in IBR Annex D. */
export const protocolOf = ({ year, number }: { year: number; number: number }): string =>
  `A/DO/DDO/ZO/${number}/${year}`;
