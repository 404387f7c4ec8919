import type { Network } from './network';
import { iterate, type Equations, type Iteration } from './newton';
import { MODE, type State } from './state';

const MAX_ROUNDS = 40;
/** A node that has gone back to holding its voltage this often stays at its limit, so that it cannot swing for ever. */
const MAX_RELEASES = 3;
const MARGIN_PU = 1e-6;

/**
 * Iterates until every unit is within its reactive limits. One beyond a limit is fixed there and lets its voltage go;
 * it takes the voltage back when that passes the setpoint from the other side. The reference has no such limit.
 */
export function iterateWithinLimits(
  { sources, fixedQ, minQ, maxQ }: Network,
  equations: Equations,
  state: State,
): Iteration | (Omit<Iteration, 'status'> & { status: 'reactiveLimits' }) {
  const { mode, voltage, q } = state;
  const releases = new Uint8Array(mode.length);
  let iterations = 0;
  for (let round = 1; ; round++) {
    for (const { node } of sources) {
      if (mode[node] === MODE.atMax) equations.targetQ[node] = fixedQ[node]! + maxQ[node]!;
      if (mode[node] === MODE.atMin) equations.targetQ[node] = fixedQ[node]! + minQ[node]!;
    }
    const outcome = iterate(equations, state);
    iterations += outcome.iterations;
    if (outcome.status !== 'converged')
      return { ...outcome, iterations, ...(round > 1 && { status: 'reactiveLimits' }) };

    let switched = -1;
    for (const { node, setpoint } of sources) {
      const before = mode[node];
      const given = q[node]! - fixedQ[node]!;
      const above = voltage[node]! - setpoint;
      if (before === MODE.voltage) {
        if (given > maxQ[node]! + MARGIN_PU) mode[node] = MODE.atMax;
        if (given < minQ[node]! - MARGIN_PU) mode[node] = MODE.atMin;
      } else if ((before === MODE.atMax && above > MARGIN_PU) || (before === MODE.atMin && above < -MARGIN_PU)) {
        if (releases[node]!++ >= MAX_RELEASES) continue;
        mode[node] = MODE.voltage;
        voltage[node] = setpoint;
      }
      if (mode[node] !== before) switched = node;
    }
    if (switched < 0) return { ...outcome, iterations };
    if (round === MAX_ROUNDS) return { status: 'reactiveLimits', iterations, worstNode: switched };
  }
}
