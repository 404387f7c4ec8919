import type { LinearSolver } from '../sparse/eliminate';
import type { Pattern } from '../sparse/pattern';
import { eliminateWithPivoting } from '../sparse/pivoting';
import type { Admittance } from './admittance';
import { MODE, type State } from './state';

export const NEWTON = {
  /** Of the largest mismatch: 1 W on a base of 100 MVA. */
  tolerancePu: 1e-8,
  maxIterations: 25,
  /** A longer step is shortened as a whole, so that a poor start does not throw the iteration off. */
  maxAngleStep: 1,
  maxVoltageStep: 0.25,
} as const;

const { voltage: HOLDS_VOLTAGE, load: LOAD } = MODE;

export interface Equations {
  pattern: Pattern;
  admittance: Admittance;
  /** What each node is to inject. */
  targetP: Float64Array;
  targetQ: Float64Array;
  solveLinear: LinearSolver;
  /** Room for the Jacobian, and for the mismatches that become the step. */
  blocks: Float64Array;
  vector: Float64Array;
}

export interface Iteration {
  status: 'converged' | 'diverged' | 'singular';
  iterations: number;
  /** Where the largest mismatch was at the end. */
  worstNode: number;
}

/** S = V (YV)*, and how far it is from the targets. Gives the place in `vector` of the largest mismatch. */
function fillMismatches({ admittance, targetP, targetQ, vector }: Equations, state: State): number {
  const { rowStart, column, g, b } = admittance;
  const { mode, voltage, angle, e, f, p, q } = state;
  const size = mode.length;
  for (let node = 0; node < size; node++) {
    e[node] = voltage[node]! * Math.cos(angle[node]!);
    f[node] = voltage[node]! * Math.sin(angle[node]!);
  }
  let worst = 0;
  let largest = 0;
  for (let node = 0; node < size; node++) {
    let real = 0;
    let imaginary = 0;
    for (let entry = rowStart[node]!, end = rowStart[node + 1]!; entry < end; entry++) {
      const other = column[entry]!;
      real += g[entry]! * e[other]! - b[entry]! * f[other]!;
      imaginary += g[entry]! * f[other]! + b[entry]! * e[other]!;
    }
    p[node] = e[node]! * real + f[node]! * imaginary;
    q[node] = f[node]! * real - e[node]! * imaginary;
    const missingP = mode[node]! >= HOLDS_VOLTAGE ? targetP[node]! - p[node]! : 0;
    const missingQ = mode[node]! >= LOAD ? targetQ[node]! - q[node]! : 0;
    vector[2 * node] = missingP;
    vector[2 * node + 1] = missingQ;
    const missing = Math.max(Math.abs(missingP), Math.abs(missingQ));
    if (missing <= largest) continue;
    worst = 2 * node + (missing === Math.abs(missingP) ? 0 : 1);
    largest = missing;
    if (Number.isNaN(missing)) return Number.isNaN(missingP) ? 2 * node : worst;
  }
  return worst;
}

/**
 * ∂(P, Q)/∂(θ, ln V). A known angle or voltage keeps its place, as a row and column of the identity, so the pattern
 * is the same for every outage, island and reactive limit.
 */
function fillJacobian({ admittance, blocks }: Equations, { mode, e, f, p, q }: State): void {
  const { rowStart, column, block, g, b } = admittance;
  blocks.fill(0);
  for (let node = 0; node < mode.length; node++) {
    const diagonal = 4 * node;
    if (mode[node]! < HOLDS_VOLTAGE) {
      blocks[diagonal] = blocks[diagonal + 3] = 1;
      continue;
    }
    const hasQ = mode[node]! >= LOAD;
    const ownE = e[node]!;
    const ownF = f[node]!;
    for (let entry = rowStart[node]!, end = rowStart[node + 1]!; entry < end; entry++) {
      const other = column[entry]!;
      const otherMode = mode[other]!;
      if (otherMode < HOLDS_VOLTAGE) continue;
      const real = g[entry]! * e[other]! - b[entry]! * f[other]!;
      const imaginary = g[entry]! * f[other]! + b[entry]! * e[other]!;
      const active = ownE * real + ownF * imaginary;
      const reactive = ownF * real - ownE * imaginary;
      const at = 4 * block[entry]!;
      blocks[at] = reactive;
      if (hasQ) blocks[at + 2] = -active;
      if (otherMode < LOAD) continue;
      blocks[at + 1] = active;
      if (hasQ) blocks[at + 3] = reactive;
    }
    blocks[diagonal]! -= q[node]!;
    if (hasQ) {
      blocks[diagonal + 1]! += p[node]!;
      blocks[diagonal + 2]! += p[node]!;
      blocks[diagonal + 3]! += q[node]!;
    } else blocks[diagonal + 3] = 1;
  }
}

/** Turns the mismatches in `vector` into the step. */
function findStep(equations: Equations, state: State): boolean {
  const { pattern, blocks, vector, solveLinear } = equations;
  fillJacobian(equations, state);
  if (solveLinear(pattern, blocks, vector)) return true;
  fillMismatches(equations, state);
  fillJacobian(equations, state);
  return eliminateWithPivoting(pattern, blocks, vector);
}

function takeStep(step: Float64Array, { voltage, angle }: State): void {
  let turn: number = NEWTON.maxAngleStep;
  let rise: number = NEWTON.maxVoltageStep;
  for (let node = 0; node < angle.length; node++) {
    if (Math.abs(step[2 * node]!) > turn) turn = Math.abs(step[2 * node]!);
    if (Math.abs(step[2 * node + 1]!) > rise) rise = Math.abs(step[2 * node + 1]!);
  }
  const length = Math.min(NEWTON.maxAngleStep / turn, NEWTON.maxVoltageStep / rise);
  for (let node = 0; node < angle.length; node++) {
    angle[node]! += length * step[2 * node]!;
    voltage[node]! *= 1 + length * step[2 * node + 1]!;
  }
}

/** One full step in the angles alone. From a flat start that is a DC load flow; it only chooses where to begin. */
export function estimateAngles(equations: Equations, state: State): void {
  const held = { ...state, mode: state.mode.map((mode) => Math.min(mode, HOLDS_VOLTAGE)) };
  fillMismatches(equations, held);
  if (!findStep(equations, held)) return;
  for (let node = 0; node < state.angle.length; node++) state.angle[node]! += equations.vector[2 * node]!;
}

/** Newton–Raphson in polar form, from the voltages in `state`, which it changes. */
export function iterate(equations: Equations, state: State): Iteration {
  for (let iterations = 0; ; iterations++) {
    const worst = fillMismatches(equations, state);
    const mismatch = Math.abs(equations.vector[worst]!);
    const worstNode = worst >> 1;
    if (mismatch < NEWTON.tolerancePu) return { status: 'converged', iterations, worstNode };
    if (iterations === NEWTON.maxIterations || !Number.isFinite(mismatch)) {
      return { status: 'diverged', iterations, worstNode };
    }
    if (!findStep(equations, state)) return { status: 'singular', iterations, worstNode };
    takeStep(equations.vector, state);
  }
}
