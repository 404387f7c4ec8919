import { branchFlows, isLive, loadingOf, voltageAt } from '../flow/flows';
import type { LoadFlow, Solution } from '../flow/load-flow';
import type { Grid } from '../model';
import { sideOf, type Element, type Sides } from './elements';

/** A limit that an agreed corrective measure answers for (CAP Annex 1, part 3). */
export interface SetAside {
  /** An element for its thermal limit, or a bus for its voltage limits. */
  element: string;
  /** `null`: in every state. */
  outage: string | null;
  reason: string;
}

export interface Violation {
  kind: 'thermal' | 'lowVoltage' | 'highVoltage' | 'noSolution' | 'separation';
  /** `null` with all elements in service. */
  outage: string | null;
  /** An element or a bus; `null` where the whole state fails. */
  element: string | null;
  /** Percent of the thermal limit, or the voltage in per unit. */
  value: number | null;
  /** How far beyond the limit, as a part of it. */
  excess: number;
}

export interface Loading {
  element: string;
  outage: string | null;
  percent: number;
}

export interface Criteria {
  sides: Sides;
  outages: readonly Element[];
  monitored: readonly Element[];
  setAside: readonly SetAside[];
  minPu: number;
  maxPu: number;
}

/** One pattern of generation, with all elements in service and after each outage. */
export interface Assessment {
  intact: Solution | null;
  /** The worst first, and at most `MAX_VIOLATIONS` of them. */
  violations: Violation[];
  violationCount: number;
  /** What would be a violation, had it not been set aside. */
  excused: Violation[];
  intactPercent: number | null;
  /** Each monitored element in its worst state, the highest first. */
  loadings: Loading[];
  /** The outages that cut buses off. */
  islanding: string[];
}

export const MAX_VIOLATIONS = 200;
/** A setpoint that stands on a limit does not break it. */
const ROUNDING = 1e-9;

const worstFirst = (list: Violation[]) => list.sort((a, b) => b.excess - a.excess).slice(0, MAX_VIOLATIONS);

export function loadingOfElement(solution: Solution, flows: Float64Array, { branches }: Element): number | null {
  let worst: number | null = null;
  for (const branch of branches) {
    const percent = loadingOf(solution, flows, branch);
    if (percent !== null && percent > (worst ?? -1)) worst = percent;
  }
  return worst;
}

/** A side is in the main island while half of its buses are: a station fed from across the border does not join it. */
export const isJoined = (solution: Solution, side: readonly number[]): boolean =>
  side.length > 0 && 2 * side.filter((bus) => isLive(solution, bus)).length >= side.length;

/** The N−1 criterion of CAP Annex 1, part 3. Voltages are watched at the ends of the monitored elements. */
export function createAssessor(grid: Grid, loadFlow: LoadFlow, criteria: Criteria, base: Solution) {
  const { sides, monitored, setAside, minPu, maxPu } = criteria;
  const all = [...grid.buses.keys()].filter((bus) => isLive(base, bus));
  const busesBySide = [0, 1].map((side) => all.filter((bus) => sideOf(grid, sides, bus) === side));
  const watched = [...new Set(monitored.flatMap(({ from, to }) => [from, to]))].filter(
    (bus) => grid.buses[bus]!.zone !== null,
  );

  /** `onState` is called after each load flow. */
  return function assess(outputs: Float64Array, outages = criteria.outages, onState?: () => void): Assessment {
    let [violations, excused]: [Violation[], Violation[]] = [[], []];
    let violationCount = 0;
    const islanding: string[] = [];
    const worstPercent = new Float64Array(monitored.length).fill(-1);
    const worstOutage = monitored.map((): string | null => null);

    function record(violation: Violation, isExcused = false): void {
      if (!isExcused) violationCount++;
      if ((isExcused ? excused : violations).push(violation) < 10 * MAX_VIOLATIONS) return;
      [violations, excused] = [worstFirst(violations), worstFirst(excused)];
    }

    function check(lost: Element | null, near: Solution): Solution | null {
      const outage = lost?.id ?? null;
      const solution = loadFlow({ reactiveLimits: true, mainIsland: true, out: lost?.branches, outputs, near });
      onState?.();
      const solved = solution.status === 'converged';
      if (!solved || !busesBySide.every((buses) => isJoined(solution, buses))) {
        record({ kind: solved ? 'separation' : 'noSolution', outage, element: null, value: null, excess: 1e6 });
        return null;
      }
      if (outage && all.some((bus) => !isLive(solution, bus) && grid.buses[bus]!.zone !== null)) islanding.push(outage);

      const waived = new Set(setAside.filter((each) => (each.outage ?? outage) === outage).map((each) => each.element));
      const flows = branchFlows(solution);
      monitored.forEach((element, index) => {
        const percent = loadingOfElement(solution, flows, element);
        if (percent === null) return;
        const isWaived = waived.size > 0 && waived.has(element.id);
        const excess = percent / 100 - 1;
        if (excess > ROUNDING)
          record({ kind: 'thermal', outage, element: element.id, value: percent, excess }, isWaived);
        if (isWaived || percent <= worstPercent[index]! + ROUNDING) return;
        worstPercent[index] = percent;
        worstOutage[index] = outage;
      });
      for (const bus of watched) {
        const value = voltageAt(solution, bus);
        const excess = Math.max(1 - value / minPu, value / maxPu - 1);
        if (excess <= ROUNDING || !isLive(solution, bus)) continue;
        const element = grid.buses[bus]!.id;
        const kind = value < minPu ? 'lowVoltage' : 'highVoltage';
        record({ kind, outage, element, value, excess }, waived.has(element));
      }
      return solution;
    }

    const intact = check(null, base);
    const highest = worstPercent.reduce((most, percent) => Math.max(most, percent), -1);
    if (intact) for (const outage of outages) check(outage, intact);
    const loadings = monitored
      .map(({ id }, index) => ({ element: id, outage: worstOutage[index]!, percent: worstPercent[index]! }))
      .filter(({ percent }) => percent >= 0)
      .sort((a, b) => b.percent - a.percent);
    return {
      ...{ intact, violations: worstFirst(violations), violationCount, excused: worstFirst(excused) },
      ...{ intactPercent: highest < 0 ? null : highest, loadings, islanding },
    };
  };
}
