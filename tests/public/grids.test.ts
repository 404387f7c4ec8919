import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { solveFiles } from '@/lib/cli/loadflow';

const root = join(process.env.PUBLIC_DATA_DIR!, 'grids');
const filesIn = (folder, ending) => readdirSync(join(root, folder)).filter((name) => name.endsWith(ending));
const solve = (folder, name, limits = true) =>
  solveFiles([{ name, bytes: readFileSync(join(root, folder, name)) }], limits).json;
const rowsOf = (folder, name) =>
  readFileSync(join(root, folder, name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(/[,;]/));
const furthest = (pairs) => Math.max(...pairs.map(([found, wanted]) => Math.abs(found - wanted)));

describe.each(filesIn('matpower', '.m'))('MATPOWER’s %s', (name) => {
  test('has MATPOWER’s voltages and flows', () => {
    const { converged, buses, branches } = solve('matpower', name, false);
    const [busRows, branchRows] = ['buses', 'branches'].map((kind) =>
      rowsOf('matpower', name.replace('.m', `.${kind}.csv`)),
    );
    expect(converged).toBe(true);
    expect(buses.map(({ bus }) => bus)).toEqual(busRows.map(([bus]) => bus));
    expect(branches.map(({ from, to }) => [from, to])).toEqual(branchRows.map((row) => row.slice(0, 2)));
    expect(furthest(buses.map((bus, at) => [bus.voltage_pu, busRows[at][1]]))).toBeLessThan(1e-6);
    expect(furthest(buses.map((bus, at) => [bus.angle_deg, busRows[at][2]]))).toBeLessThan(1e-4);
    expect(furthest(branches.map((branch, at) => [branch.p_from_mw, branchRows[at][2]]))).toBeLessThan(1e-3);
    expect(furthest(branches.map((branch, at) => [branch.q_from_mvar, branchRows[at][3]]))).toBeLessThan(1e-3);
  });

  test('is solved within its reactive limits too', () => {
    expect(solve('matpower', name).converged).toBe(true);
  });
});

describe.each([true, false])('PowerFactory’s results, with reactive limits %s', (limits) => {
  const results = (kind) =>
    new Map(rowsOf('ucte-solved', `test_ucte_res_${kind}.csv`).map(([name, ...rest]) => [name, rest]));

  test.each(filesIn('ucte-solved', '.uct'))('%s', (name) => {
    const { buses, branches } = solve('ucte-solved', name, limits);
    const [atBus, onLine, onTransformer] = ['bus', 'line', 'trafo'].map(results);
    const named = buses.filter((bus) => atBus.has(bus.name));
    // Only the star point of a three-winding transformer has no result.
    expect(named.length).toBeGreaterThanOrEqual(Math.max(2, buses.length - 1));
    expect(furthest(named.map((bus) => [bus.voltage_pu, atBus.get(bus.name)[1]]))).toBeLessThan(1e-4);
    expect(furthest(named.map((bus) => [bus.angle_deg, atBus.get(bus.name)[0]]))).toBeLessThan(0.01);

    const lines = branches.filter((branch) => onLine.has(branch.name));
    expect(lines).not.toEqual([]);
    expect(furthest(lines.map((line) => [line.p_from_mw, onLine.get(line.name)[0]]))).toBeLessThan(0.05);
    for (const [transformer, [mw]] of onTransformer) {
      const highSide = branches.find((branch) => branch.name === transformer);
      // PowerFactory gives a three-winding transformer's flow the other way round.
      if (highSide) expect(Math.abs(Math.abs(highSide.p_to_mw) - Math.abs(mw))).toBeLessThan(0.05);
    }
  });
});

test.each([
  ['TestCase12Nodes.uct', 'converged'],
  ['TestCase_severalVoltageLevels_Xnodes.uct', 'converged'],
  ['combineRtcAndPtc.uct', 'converged'],
  ['couplerToXnodeExample.uct', 'noSource'],
  ['mergedXnodeIssue.uct', 'noSource'],
  ['xNodeTransformer.uct', 'noSource'],
])('%s is read, and is %s', (name, status) => {
  const result = solve('ucte', name);
  expect(result.status).toBe(status);
  if (!result.converged) expect(result.reason).toMatch(/no node holds a voltage/);
});
