// One side of the grid benchmark, in a process of its own: it solves each grid that it is sent, and its outages.
import assert from 'node:assert/strict';
import { createLoadFlow } from '@/lib/engine/grid/flow/load-flow';
import type { Grid } from '@/lib/engine/grid/model';

const solveLinear = process.argv[2] === 'mathjs' ? (await import('./mathjs-solver')).solveWithMathjs : undefined;

process.on('message', ({ grid, outages }: { grid: Grid; outages: number[] }) => {
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  const loadFlow = createLoadFlow(grid, solveLinear);
  const near = loadFlow({ reactiveLimits: false });
  assert(near.status === 'converged');
  const solutions = outages.map((branch) => loadFlow({ reactiveLimits: false, mainIsland: true, near, out: [branch] }));
  const [seconds, { user, system }] = [(performance.now() - started) / 1000, process.cpuUsage(cpuBefore)];

  const voltages = solutions.map((solution) => {
    assert(solution.status === 'converged');
    return Float64Array.from([...solution.state.e, ...solution.state.f]);
  });
  const iterations = solutions.reduce((total, solution) => total + solution.iterations, near.iterations);
  const peakBytes = process.resourceUsage().maxRSS * 1024;
  process.send!({ seconds, cpuSeconds: (user + system) / 1e6, voltages, iterations, peakBytes });
});
process.send!('ready');
