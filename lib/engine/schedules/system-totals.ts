import { lineOf, type Line, type Lines } from './lines';
import { isFlow, isTrade, nameOf } from './schedule';

export interface SystemTotals {
  generation: Line;
  consumption: Line;
  import: Line;
  export: Line;
  /** Generation and imports less consumption and exports. Matched trades cancel out, so this is what the cuts left open. */
  balance: Line;
  /** Exports less imports, by the neighbour's area. */
  netExport: Map<string, Line>;
}

/** The sum of all parties' matched positions. */
export function systemTotals(positions: Iterable<Lines>, borders: string[], quarters: number): SystemTotals {
  const zeros = () => lineOf(quarters, () => 0);
  const sums = { generation: zeros(), consumption: zeros(), import: zeros(), export: zeros() };
  const netExport = new Map(borders.map((border) => [border, zeros()]));
  for (const lines of positions) {
    for (const [key, line] of Object.entries(lines)) {
      const { kind, counterparty } = nameOf(key);
      if (isTrade(kind)) continue;
      const net = isFlow(kind) ? netExport.get(counterparty) : undefined;
      line.forEach((kw, quarter) => {
        sums[kind][quarter]! += kw;
        if (net) net[quarter]! += kind === 'export' ? kw : -kw;
      });
    }
  }
  const balance = lineOf(
    quarters,
    (at) => sums.generation[at]! + sums.import[at]! - sums.consumption[at]! - sums.export[at]!,
  );
  return { ...sums, balance, netExport };
}
