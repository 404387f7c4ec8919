import { joinEqual, overlaps, type Span } from './spans';
import type { Flow, Horizon } from './terms';

/** One party's rights from one auction, at one price. */
export interface Lot {
  partyId: string;
  borderId: string;
  flow: Flow;
  horizon: Horizon;
  reference: string;
  priceEur: string;
  imported: boolean;
}

export interface Position extends Lot, Span {
  mw: number;
}

/** What a ledger's entries add up to within `span`: each lot, in stretches of one MW above zero. */
export function positionsOf(entries: readonly Position[], span: Span): Position[] {
  const lots = new Map<string, { lot: Lot; steps: Map<number, number> }>();
  for (const entry of entries.filter((each) => overlaps(each, span))) {
    const { partyId, borderId, flow, horizon, reference, priceEur, imported, mw } = entry;
    const lot = { partyId, borderId, flow, horizon, reference, priceEur, imported };
    const key = JSON.stringify(lot);
    const { steps } = lots.get(key) ?? lots.set(key, { lot, steps: new Map() }).get(key)!;
    const [start, end] = [Math.max(entry.start, span.start), Math.min(entry.end, span.end)];
    steps.set(start, (steps.get(start) ?? 0) + mw).set(end, (steps.get(end) ?? 0) - mw);
  }
  const pieces = [...lots.values()].flatMap(({ lot, steps }) => {
    const edges = [...steps.keys()].sort((a, b) => a - b);
    let mw = 0;
    return edges
      .slice(1)
      .map((end, index) => ({ ...lot, start: edges[index]!, end, mw: (mw += steps.get(edges[index]!)!) }));
  });
  return joinEqual(pieces.filter(({ mw }) => mw > 0));
}

/** The same rights, as the ledger's entries that take them away. */
export const negated = <Part extends { mw: number }>(parts: readonly Part[]): Part[] =>
  parts.map((part) => ({ ...part, mw: -part.mw }));
