import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Grid } from '@/lib/engine/grid/model';
import { readGrid } from '@/lib/formats/grid/read-grid';
import { makeGrid } from './make-grid';
import { machine, markdown } from './report';

const OUTAGES = 100;
/** Besides the first, in which Node is still compiling. */
const RUNS = 3;
const TARGET = { speedUp: 20, peakBytes: 500e6, differencePu: 1e-9 };

interface Run {
  seconds: number;
  cpuSeconds: number;
  voltages: Float64Array[];
  iterations: number;
  peakBytes: number;
}

function chooseGrid(): { name: string; grid: Grid } {
  const path = join(process.env.PUBLIC_DATA_DIR ?? '', 'grids', 'matpower', 'case1354pegase.m');
  if (!process.env.PUBLIC_DATA_DIR || !existsSync(path)) return { name: 'a generated grid', grid: makeGrid(1354) };
  const { grid } = readGrid([{ name: path, bytes: readFileSync(path) }]);
  assert(grid, `${path} cannot be read`);
  return { name: '`case1354pegase`', grid };
}

async function startSide(name: 'portal' | 'mathjs') {
  const child = fork(join(import.meta.dirname, 'grid-side.ts'), [name], { serialization: 'advanced' });
  const ended = new Promise<never>((_, reject) =>
    child.once('exit', () => reject(new Error(`The ${name} side ended`))),
  );
  const answer = () => Promise.race([ended, new Promise<Run>((resolve) => child.once('message', resolve))]);
  await answer();
  return { runs: [] as Run[], child, answer };
}

export async function benchGrid() {
  const { name, grid } = chooseGrid();
  const outages = Array.from({ length: OUTAGES }, (_, index) => Math.floor((index * grid.branches.length) / OUTAGES));
  const sides = [await startSide('portal'), await startSide('mathjs')];
  try {
    for (let turn = 0; turn <= RUNS; turn++) {
      for (const side of sides) {
        side.child.send({ grid, outages });
        side.runs.push(await side.answer());
      }
    }
  } finally {
    for (const { child } of sides) child.kill();
  }
  const [portal, mathjs] = sides.map(({ runs }) => runs) as [Run[], Run[]];
  const differences = portal.flatMap(({ voltages }, turn) =>
    voltages.map((own, outage) =>
      Math.max(...own.map((part, at) => Math.abs(part - mathjs[turn].voltages[outage][at]))),
    ),
  );
  return {
    name,
    buses: grid.buses.length,
    branches: grid.branches.length,
    portal,
    mathjs,
    differencePu: Math.max(...differences),
  };
}

type Figures = Awaited<ReturnType<typeof benchGrid>>;

const median = (runs: Run[], key: 'seconds' | 'cpuSeconds'): number =>
  runs
    .slice(1)
    .map((run) => run[key])
    .sort((a, b) => a - b)[Math.floor(RUNS / 2)]!;

export function describeGrid({ name, buses, branches, portal, mathjs, differencePu }: Figures): Promise<string> {
  const timed = (label: string, of: (runs: Run[]) => number) =>
    `| ${label} | ${of(portal).toFixed(2)} s | ${of(mathjs).toFixed(2)} s | ${(of(mathjs) / of(portal)).toFixed(1)} |`;
  const [own, theirs] = [portal.at(-1)!, mathjs.at(-1)!];
  return markdown([
    '| | Portal | mathjs | Ratio |',
    '| --- | --: | --: | --: |',
    timed(`Median of ${RUNS} runs`, (runs) => median(runs, 'seconds')),
    timed('The same, in CPU time', (runs) => median(runs, 'cpuSeconds')),
    timed('First run, in a new process', (runs) => runs[0]!.seconds),
    `| Newton iterations | ${own.iterations} | ${theirs.iterations} | |`,
    `| Peak memory of the process | ${Math.round(own.peakBytes / 1e6)} MB | ${Math.round(theirs.peakBytes / 1e6)} MB | |`,
    '',
    `${machine()}, on ${name} of ${buses} buses and ${branches} branches. The voltages differ by at most ${differencePu.toExponential(0)} pu.`,
  ]);
}

export function checkGrid({ portal, mathjs, differencePu }: Figures): void {
  assert(differencePu < TARGET.differencePu, 'The voltages differ');
  assert(
    median(mathjs, 'seconds') >= TARGET.speedUp * median(portal, 'seconds'),
    `Less than ${TARGET.speedUp} times faster`,
  );
  assert(portal.at(-1)!.peakBytes < TARGET.peakBytes, 'The load flow takes 500 MB or more');
}
