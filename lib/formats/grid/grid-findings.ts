import type { gridFiles } from '@/lib/platform/i18n/messages/studies/files';
import type { Translate } from '@/lib/platform/i18n/translator';
import { excerpt, listed } from '../findings';
import { MIB } from '../limits';

export const GRID_LIMITS = {
  maxFiles: 40,
  /** Of all a model's files together. */
  maxBytes: 16 * MIB,
  maxLines: 200_000,
  maxLineLength: 100_000,
  /** Words and numbers in a MATPOWER case. */
  maxValues: 2_500_000,
  maxBuses: 20_000,
  maxBranches: 40_000,
  maxUnits: 20_000,
  /** Of any number in a file. */
  maxMagnitude: 1e12,
  maxNameLength: 60,
  maxProblems: 100,
  /** For reading an uploaded model and solving its load flow. */
  maxSeconds: 60,
  maxHeapMib: 512,
} as const;

export type GridProblemCode = keyof typeof gridFiles.problems;
export type GridNoteCode = keyof typeof gridFiles.notes;

/** Lines and columns count from 1, as an editor shows them. */
export interface Spot {
  file: string;
  line?: number;
  column?: number;
}

export interface GridProblem extends Spot {
  code: GridProblemCode;
  values: Record<string, string>;
}

/** Something that the reader did and the user should know of. Plain JSON. */
export interface GridNote {
  code: GridNoteCode;
  count: number;
  names: string;
}

export type GridFindings = ReturnType<typeof createGridFindings>;

export function createGridFindings() {
  const problems: GridProblem[] = [];
  const noted = new Map<GridNoteCode, Set<string>>();
  let count = 0;
  return {
    problems,
    count: () => count,
    fault({ file, line, column }: Spot, code: GridProblemCode, given: Record<string, string | number> = {}): void {
      if (++count > GRID_LIMITS.maxProblems) return;
      const values = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, excerpt(String(value))]));
      problems.push({ file, line, column, code, values });
    },
    note: (code: GridNoteCode, name: string): void =>
      void noted.set(code, (noted.get(code) ?? new Set<string>()).add(name)),
    notes: (): GridNote[] => [...noted].map(([code, names]) => ({ code, count: names.size, names: listed(names) })),
  };
}

export function describeGridProblem({ file, line, column, code, values }: GridProblem, t: Translate): string {
  const cause = t(`studies.files.problems.${code}`, values);
  if (line === undefined) return `${file}: ${cause}`;
  return `${file}: ${t('studies.files.at', { line: String(line), column: String(column ?? 1), cause })}`;
}

export const describeGridNote = ({ code, count, names }: GridNote, t: Translate): string =>
  t(`studies.files.notes.${code}`, { count: String(count), names });

export const plainName = (text: string): string => excerpt(text.trim().slice(0, GRID_LIMITS.maxNameLength));

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([eEdD][+-]?\d+)?$/;

/** `null` for anything but a plain number of a size that a grid can have. */
export function plainNumber(text: string): number | null {
  const value = NUMBER.test(text) ? Number(text.replace(/d/i, 'e')) : NaN;
  return Math.abs(value) <= GRID_LIMITS.maxMagnitude ? value : null;
}
