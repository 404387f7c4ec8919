import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLoadFlow } from '@/lib/engine/grid/flow/load-flow';
import { reportFlow } from '@/lib/engine/grid/flow/report';
import { withOpen } from '@/lib/engine/grid/model';
import { eliminate } from '@/lib/engine/grid/sparse/eliminate';
import { analyse, TooMeshed } from '@/lib/engine/grid/sparse/pattern';
import { eliminateWithPivoting } from '@/lib/engine/grid/sparse/pivoting';
import { makeGrid } from '../bench/make-grid';
import { fileOf, gridOf, line, node, plant, slack } from '../support/grid-files';

const [A, B, C, D] = ['AAAAAA1', 'ABBBBB1', 'ACCCCC1', 'ADDDDD1'];
const build = (nodes, lines) => gridOf(fileOf(['##N', '##ZAL', ...nodes, '##L', ...lines]));
const solve = (grid, request = {}, solver = undefined) =>
  createLoadFlow(grid, solver)({ reactiveLimits: true, ...request });
const report = (...args) => reportFlow(solve(...args));
const voltages = ({ buses }) => buses.map(({ voltagePu }) => voltagePu);
const closeTo = (values, places = 7) => values.map((value) => expect.closeTo(value, places));

/** Some lines become couplers, and some transformers turn the phase. */
const grids = fc.tuple(fc.integer({ min: 6, max: 60 }), fc.nat()).map(([size, seed]) => {
  const grid = makeGrid(size, seed);
  grid.branches.forEach((branch, index) => {
    if (branch.kind === 'transformer')
      Object.assign(branch, { shiftDeg: (index % 5) - 2, tapAt: index % 2 ? 'to' : 'from' });
    else if (index % 9 === 8) Object.assign(branch, { kind: 'coupler', r: 0, x: 0, b: 0 });
  });
  return grid;
});
const always = (...args) => fc.assert(fc.property(...args), { seed: 11, numRuns: 60 });

test('a load behind one reactance has the textbook’s voltage, angle and current', () => {
  // x = 0.1 pu and P = 3 pu: sin 2δ = 2Px, and V = cos δ.
  const { buses, branches } = report(
    build([slack(A), node(B, { loadMw: 300 })], [line(A, B, { x: 144.4, amperes: 500 })]),
  );
  const delta = Math.asin(0.6) / 2;
  expect([buses[1].voltagePu, buses[1].angleDeg]).toEqual(closeTo([Math.cos(delta), (-delta * 180) / Math.PI]));
  expect(branches[0].percent).toBeCloseTo(300_000 / (Math.sqrt(3) * 380 * Math.cos(delta)) / 5, 5);
});

test('a load beyond the line’s limit has no solution, and the outcome names the bus', () => {
  const carrying = (loadMw) => solve(build([slack(A), node(B, { loadMw })], [line(A, B, { x: 144.4 })]));
  expect(carrying(499).status).toBe('converged');
  expect(carrying(501)).toMatchObject({ status: 'diverged', bus: B });
});

test('a unit at its reactive limit lets its voltage go, unless limits are off', () => {
  const withLoad = (loadMvar) =>
    build([slack(A), plant(B, { loadMvar, minMvar: 20, maxMvar: -50 })], [line(A, B, { x: 144.4 })]);
  // 0.9 pu must come over x = 0.1: V² − V + 0.09 = 0.
  expect(report(withLoad(140))).toMatchObject({
    atReactiveLimit: [B],
    buses: [{}, { voltagePu: expect.closeTo(0.9, 7) }],
  });
  expect(report(withLoad(-60)).buses[1].generation.mvar).toBeCloseTo(-20, 5);
  expect(voltages(report(withLoad(140), { reactiveLimits: false }))).toEqual([1, 1]);
  expect(solve(withLoad(400))).toMatchObject({ status: 'reactiveLimits', bus: B });
});

test('a unit takes its voltage back once its neighbour has given way', () => {
  const nodes = [slack(A), plant(B, { kv: 390, minMvar: 30, maxMvar: -30 }), plant(C, { minMvar: 60, maxMvar: -60 })];
  const { atReactiveLimit, buses } = report(build(nodes, [line(A, C), line(B, C)]));
  expect([atReactiveLimit, buses[2].voltagePu]).toEqual([[B], 1]);
});

test('each island with a source is solved, and one without is dead', () => {
  const nodes = [slack(A), plant(B), node(C, { loadMw: 40 }), node(D, { loadMw: 7 })];
  const grid = build(nodes, [line(B, C), line(C, D, { status: 8 })]);
  expect(report(grid)).toMatchObject({ references: [A, B], dead: [D], unservedMw: 7 });
  expect(report(grid, { mainIsland: true })).toMatchObject({ references: [B], dead: [A, D] });
  expect(solve(build([node(A), node(B)], [line(A, B)])).status).toBe('noSource');
});

test('a pivot that vanishes beside a series capacitor is solved by choosing other rows', () => {
  const lines = [
    line(A, B),
    line(B, C, { x: -20 }),
    line(C, D, { x: 10 }),
    line(D, A, { x: 5 }),
    line(A, C, { x: 30 }),
  ];
  const grid = build([slack(A), node(C, { loadMw: 50 }), node(D), node(B, { loadMw: 20 })], lines);
  let refused = 0;
  const found = report(grid, {}, (...system) => eliminate(...system) || !++refused);
  expect(refused).toBeGreaterThan(0);
  expect(found.buses[0].generation.mw).toBeCloseTo(70, 5);
  expect(solve(build([slack(A), node(B, { loadMw: 5 })], [line(A, B), line(A, B, { order: 2, x: -20 })])).status).toBe(
    'singular',
  );
});

test('a graph too dense for any grid is refused before it fills the memory', () => {
  const edges = Array.from({ length: 300 * 300 }, (_, index) => [index % 300, Math.floor(index / 300)]);
  expect(() => analyse(300, edges)).toThrow(TooMeshed);
});

test('power balances at every bus, and no unit but the reference leaves its reactive range', () => {
  always(grids, (grid) => {
    const { buses, branches, references } = report(grid);
    const spare = buses.map(({ bus, generation }) => [generation.mw - bus.loadMw, generation.mvar - bus.loadMvar]);
    for (const each of branches) {
      for (const end of ['from', 'to'])
        ['mw', 'mvar'].forEach((part, at) => (spare[each.branch[end]][at] -= each[end][part]));
    }
    expect(Math.max(...spare.flat().map(Math.abs))).toBeLessThan(1e-4);
    const { nodeOf } = solve(grid).network;
    const reference = nodeOf[Number(references[0]) - 1];
    for (const { bus, minMvar, maxMvar } of grid.units.filter((unit) => nodeOf[unit.bus] !== reference)) {
      expect(buses[bus].generation.mvar).toBeGreaterThan(minMvar - 1e-3);
      expect(buses[bus].generation.mvar).toBeLessThan(maxMvar + 1e-3);
    }
  });
});

test('an outage solved from the base case equals the grid without that branch, and leaves no trace', () => {
  always(grids, fc.nat(), (grid, pick) => {
    const [loadFlow, out] = [createLoadFlow(grid), [pick % grid.branches.length]];
    const request = { reactiveLimits: false, mainIsland: true };
    const near = loadFlow(request);
    const [after, alone] = [
      reportFlow(loadFlow({ ...request, near, out })),
      report(withOpen(grid, new Set(out)), request),
    ];
    expect(voltages(after)).toEqual(closeTo(voltages(alone)));
    expect(after.branches.map(({ from }) => from.mw)).toEqual(
      closeTo(
        alone.branches.map(({ from }) => from.mw),
        3,
      ),
    );
    expect(loadFlow(request).state).toEqual(near.state);
  });
});

test('the fixed order and the pivoting fallback give the same voltages', () => {
  always(
    grids,
    (grid) =>
      void expect(voltages(report(grid, {}, eliminateWithPivoting))).toEqual(closeTo(voltages(report(grid)), 9)),
  );
});
