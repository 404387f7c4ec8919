import type { Grid } from '../model';
import { analyse, type Pattern } from '../sparse/pattern';
import { buildAdmittance, conducts, type Admittance } from './admittance';

/** A grid made ready for many load flows. Buses that closed couplers join are one node. All is per unit. */
export interface Network {
  grid: Grid;
  nodeOf: Int32Array;
  pattern: Pattern;
  admittance: Admittance;
  /** What each node injects whatever its voltage: no unit's active power, nor the reactive power that holds a voltage. */
  fixedP: Float64Array;
  fixedQ: Float64Array;
  /** Of the units that hold the node's voltage, together. */
  minQ: Float64Array;
  maxQ: Float64Array;
  /** The nodes that hold a voltage, the fittest to balance an island first. */
  sources: { node: number; bus: number; setpoint: number }[];
  /** Each closed coupler that joins two buses not yet joined. One that closes a ring of couplers carries nothing. */
  couplers: number[];
}

function joinCoupled({ buses, branches }: Grid) {
  const parent = Int32Array.from(buses.keys());
  function rootOf(bus: number): number {
    while (parent[bus] !== bus) bus = parent[bus] = parent[parent[bus]!]!;
    return bus;
  }
  const couplers: number[] = [];
  branches.forEach(({ kind, closed, from, to }, index) => {
    if (kind !== 'coupler' || !closed || rootOf(from) === rootOf(to)) return;
    parent[rootOf(from)] = rootOf(to);
    couplers.push(index);
  });
  const groups = new Map<number, number>();
  const groupOf = parent.map((_, bus) => {
    if (!groups.has(rootOf(bus))) groups.set(rootOf(bus), groups.size);
    return groups.get(rootOf(bus))!;
  });
  return { groupOf, size: groups.size, couplers };
}

/** The file's slack buses first, then by the size of their units. */
function rankSources({ buses, units }: Grid, nodeOf: Int32Array): Network['sources'] {
  const capacity = new Map<number, number>();
  for (const { bus, maxMw, mw } of units) {
    if (buses[bus]!.control !== 'none') capacity.set(bus, (capacity.get(bus) ?? 0) + (maxMw ?? mw));
  }
  const slack = (bus: number): number => Number(buses[bus]!.control === 'slack');
  const taken = new Set<number>();
  return [...capacity.keys()]
    .sort((a, b) => slack(b) - slack(a) || capacity.get(b)! - capacity.get(a)! || a - b)
    .filter((bus) => !taken.has(nodeOf[bus]!) && taken.add(nodeOf[bus]!))
    .map((bus) => ({ node: nodeOf[bus]!, bus, setpoint: buses[bus]!.voltagePu }));
}

export function buildNetwork(grid: Grid): Network {
  const { baseMva, buses, units, branches } = grid;
  const { groupOf, size, couplers } = joinCoupled(grid);
  const edges = branches.filter(conducts).map(({ from, to }) => [groupOf[from]!, groupOf[to]!] as const);
  const { pattern, placeOf } = analyse(size, edges);
  const nodeOf = groupOf.map((group) => placeOf[group]!);

  const perNode = () => new Float64Array(size);
  const [fixedP, fixedQ, minQ, maxQ] = [perNode(), perNode(), perNode(), perNode()];
  buses.forEach(({ loadMw, loadMvar }, bus) => {
    fixedP[nodeOf[bus]!]! -= loadMw / baseMva;
    fixedQ[nodeOf[bus]!]! -= loadMvar / baseMva;
  });
  for (const { bus, mvar, minMvar, maxMvar } of units) {
    const node = nodeOf[bus]!;
    if (buses[bus]!.control === 'none') fixedQ[node]! += mvar / baseMva;
    else {
      minQ[node]! += (minMvar ?? -Infinity) / baseMva;
      maxQ[node]! += (maxMvar ?? Infinity) / baseMva;
    }
  }
  const admittance = buildAdmittance(grid, nodeOf, pattern);
  return {
    grid,
    nodeOf,
    pattern,
    admittance,
    fixedP,
    fixedQ,
    minQ,
    maxQ,
    sources: rankSources(grid, nodeOf),
    couplers,
  };
}
