import { covers, piecesOf, type Span } from '../capacity/spans';
import { Decimal, type DecimalText } from '../quantities/decimal';
import { MINUTE_MS } from '../time/days';
import type { Instant } from '../time/market-time';
import { mwAt, type Block } from './delivery';

/** RES 8.5.6: the minutes of the day in which anything is activated. Activations side by side count once. */
export const activeMinutes = (blocks: readonly Block[], day: Span): number =>
  piecesOf(day, blocks).reduce((sum, { start, end }) => sum + (mwAt(blocks, start) > 0 ? end - start : 0), 0) /
  MINUTE_MS;

export interface FreeCapacity {
  ntcMw: number;
  nominatedMw: number;
  afrrMw: number;
  orderedMw: number;
  freeMw: number;
}

/**
 * RES 8.13 and 8.15: the NTC less what is nominated, whoever holds the rest, less the aFRR band (6.13) and other
 * orders, at the span's tightest moment. Flows the other way free nothing.
 */
export function freeCapacity(
  span: Span,
  uses: Record<'ntc' | 'nominated' | 'afrr' | 'ordered', readonly Block[]>,
): FreeCapacity {
  const moments = piecesOf(span, Object.values(uses).flat()).map(({ start }) => {
    const [ntcMw, nominatedMw] = [mwAt(uses.ntc, start), mwAt(uses.nominated, start)];
    const [afrrMw, orderedMw] = [mwAt(uses.afrr, start), mwAt(uses.ordered, start)];
    return { ntcMw, nominatedMw, afrrMw, orderedMw, freeMw: ntcMw - nominatedMw - afrrMw - orderedMw };
  });
  const tightest = moments.reduce((least, each) => (each.freeMw < least.freeMw ? each : least));
  return { ...tightest, freeMw: Math.max(0, tightest.freeMw) };
}

export interface Reading {
  at: Instant;
  mw: DecimalText;
}

/**
 * RES 8.17: the unbroken stretches, up to `now`, in which the power delivered is more than `percent` from the power
 * agreed. A reading holds until the next, and of two for one instant the later entry counts.
 */
export function deviationsOf(
  agreed: readonly Block[],
  readings: readonly Reading[],
  now: Instant,
  percent: Decimal,
): Span[] {
  const sorted = readings.toSorted((a, b) => a.at - b.at);
  const held = sorted.map(({ at, mw }, index) => ({ start: at, end: sorted[index + 1]?.at ?? Infinity, mw }));
  const stretches: Span[] = [];
  for (const block of agreed.filter(({ start }) => start < now)) {
    for (const piece of piecesOf({ start: block.start, end: Math.min(block.end, now) }, held)) {
      const reading = held.find((each) => covers(each, piece.start));
      if (!reading || new Decimal(reading.mw).minus(block.mw).abs().times(100).lte(percent.times(block.mw))) continue;
      const last = stretches.at(-1);
      if (last?.end === piece.start) last.end = piece.end;
      else stretches.push({ start: piece.start, end: piece.end });
    }
  }
  return stretches;
}
