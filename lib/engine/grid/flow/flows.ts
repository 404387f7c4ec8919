import { sum } from '../model';
import type { Solution } from './load-flow';
import { MODE } from './state';

export const voltageAt = ({ network, state }: Solution, bus: number): number => state.voltage[network.nodeOf[bus]!]!;

export const isLive = ({ network, state }: Solution, bus: number): boolean =>
  state.mode[network.nodeOf[bus]!] !== MODE.dead;

/** What each unit gives. Units that hold one voltage stand at the same point of their reactive ranges. */
export function unitOutputs(solution: Solution): { mw: number; mvar: number }[] {
  const { network, state, outputs } = solution;
  const { grid, nodeOf, fixedP, fixedQ, minQ, maxQ } = network;
  const results = grid.units.map(({ bus, mvar }, unit) =>
    isLive(solution, bus) ? { mw: outputs[unit]!, mvar } : { mw: 0, mvar: 0 },
  );
  const unitsAt = new Map(network.sources.map(({ node }) => [node, [] as number[]]));
  grid.units.forEach(({ bus }, unit) => unitsAt.get(nodeOf[bus]!)?.push(unit));

  for (const { node, bus } of network.sources) {
    if (state.mode[node] === MODE.dead) continue;
    const all = unitsAt.get(node)!;
    if (state.mode[node] === MODE.reference) {
      const balance = (state.p[node]! - fixedP[node]!) * grid.baseMva - sum(all.map((unit) => outputs[unit]!));
      results[all.find((unit) => grid.units[unit]!.bus === bus)!]!.mw += balance;
    }
    const holding = all.filter((unit) => grid.buses[grid.units[unit]!.bus]!.control !== 'none');
    const given = state.q[node]! - fixedQ[node]!;
    const point = (given - minQ[node]!) / (maxQ[node]! - minQ[node]!);
    for (const unit of holding) {
      const { minMvar, maxMvar } = grid.units[unit]!;
      results[unit]!.mvar =
        Number.isFinite(point) && Number.isFinite(maxQ[node])
          ? minMvar! + point * (maxMvar! - minMvar!)
          : (given * grid.baseMva) / holding.length;
    }
  }
  return results;
}

/** A coupler carries whatever the buses behind it have left over. */
function addCouplerFlows(solution: Solution, flows: Float64Array): void {
  const { grid, couplers } = solution.network;
  const spare = grid.buses.map(({ loadMw, loadMvar, shuntMw, shuntMvar }, bus) => {
    const square = voltageAt(solution, bus) ** 2;
    return square === 0 ? { mw: 0, mvar: 0 } : { mw: -loadMw - shuntMw * square, mvar: shuntMvar * square - loadMvar };
  });
  function add(bus: number, mw: number, mvar: number): void {
    spare[bus]!.mw += mw;
    spare[bus]!.mvar += mvar;
  }
  unitOutputs(solution).forEach(({ mw, mvar }, unit) => add(grid.units[unit]!.bus, mw, mvar));
  grid.branches.forEach(({ from, to }, index) => {
    add(from, -flows[4 * index]!, -flows[4 * index + 1]!);
    add(to, -flows[4 * index + 2]!, -flows[4 * index + 3]!);
  });

  const waiting = new Map<number, Set<number>>();
  for (const index of couplers) {
    const { from, to } = grid.branches[index]!;
    for (const bus of [from, to]) waiting.set(bus, (waiting.get(bus) ?? new Set<number>()).add(index));
  }
  for (let bus of waiting.keys()) {
    while (waiting.get(bus)!.size === 1) {
      const index = [...waiting.get(bus)!][0]!;
      const { from, to } = grid.branches[index]!;
      const { mw, mvar } = spare[bus]!;
      flows.set(bus === from ? [mw, mvar, -mw, -mvar] : [-mw, -mvar, mw, mvar], 4 * index);
      for (const end of [from, to]) waiting.get(end)!.delete(index);
      bus = bus === from ? to : from;
      add(bus, mw, mvar);
    }
  }
}

/** Four numbers for each branch: the MW and Mvar that enter it at `from`, and those that enter it at `to`. */
export function branchFlows(solution: Solution): Float64Array {
  const { grid, nodeOf, admittance, couplers } = solution.network;
  const { terms } = admittance;
  const { e, f } = solution.state;
  const flows = new Float64Array(4 * grid.branches.length);
  for (let index = 0; index < grid.branches.length; index++) {
    const from = nodeOf[grid.branches[index]!.from]!;
    const to = nodeOf[grid.branches[index]!.to]!;
    for (let end = 0; end < 2; end++) {
      const at = 8 * index + 4 * end;
      const own = end === 0 ? from : to;
      const real =
        terms[at]! * e[from]! - terms[at + 1]! * f[from]! + terms[at + 2]! * e[to]! - terms[at + 3]! * f[to]!;
      const imaginary =
        terms[at]! * f[from]! + terms[at + 1]! * e[from]! + terms[at + 2]! * f[to]! + terms[at + 3]! * e[to]!;
      flows[4 * index + 2 * end] = (e[own]! * real + f[own]! * imaginary) * grid.baseMva;
      flows[4 * index + 2 * end + 1] = (f[own]! * real - e[own]! * imaginary) * grid.baseMva;
    }
  }
  for (const index of solution.out) flows.fill(0, 4 * index, 4 * index + 4);
  if (couplers.length > 0) addCouplerFlows(solution, flows);
  return flows;
}

/** I = S / (√3 V), at the bus's real voltage. */
function amperes(solution: Solution, bus: number, mva: number): number {
  const kv = voltageAt(solution, bus) * solution.network.grid.buses[bus]!.baseKv;
  return kv > 0 ? (1000 * mva) / (Math.sqrt(3) * kv) : 0;
}

/** In percent of the thermal limit, at the worse end. `null` for a branch that has no limit. */
export function loadingOf(solution: Solution, flows: Float64Array, index: number): number | null {
  const { kind, from, to, limitA, limitMva } = solution.network.grid.branches[index]!;
  const atFrom = Math.sqrt(flows[4 * index]! ** 2 + flows[4 * index + 1]! ** 2);
  const atTo = Math.sqrt(flows[4 * index + 2]! ** 2 + flows[4 * index + 3]! ** 2);
  if (limitA === null) return limitMva === null ? null : (100 * Math.max(atFrom, atTo)) / limitMva;
  const far = kind === 'transformer' ? 0 : amperes(solution, to, atTo);
  return (100 * Math.max(amperes(solution, from, atFrom), far)) / limitA;
}
