import { ntcOfTtc } from '../../capacity/ntc';
import { branchFlows, isLive, unitOutputs } from '../flow/flows';
import { createLoadFlow, type Solution } from '../flow/load-flow';
import { sum, withOpen, type Grid } from '../model';
import { crossingsOf, elementsOf, flowOver, sideOf, type Element, type Sides } from './elements';
import { searchShift } from './search';
import { createAssessor, isJoined, loadingOfElement, type Assessment } from './security';
import { planShift, type ShiftedUnit } from './shift';
import type { BaseCase, DirectionResult, DrawnElement, StudyResult, StudySettings } from './study';

const LISTED_LOADINGS = 10;

/** BCE, from the first side to the second, to the nearest MW. */
function baseExchange(grid: Grid, { sides, baseExchangeMw }: StudySettings, base: Solution) {
  const crossings = crossingsOf(grid, sides);
  const runs = (from: string, to: string): number => Number(sides[0].includes(from) && sides[1].includes(to));
  const programmes = grid.programmes.filter(({ from, to }) => runs(from, to) || runs(to, from));
  const [exchangeFrom, mw]: [BaseCase['exchangeFrom'], number] =
    baseExchangeMw !== null
      ? ['given', baseExchangeMw]
      : programmes.length > 0
        ? ['programme', sum(programmes.map(({ from, to, mw }) => (runs(from, to) ? mw : -mw)))]
        : ['flow', flowOver(crossings, branchFlows(base))];
  return { exchangeMw: Math.round(mw) || 0, exchangeFrom, tieLines: crossings.length };
}

function unitsBySide(grid: Grid, { sides, costs }: StudySettings, base: Solution) {
  const given = new Map(costs.map(({ unit, cost }) => [unit, cost]));
  const solved = unitOutputs(base);
  const bySide: [ShiftedUnit[], ShiftedUnit[]] = [[], []];
  grid.units.forEach(({ id, bus, minMw, maxMw, cost }, index) => {
    const unit = { index, mw: solved[index]!.mw, minMw, maxMw, cost: given.get(id) ?? cost };
    if (isLive(base, bus)) bySide[sideOf(grid, sides, bus)]?.push(unit);
  });
  return { bySide, outputs: Float64Array.from(solved, ({ mw }) => mw) };
}

function draw(elements: Element[], sides: Sides, solution: Solution, named: (string | null)[]): DrawnElement[] {
  const { grid } = solution.network;
  const flows = branchFlows(solution);
  const crosses = ({ from, to }: Element) =>
    [from, to]
      .map((bus) => sideOf(grid, sides, bus))
      .sort()
      .join() === '0,1';
  const drawn = elements.filter((element) => crosses(element) || named.includes(element.id));
  // A bus whose voltage is the limit is shown by an element that ends there.
  const ending = (list: Element[]) =>
    list.find(({ from, to }) => [from, to].some((bus) => named.includes(grid.buses[bus]!.id)));
  const atBus = ending(drawn) ? undefined : ending(elements);
  return [...drawn, ...(atBus ? [atBus] : [])].map((element) => {
    const { id, kv, from, to, branches } = element;
    return {
      ...{ id, kv, percent: loadingOfElement(solution, flows, element) },
      ends: [from, to].map((bus) => grid.buses[bus]!).map(({ id: bus, name, zone }) => ({ bus, name, zone })),
      mw: flows[4 * branches[0]! + (grid.branches[branches[0]!]!.from === from ? 0 : 2)]!,
    };
  });
}

/** The grid without its planned outages, and the elements that are left. */
export function afterPlanned(model: Grid, planned: readonly string[]) {
  const out = new Set(planned);
  const all = elementsOf(model);
  const grid = withOpen(model, new Set(all.filter(({ id }) => out.has(id)).flatMap(({ branches }) => branches)));
  return { grid, elements: all.filter(({ id }) => !out.has(id)) };
}

/** CAP Annex 1, part 3, in both directions. `onProgress` gets an estimate from 0 to 1, which never falls. */
export function runStudy(model: Grid, settings: StudySettings, onProgress?: (fraction: number) => void): StudyResult {
  const { sides, method, stepMw, trmMw } = settings;
  const { grid, elements } = afterPlanned(model, settings.planned);
  const among = (ids: Set<string>) => elements.filter(({ id }) => ids.has(id));
  const [outages, monitored] = [among(new Set(settings.outages)), among(new Set(settings.monitored))];

  const loadFlow = createLoadFlow(grid);
  const solved = loadFlow({ reactiveLimits: true, mainIsland: true });
  if (solved.status !== 'converged') return { status: 'unsolved', cause: solved };
  // Spare busbars, which nothing is switched to, do not count against a side.
  const inUse = [...new Set(elementsOf(model).flatMap(({ from, to }) => [from, to]))];
  const isReached = (side: number) =>
    isJoined(
      solved,
      inUse.filter((bus) => sideOf(grid, sides, bus) === side),
    );
  if (![0, 1].every(isReached)) return { status: 'apart' };

  const assess = createAssessor(grid, loadFlow, { ...settings, outages, monitored }, solved);
  const { bySide, outputs } = unitsBySide(grid, settings, solved);
  let loadFlows = 1;
  const perCheck = outages.length + 1;
  const atBase = assess(outputs, outages, () => onProgress?.((0.1 * loadFlows++) / perCheck));
  loadFlows = 1 + perCheck;
  const dead = grid.buses.filter(({ zone }, bus) => zone !== null && !isLive(solved, bus));
  const leftOut = { buses: dead.map(({ id }) => id), loadMw: sum(dead.map(({ loadMw }) => loadMw)) };
  const base: BaseCase = {
    ...baseExchange(grid, settings, solved),
    ...{ outageCount: outages.length, islanding: atBase.islanding, ...(dead.length > 0 && { leftOut }) },
  };
  const { violations, violationCount } = atBase;
  if (violationCount > 0) return { status: 'insecure', base, violations, violationCount };

  function direction(exporter: 0 | 1): DirectionResult {
    const shift = planShift(method, bySide[exporter], bySide[1 - exporter]!);
    const curve: DirectionResult['curve'] = [];
    const before = loadFlows;
    // How many steps a search takes is not known until it ends, so its part of the bar fills ever more slowly.
    const scale = perCheck * Math.min(8, shift.maxMw / stepMw + 1);
    function onState(): void {
      loadFlows++;
      onProgress?.(0.1 + 0.45 * (exporter + 1 - Math.exp((before - loadFlows) / scale)));
    }
    function assessAt(mw: number, list: Element[]): Assessment {
      const shifted = outputs.slice();
      shift.apply(shifted, mw);
      return assess(shifted, list, onState);
    }
    const isSecure = (verdict: Assessment): boolean => verdict.violationCount === 0;
    function plotted(shiftMw: number, verdict: Assessment): Assessment {
      const worstPercent = verdict.loadings[0]?.percent ?? null;
      curve.push({ shiftMw, intactPercent: verdict.intactPercent, worstPercent, secure: isSecure(verdict) });
      return verdict;
    }
    const probe = {
      isSecure,
      assess: (mw: number) => plotted(mw, assessAt(mw, outages)),
      stillFails: (mw: number, failed: Assessment) =>
        !isSecure(assessAt(mw, among(new Set(failed.violations.flatMap(({ outage }) => outage ?? []))))),
    };
    const { shiftMw, secure, beyond } = searchShift(probe, plotted(0, atBase), stepMw, shift.maxMw);

    const broken = beyond?.violations[0];
    const baseExchangeMw = exporter === 0 ? base.exchangeMw : 0 - base.exchangeMw;
    // TTC = BCE + ΔEmax, and NTC = TTC − TRM (1).
    const ttcMw = baseExchangeMw + shiftMw;
    return {
      ...{ baseExchangeMw, maxShiftMw: shiftMw, ttcMw, trmMw, ntcMw: ntcOfTtc(ttcMw, trmMw) },
      limit: broken ?? { kind: shift.end },
      curve: curve.sort((a, b) => a.shiftMw - b.shiftMw),
      loadings: secure.loadings.slice(0, LISTED_LOADINGS),
      excused: secure.excused,
      drawn: draw(elements, sides, secure.intact!, broken ? [broken.element, broken.outage] : []),
    };
  }
  const [outward, inward] = [direction(0), direction(1)];
  return { status: 'secure', base, export: outward, import: inward, loadFlows };
}
