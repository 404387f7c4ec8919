import { RADIANS, sum } from '../model';
import { branchFlows, isLive, loadingOf, unitOutputs } from './flows';
import type { Solution } from './load-flow';
import { MODE } from './state';

/** A solution by bus and by branch, in the grid's own order. A bus that no source reaches has no voltage. */
export function reportFlow(solution: Solution) {
  const { grid, nodeOf, sources } = solution.network;
  const { mode, voltage, angle } = solution.state;
  const flows = branchFlows(solution);
  const generation = grid.buses.map(() => ({ mw: 0, mvar: 0 }));
  unitOutputs(solution).forEach(({ mw, mvar }, unit) => {
    generation[grid.units[unit]!.bus]!.mw += mw;
    generation[grid.units[unit]!.bus]!.mvar += mvar;
  });
  const buses = grid.buses.map((bus, index) => ({
    bus,
    live: isLive(solution, index),
    voltagePu: voltage[nodeOf[index]!]!,
    angleDeg: angle[nodeOf[index]!]! / RADIANS,
    generation: generation[index]!,
  }));
  const branches = grid.branches.map((branch, index) => ({
    branch,
    from: { mw: flows[4 * index]!, mvar: flows[4 * index + 1]! },
    to: { mw: flows[4 * index + 2]!, mvar: flows[4 * index + 3]! },
    percent: loadingOf(solution, flows, index),
  }));
  const sourcesIn = (...modes: number[]) =>
    sources.filter(({ node }) => modes.includes(mode[node]!)).map(({ bus }) => grid.buses[bus]!.id);
  const dead = buses.filter(({ live }) => !live).map(({ bus }) => bus);
  return {
    buses,
    branches,
    /** One for each island that was solved. */
    references: sourcesIn(MODE.reference),
    atReactiveLimit: sourcesIn(MODE.atMax, MODE.atMin),
    dead: dead.map(({ id }) => id),
    unservedMw: sum(dead.map(({ loadMw }) => loadMw)),
    lossesMw: sum(branches.map(({ from, to }) => from.mw + to.mw)),
  };
}

export type FlowReport = ReturnType<typeof reportFlow>;
