import type { ReadOutcome } from '@/lib/formats/read-result';

/** What to print: the JSON's list under its name and the other fields, or the table's lines. */
export interface Report {
  outcome: ReadOutcome;
  name: 'points' | 'series';
  extras: object;
  items(): Iterable<object>;
  lines(): Iterable<string>;
}

/** A negative width aligns its cell to the left. */
export const line = (widths: number[], cells: string[]): string =>
  cells
    .map((cell, index) =>
      (widths[index] ?? 0) < 0 ? cell.padEnd(-(widths[index] ?? 0)) : cell.padStart(widths[index] ?? 0),
    )
    .join('  ');
