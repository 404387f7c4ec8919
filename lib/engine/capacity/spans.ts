import { firstDayOf, HOUR_MS, lastDayOf, type Day, type Month } from '../time/days';
import { dayAt, endOfDay, startOfDay, type Instant } from '../time/market-time';

/** Whole hours. The end does not count. */
export interface Span {
  start: Instant;
  end: Instant;
}

export const spanOfDays = (first: Day, last: Day = first): Span => ({ start: startOfDay(first), end: endOfDay(last) });
export const spanOfMonth = (month: Month): Span => spanOfDays(firstDayOf(month), lastDayOf(month));
export const daysOfSpan = ({ start, end }: Span) => ({ first: dayAt(start), last: dayAt(end - 1) });

export const hoursIn = ({ start, end }: Span): number => Math.max(0, (end - start) / HOUR_MS);
export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
export const covers = ({ start, end }: Span, instant: Instant): boolean => start <= instant && instant < end;

export const clip = <Part extends Span>(part: Part, within: Span): Part => ({
  ...part,
  start: Math.max(part.start, within.start),
  end: Math.min(part.end, within.end),
});

/** From the first hour of any part to the last. */
export const hullOf = (parts: readonly Span[]): Span => ({
  start: parts.reduce((least, { start }) => Math.min(least, start), Infinity),
  end: parts.reduce((most, { end }) => Math.max(most, end), -Infinity),
});

/** The first whole hour that has not begun before `instant`. */
export const nextHour = (instant: Instant): Instant => Math.ceil(instant / HOUR_MS) * HOUR_MS;

/** The MW of all the parts, added up for each hour of `span`. */
export function sumByHour(span: Span, parts: readonly (Span & { mw: number })[]): number[] {
  const steps = new Array<number>(hoursIn(span) + 1).fill(0);
  for (const part of parts) {
    if (!overlaps(part, span)) continue;
    steps[(Math.max(part.start, span.start) - span.start) / HOUR_MS]! += part.mw;
    steps[(Math.min(part.end, span.end) - span.start) / HOUR_MS]! -= part.mw;
  }
  let level = 0;
  return steps.slice(0, -1).map((step) => (level += step));
}

/** `span` cut wherever a part starts or ends, so that nothing changes within a piece. */
export function piecesOf(span: Span, parts: readonly Span[]): Span[] {
  const inner = parts.flatMap(({ start, end }) => [start, end]).filter((edge) => covers(span, edge));
  const edges = [...new Set([span.start, ...inner, span.end])].sort((a, b) => a - b);
  return edges.slice(1).map((end, index) => ({ start: edges[index]!, end }));
}

/** Joins pieces that follow one another and differ in nothing but their hours. */
export function joinEqual<Piece extends Span>(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  const lastOfKind = new Map<string, Piece>();
  for (const piece of pieces.toSorted((a, b) => a.start - b.start)) {
    const kind = JSON.stringify({ ...piece, start: 0, end: 0 });
    const last = lastOfKind.get(kind);
    if (last?.end === piece.start) {
      last.end = piece.end;
      continue;
    }
    const copy = { ...piece };
    joined.push(copy);
    lastOfKind.set(kind, copy);
  }
  return joined;
}

/** Hourly values from `start` on, as stretches of one value. */
export const stretchesOfHours = (start: Instant, hourlyMw: readonly number[]): (Span & { mw: number })[] =>
  joinEqual(hourlyMw.map((mw, hour) => ({ start: start + hour * HOUR_MS, end: start + (hour + 1) * HOUR_MS, mw })));
