import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { packageRoot } from '@/lib/platform/runtime/package-root';
import type { AuctionFigures } from './auctions';
import type { NominationFigures } from './nominations';

export const time = (seconds: number): string => `${seconds.toFixed(2)} s`;
export const size = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

export const machine = (): string =>
  `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()} with ${Math.round(totalmem() / 2 ** 30)} GiB and Node ${process.versions.node}`;
export const markdown = (lines: string[]): Promise<string> => format(lines.join('\n'), { parser: 'markdown' });

export const describeNominations = ({
  parties,
  accepted,
  lost,
  medianMs,
  p95Ms,
  maxMs,
  documentBytes,
}: NominationFigures) =>
  markdown([
    '| Sent | Accepted | Lost | Median | p95 | Slowest | Document |',
    '| --: | --: | --: | --: | --: | --: | --: |',
    `| ${parties} | ${accepted} | ${lost} | ${medianMs} ms | ${p95Ms} ms | ${maxMs} ms | ${Math.round(documentBytes / 1000)} kB |`,
    '',
    `${machine()}.`,
  ]);

export const describeAuctions = (figures: AuctionFigures) =>
  markdown([
    '| | Time |',
    '| --- | --: |',
    `| Clearing and storing | ${time(figures.clearSeconds)} |`,
    `| Reading the stored bids with \`SELECT\` | ${time(figures.readSeconds)} |`,
    `| Reading them from a row for each bid | ${time(figures.readRowsSeconds)} |`,
    `| Clearing, over the faster of those two | ${figures.ratio.toFixed(2)} |`,
    `| Reading them by binary \`COPY\`, as clearing does | ${time(figures.readCopySeconds)} |`,
    `| Clearing, over that | ${(figures.clearSeconds / figures.readCopySeconds).toFixed(2)} |`,
    `| Clearing, on the first day | ${time(figures.firstClearSeconds)} |`,
    '',
    `${machine()}.`,
  ]);

export async function writeFigures(name: string, text: string): Promise<void> {
  const figures = new RegExp(`(?<=<!-- ${name} -->\\n)[^]*(?=<!-- /${name} -->)`);
  const filepath = join(packageRoot(), 'docs', 'performance.md');
  const page = readFileSync(filepath, 'utf8');
  if (!figures.test(page)) throw new Error(`${filepath} has lost its <!-- ${name} --> markers.`);
  const rewritten = page.replace(figures, () => `\n${text}\n`);
  writeFileSync(filepath, await format(rewritten, { ...(await resolveConfig(filepath)), filepath }));
}
