import type { Span } from '../capacity/spans';
import type { DecimalText } from '../quantities/decimal';

export interface Step extends Span {
  /** One for each line of the chart. */
  values: (DecimalText | null)[];
}

export interface Extremes {
  low: DecimalText;
  high: DecimalText;
}

export interface Slice extends Span {
  values: (Extremes | null)[];
}

function widened(known: Extremes | null, value: DecimalText | null): Extremes | null {
  if (value === null) return known;
  if (!known) return { low: value, high: value };
  if (Number(value) < Number(known.low)) return { ...known, low: value };
  return Number(value) > Number(known.high) ? { ...known, high: value } : known;
}

/**
 * Joins steps until about `most` are left. Each slice keeps the lowest and the highest value of what it joins, so no
 * peak is lost, and none reaches over a gap, so nothing is drawn where nothing was published.
 */
export function thin(steps: readonly Step[], span: Span, most: number): Slice[] {
  const width = steps.length > most ? (span.end - span.start) / most : 0;
  const slices: Slice[] = [];
  for (const { start, end, values } of steps.toSorted((a, b) => a.start - b.start)) {
    const last = slices.at(-1);
    const joins =
      last && (start < last.end || (start === last.end && last.end - last.start < width && end - start < width));
    if (joins) {
      last.end = Math.max(last.end, end);
      last.values = last.values.map((known, line) => widened(known, values[line] ?? null));
    } else slices.push({ start, end, values: values.map((value) => widened(null, value)) });
  }
  return slices;
}
