// `npm run bench -- [NAME…] [--write]`. docs/performance.md has the methods.
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { benchAuctions, MAX_CLEARING_RATIO, type AuctionFigures } from './auctions';
import { benchControl, checkControl, describeControl } from './control';
import { benchExchanges, checkExchanges, describeExchanges } from './exchanges';
import { benchGrid, checkGrid, describeGrid } from './grid';
import { benchImport, checkImport, describeImport } from './import';
import { benchNominations, checkNominations } from './nominations';
import { benchPublicSite, checkPublicSite, describePublicSite } from './public-site';
import { describeAuctions, describeNominations, writeFigures } from './report';
import { benchReserves, checkReserves, describeReserves } from './reserves';
import { benchSettlement, checkSettlement, describeSettlement } from './settlement';
import { benchTenfold, checkTenfold, describeTenfold } from './tenfold';

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });

/** A target that is missed fails the command, and the other benchmarks still run. */
const benchmark =
  <Figures>(
    measure: () => Promise<Figures>,
    describe: (figures: Figures) => Promise<string>,
    check: (figures: Figures) => void,
  ) =>
  async (name: string): Promise<void> => {
    console.log(`\n== ${name}`);
    const figures = await measure();
    const text = await describe(figures);
    console.log(`\n${text}`);
    if (values.write) await writeFigures(name, text);
    try {
      check(figures);
    } catch (error) {
      console.error(`MISSED: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  };

const checkAuctions = ({ ratio }: AuctionFigures) =>
  assert(ratio < MAX_CLEARING_RATIO, `Clearing takes ${MAX_CLEARING_RATIO} times as long as reading, or more`);

const BENCHMARKS = new Map([
  ['settlement', benchmark(benchSettlement, describeSettlement, checkSettlement)],
  ['import', benchmark(benchImport, describeImport, checkImport)],
  ['tenfold', benchmark(benchTenfold, describeTenfold, checkTenfold)],
  ['nominations', benchmark(benchNominations, describeNominations, checkNominations)],
  ['auctions', benchmark(benchAuctions, describeAuctions, checkAuctions)],
  ['reserves', benchmark(benchReserves, describeReserves, checkReserves)],
  ['control', benchmark(benchControl, describeControl, checkControl)],
  ['exchanges', benchmark(benchExchanges, describeExchanges, checkExchanges)],
  ['grid', benchmark(benchGrid, describeGrid, checkGrid)],
  ['public', benchmark(benchPublicSite, describePublicSite, checkPublicSite)],
]);

const names = positionals.length > 0 ? positionals : [...BENCHMARKS.keys()];
assert(
  names.every((name) => BENCHMARKS.has(name)),
  `The benchmarks are ${[...BENCHMARKS.keys()].join(', ')}.`,
);
for (const name of names) await BENCHMARKS.get(name)!(name);
