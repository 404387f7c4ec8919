import type { DecimalText } from '../quantities/decimal';
import type { Instant } from '../time/market-time';

/** The end does not count. */
export interface Interval {
  start: Instant;
  end: Instant;
}

export interface Block extends Interval {
  mw: number;
}

export interface PricedSpan extends Interval {
  priceEur: DecimalText;
}

export const overlaps = (a: Interval, b: Interval): boolean => a.start < b.end && b.start < a.end;

/** The part of each that lies within the window. */
export const within = <Item extends Interval>(items: readonly Item[], window: Interval): Item[] =>
  items
    .map((item) => ({ ...item, start: Math.max(item.start, window.start), end: Math.min(item.end, window.end) }))
    .filter(({ start, end }) => start < end);

/** The window, parted at each of the instants that fall inside it. */
export function partedAt(window: Interval, instants: readonly Instant[]): Interval[] {
  if (window.end <= window.start) return [];
  const inner = instants.filter((instant) => instant > window.start && instant < window.end);
  const edges = [...new Set([window.start, ...inner, window.end])].sort((a, b) => a - b);
  return edges.slice(1).map((end, index) => ({ start: edges[index]!, end }));
}

/** What an order binds its provider to: the MW accepted, until a change takes over, less any cut (RES 8.17). */
export function deliveryOf(
  order: Block & { stoppedAt: Instant | null; cuts: readonly { from: Instant; mw: number }[] },
): Block[] {
  const { start, cuts } = order;
  const end = Math.min(order.end, order.stoppedAt ?? order.end);
  const changes = cuts.map(({ from }) => from);
  return partedAt({ start, end }, changes)
    .map((part) => ({
      ...part,
      mw: Math.min(order.mw, ...cuts.filter(({ from }) => from <= part.start).map(({ mw }) => mw)),
    }))
    .filter(({ mw }) => mw > 0);
}

/** After the form in IBR Annex D. */
export const protocolOf = ({ year, number }: { year: number; number: number }): string =>
  `A/DO/DDO/ZO/${number}/${year}`;
