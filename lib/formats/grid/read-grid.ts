import { buildNetwork } from '@/lib/engine/grid/flow/network';
import type { Grid } from '@/lib/engine/grid/model';
import { TooMeshed } from '@/lib/engine/grid/sparse/pattern';
import type { Translate } from '@/lib/platform/i18n/translator';
import { decodeChunks, detectEncoding } from '../bytes/decode-text';
import { excerpt } from '../findings';
import { MIB } from '../limits';
import type { InputFile } from '../read-result';
import { createGridFindings, describeGridProblem, GRID_LIMITS } from './grid-findings';
import type { GridFindings, GridNote, GridProblem, Spot } from './grid-findings';
import { readAssignments } from './matpower-tables';
import { readMatpower } from './read-matpower';
import { readUcte } from './read-ucte';
import { collectRecords, type UcteRecords } from './ucte-records';

export type GridFormat = 'ucte' | 'matpower';

export interface GridRefused {
  grid: null;
  problems: GridProblem[];
  /** Can exceed `problems.length`, which is bounded. */
  problemCount: number;
}

export type GridRead = { grid: Grid; format: GridFormat; notes: GridNote[] } | GridRefused;

/** Without the end-of-file mark of old Windows programs. A letter with its accent takes one column. */
export const textOf = (bytes: Uint8Array): string =>
  Array.from(decodeChunks(bytes, detectEncoding(bytes).name), ({ text }) => text)
    .join('')
    .replaceAll('\x1a', '')
    .normalize();

/** By content, since a name proves nothing. */
function formatOf(text: string): GridFormat | null {
  if (/^[ \t]*(\w+\.)?(baseMVA|bus)[ \t]*=/m.test(text)) return 'matpower';
  return /^##[NZLT]/im.test(text) ? 'ucte' : null;
}

function spotOf(file: string, text: string, index: number): Spot {
  const lines = text.slice(0, index).split('\n');
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}

function isWithinLimits(file: string, buses: number, branches: number, units: number, findings: GridFindings): boolean {
  const { maxBuses, maxBranches, maxUnits } = GRID_LIMITS;
  const isWithin = buses <= maxBuses && branches <= maxBranches && units <= maxUnits;
  if (!isWithin) findings.fault({ file }, 'tooLarge', { buses: maxBuses, branches: maxBranches, units: maxUnits });
  return isWithin;
}

function parse(files: readonly InputFile[], all: string, findings: GridFindings) {
  const { maxFiles, maxBytes } = GRID_LIMITS;
  if (files.length > maxFiles || files.reduce((total, { bytes }) => total + bytes.length, 0) > maxBytes) {
    return findings.fault({ file: all }, 'tooManyBytes', { files: maxFiles, limit: maxBytes / MIB });
  }
  const texts = files.map(({ name, bytes }) => {
    const [file, text] = [excerpt(name), textOf(bytes)];
    const format = formatOf(text);
    const lines = text.split('\n', GRID_LIMITS.maxLines + 1);
    const longLine = lines.findIndex(({ length }) => length > GRID_LIMITS.maxLineLength) + 1;
    if (lines.length > GRID_LIMITS.maxLines) {
      findings.fault({ file }, 'tooManyLines', { limit: GRID_LIMITS.maxLines });
    } else if (!format) findings.fault({ file }, text.trim() === '' ? 'empty' : 'unknownFormat');
    else if (longLine) findings.fault({ file, line: longLine }, 'lineTooLong', { limit: GRID_LIMITS.maxLineLength });
    else if (text.includes('\0')) findings.fault(spotOf(file, text, text.indexOf('\0')), 'zeroByte');
    else if (format === 'matpower' && files.length > 1) findings.fault({ file }, 'caseAlone');
    return { file, text, format };
  });
  if (findings.count() > 0) return;

  if (texts[0]?.format === 'matpower') {
    const assigned = readAssignments(all, texts[0].text, findings);
    const count = (name: string): number => assigned?.get(name)?.rows.length ?? 0;
    if (!assigned || !isWithinLimits(all, count('bus'), count('branch'), count('gen'), findings)) return;
    return { format: 'matpower' as const, grid: readMatpower(all, assigned, findings) };
  }
  const records: UcteRecords = { N: [], L: [], T: [], R: [], TT: [], E: [] };
  for (const { file, text } of texts) collectRecords(file, text, records, findings);
  // A line that was not read would make every mention of its node a fault too.
  if (!isWithinLimits(all, records.N.length, records.L.length + records.T.length, 0, findings) || findings.count() > 0)
    return;
  return { format: 'ucte' as const, grid: readUcte(records, findings) };
}

function isTooMeshed(grid: Grid): boolean {
  try {
    buildNetwork(grid);
    return false;
  } catch (error) {
    if (error instanceof TooMeshed) return true;
    throw error;
  }
}

/** One MATPOWER case, or UCTE-DEF files to merge. Nothing is given unless all of it is sound. */
export function readGrid(files: readonly InputFile[]): GridRead {
  const findings = createGridFindings();
  const file = excerpt(files.map(({ name }) => name).join(', '));
  const { grid, format } = parse(files, file, findings) ?? {};
  if (grid && format && findings.count() === 0) {
    if (grid.buses.length === 0) findings.fault({ file }, 'noBuses');
    else if (isTooMeshed(grid)) findings.fault({ file }, 'tooMeshed');
    else return { grid, format, notes: findings.notes() };
  }
  const problems = findings.problems.sort(
    (a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
  return { grid: null, problems, problemCount: findings.count() };
}

export function describeRefusal({ problems, problemCount }: GridRefused, t: Translate): string[] {
  const more = problemCount - problems.length;
  const rest = more > 0 ? [t('files.command.moreProblems', { count: String(more) })] : [];
  return [...problems.map((problem) => describeGridProblem(problem, t)), ...rest];
}
