import { RADIANS, withOpen, type Grid } from '../model';
import { eliminate, type LinearSolver } from '../sparse/eliminate';
import { conducts, switchBranch } from './admittance';
import { findIslands } from './islands';
import { buildNetwork, type Network } from './network';
import { estimateAngles, iterate, type Equations } from './newton';
import { iterateWithinLimits } from './reactive-limits';
import { createState, MODE, type State } from './state';

export interface FlowRequest {
  reactiveLimits: boolean;
  /** Solve only the largest island that has a source, and count the others as lost. */
  mainIsland?: boolean;
  /** Branches to take out of service. */
  out?: readonly number[];
  /** Each unit's MW, in place of the grid's. */
  outputs?: Float64Array;
  /** A solution close by, to start from. */
  near?: Solution;
}

export interface Solution {
  status: 'converged';
  iterations: number;
  network: Network;
  state: State;
  out: readonly number[];
  outputs: Float64Array;
}

export interface Unsolved {
  status: 'noSource' | 'diverged' | 'singular' | 'reactiveLimits';
  iterations: number;
  /** Where the largest mismatch stayed. */
  bus: string | null;
}

export type LoadFlow = (request: FlowRequest) => Solution | Unsolved;

/** Gives each island that has a source its reference. `null` where none has. */
function assignModes({ sources }: Network, { admittance }: Equations, mainIsland: boolean): Uint8Array | null {
  if (sources.length === 0) return null;
  const { islandOf, sizes } = findIslands(admittance);
  const references = new Int32Array(sizes.length).fill(-1);
  let main = islandOf[sources[0]!.node]!;
  for (const { node } of sources) {
    const island = islandOf[node]!;
    if (references[island]! < 0) references[island] = node;
    if (sizes[island]! > sizes[main]!) main = island;
  }
  const mode = new Uint8Array(islandOf.length);
  for (let node = 0; node < mode.length; node++) {
    if (mainIsland ? islandOf[node] === main : references[islandOf[node]!]! >= 0) mode[node] = MODE.load;
  }
  for (const { node } of sources) {
    if (mode[node] !== MODE.dead) mode[node] = references[islandOf[node]!] === node ? MODE.reference : MODE.voltage;
  }
  return mode;
}

type Start = 'near' | 'file' | 'flat';

function startFrom(start: Start, network: Network, mode: Uint8Array, { near, reactiveLimits }: FlowRequest): State {
  const { grid, nodeOf, sources } = network;
  const state = createState(mode.length);
  const { voltage, angle } = state;
  state.mode.set(mode);
  const known = start === 'near' ? near : undefined;
  if (known?.network === network) {
    voltage.set(known.state.voltage);
    angle.set(known.state.angle);
  } else {
    const flatDeg = grid.buses[sources[0]!.bus]!.angleDeg;
    grid.buses.forEach(({ voltagePu, angleDeg }, bus) => {
      const there = known?.network.nodeOf[bus] ?? 0;
      voltage[nodeOf[bus]!] = known?.state.voltage[there] ?? (start === 'file' ? voltagePu : 1);
      angle[nodeOf[bus]!] = known?.state.angle[there] ?? (start === 'file' ? angleDeg : flatDeg) * RADIANS;
    });
  }
  for (let node = 0; node < mode.length; node++) {
    if (mode[node] === MODE.dead) voltage[node] = angle[node] = 0;
    else if (voltage[node] === 0) voltage[node] = 1;
  }
  for (const { node, bus, setpoint } of sources) {
    const before = known && reactiveLimits ? known.state.mode[known.network.nodeOf[bus]!]! : MODE.dead;
    if (mode[node] === MODE.voltage && before > MODE.load && known?.network === network) state.mode[node] = before;
    else if (mode[node] !== MODE.dead) voltage[node] = setpoint;
  }
  return state;
}

/** Orders the grid's equations once, and then solves it for any outputs and outages. Throws `TooMeshed`. */
export function createLoadFlow(grid: Grid, solveLinear: LinearSolver = eliminate): LoadFlow {
  const network = buildNetwork(grid);
  const { pattern, admittance: intact, nodeOf, fixedP, fixedQ } = network;
  const admittance = { ...intact, g: intact.g.slice(), b: intact.b.slice(), branchCount: intact.branchCount.slice() };
  const equations: Equations = {
    ...{ pattern, admittance, solveLinear, targetP: fixedP.slice(), targetQ: fixedQ.slice() },
    ...{ blocks: new Float64Array(4 * pattern.blockCount), vector: new Float64Array(2 * pattern.size) },
  };
  const ownOutputs = Float64Array.from(grid.units, ({ mw }) => mw);
  const coldStarts: Start[] = grid.buses.some(({ angleDeg }) => angleDeg !== 0) ? ['file', 'flat'] : ['flat'];

  return (request) => {
    const { out = [], outputs = ownOutputs } = request;
    // An open coupler splits a node, and so changes the equations themselves.
    if (out.some((index) => grid.branches[index]!.kind === 'coupler' && grid.branches[index]!.closed)) {
      return createLoadFlow(withOpen(grid, new Set(out)), solveLinear)(request);
    }
    admittance.g.set(intact.g);
    admittance.b.set(intact.b);
    admittance.branchCount.set(intact.branchCount);
    for (const index of out) if (conducts(grid.branches[index]!)) switchBranch(admittance, index, -1);
    equations.targetP.set(fixedP);
    grid.units.forEach(({ bus }, unit) => (equations.targetP[nodeOf[bus]!]! += outputs[unit]! / grid.baseMva));

    const mode = assignModes(network, equations, request.mainIsland ?? false);
    let failure: Unsolved = { status: 'noSource', iterations: 0, bus: null };
    if (!mode) return failure;
    for (const start of request.near ? (['near', 'flat'] as const) : coldStarts) {
      const state = startFrom(start, network, mode, request);
      if (start === 'flat') estimateAngles(equations, state);
      const { status, worstNode, ...run } = request.reactiveLimits
        ? iterateWithinLimits(network, equations, state)
        : iterate(equations, state);
      const iterations = failure.iterations + run.iterations;
      if (status === 'converged') return { status, iterations, network, state, out, outputs };
      failure = { status, iterations, bus: grid.buses[nodeOf.indexOf(worstNode)]!.id };
    }
    return failure;
  };
}
