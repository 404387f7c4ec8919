import { branchFlows } from './flow/flows';
import { createLoadFlow, type Solution } from './flow/load-flow';
import { reportFlow } from './flow/report';
import { sum, zonesOf, type Grid } from './model';
import { crossingsOf, elementsOf, flowOver, type Element } from './study/elements';
import { loadingOfElement } from './study/security';

const MAX_ZONES = 60;
const MAX_BORDERS = 120;
const LISTED_LOADINGS = 8;

/** Each pair of zones that tie lines join. */
function bordersOf(grid: Grid, elements: Element[], flows: Float64Array | null) {
  const pairs = new Map<string, [string, string]>();
  for (const { from, to } of elements.filter(({ tie }) => tie)) {
    const zones = [from, to].flatMap((bus) => grid.buses[bus]!.zone ?? []).sort();
    if (zones.length === 2) pairs.set(zones.join(), zones as [string, string]);
  }
  return [...pairs.values()]
    .sort()
    .slice(0, MAX_BORDERS)
    .map(([from, to]) => {
      const crossings = crossingsOf(grid, [[from], [to]]);
      return { from, to, tieLines: crossings.length, mw: flows && flowOver(crossings, flows) };
    });
}

function describeSolution(solution: Solution, elements: Element[]) {
  const { buses, branches: _, ...report } = reportFlow(solution);
  const flows = branchFlows(solution);
  const voltages = buses
    .filter(({ live, bus }) => live && bus.zone !== null)
    .map(({ bus, voltagePu }) => ({ bus: bus.id, pu: voltagePu }))
    .sort((a, b) => a.pu - b.pu);
  const loadings = elements
    .map((element) => ({ element: element.id, percent: loadingOfElement(solution, flows, element) ?? 0 }))
    .filter(({ percent }) => percent > 0)
    .sort((a, b) => b.percent - a.percent);
  const flow = {
    ...{ ...report, status: solution.status, iterations: solution.iterations },
    ...{ lowest: voltages[0] ?? null, highest: voltages.at(-1) ?? null, loadings: loadings.slice(0, LISTED_LOADINGS) },
  };
  return { flow, flows, generationMw: buses.map(({ generation }) => generation.mw) };
}

/** What staff check before they trust a model: its size, its balances, and its load flow as it stands. Plain JSON. */
export function summarise(grid: Grid) {
  const { buses, units, branches } = grid;
  const elements = elementsOf(grid);
  const outcome = createLoadFlow(grid)({ reactiveLimits: true });
  const { flow, flows, generationMw } =
    outcome.status === 'converged'
      ? describeSolution(outcome, elements)
      : { flow: outcome, flows: null, generationMw: null };

  const zones = zonesOf(grid)
    .slice(0, MAX_ZONES)
    .map((zone) => {
      const own = [...buses.keys()].filter((bus) => buses[bus]!.zone === zone);
      const plants = units.filter(({ bus }) => buses[bus]!.zone === zone);
      return {
        ...{ zone, buses: own.length, loadMw: sum(own.map((bus) => buses[bus]!.loadMw)) },
        generationMw: sum(generationMw ? own.map((bus) => generationMw[bus]!) : plants.map(({ mw }) => mw)),
        capacityMw: sum(plants.map(({ mw, maxMw }) => maxMw ?? mw)),
      };
    });
  const count = (kind: Element['kind']): number => elements.filter((each) => each.kind === kind).length;
  const isUnlimited = (index: number): boolean =>
    branches[index]!.limitA === null && branches[index]!.limitMva === null;
  const counts = {
    ...{ buses: buses.length, units: units.length, lines: count('line'), transformers: count('transformer') },
    ...{ couplers: count('coupler'), open: branches.filter(({ closed }) => !closed).length },
    unlimited: elements.filter((each) => each.kind !== 'coupler' && each.branches.every(isUnlimited)).length,
    /** X-nodes whose other side is not in the model, or is open. */
    looseEnds: elements.filter(({ from, to }) => buses[from]!.zone === null || buses[to]!.zone === null).length,
  };
  return { counts, zones, borders: bordersOf(grid, elements, flows), flow };
}

export type GridSummary = ReturnType<typeof summarise>;
