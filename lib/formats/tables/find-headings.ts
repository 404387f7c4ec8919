import { refuse, type Fault } from '../findings';
import { LIMITS } from '../limits';
import { headingsOf, isUnitsRow, type Heading } from './headings';
import type { Match } from './match-columns';
import { isBlank, textOf, type Row, type Sheet } from './table';

export const HEAD_ROWS = 60;
const SAMPLE_ROWS = 5;

export interface NumberedRow {
  number: number;
  cells: Row;
}

/** What a table must have: the causes that keep these columns from being read. */
export type Needs = (columns: Match['columns'], headings: readonly Heading[]) => Fault[];

export interface Candidate {
  sheet: Sheet;
  title: string;
  headingRow: NumberedRow;
  lastHeadingRow: number;
  width: number;
  headings: Heading[];
  match: Match;
  missing: Fault[];
  sample: string[][];
  /** Compared from the left; the higher is the likelier table. */
  merit: number[];
}

export function checkRowLimits({ number: row, cells }: NumberedRow): void {
  if (cells.length > LIMITS.maxColumns) refuse('tooManyColumns', { limit: LIMITS.maxColumns }, { row });
  for (const cell of cells)
    if (typeof cell === 'string' && cell.length > LIMITS.maxCellLength)
      refuse('textTooLong', { limit: LIMITS.maxCellLength }, { row });
}

/** The first rows that are not empty. */
export function headOf(sheet: Sheet, count = HEAD_ROWS): NumberedRow[] {
  const head: NumberedRow[] = [];
  for (const { rows, numberOf } of sheet.batches())
    for (const [index, cells] of rows.entries())
      if (!cells.every(isBlank) && head.push({ number: numberOf(index), cells }) === count) return head;
  return head;
}

export function compareMerit(a: Candidate, b: Candidate): number {
  const index = a.merit.findIndex((value, at) => value !== b.merit[at]);
  return (b.merit[index] ?? 0) - (a.merit[index] ?? 0);
}

const wordCount = (cells: Row): number => cells.filter((cell) => /^[^\d-].*\p{L}|^\p{L}/u.test(textOf(cell))).length;

/** Under a column of text, `EUR` is a value, and under no heading at all it is a heading itself. */
function givesUnits(row: Row, above: Row, matchColumns: (headings: Heading[]) => Match): boolean {
  if (!isUnitsRow(row)) return false;
  const columns = [...matchColumns(headingsOf(above)).columns.values()];
  const isText = (index: number) => columns.some((column) => column.index === index && column.type === 'text');
  return isUnitsRow(row.filter((_, index) => !isText(index) && !isBlank(above[index])));
}

/** The row of a sheet that names most of the fields or, failing that, looks most like headings. */
export function findHeadings(
  sheet: Sheet,
  matchColumns: (headings: Heading[]) => Match,
  needs: Needs,
): Candidate | null {
  const head = headOf(sheet);
  head.forEach(checkRowLimits);
  let best: Candidate | null = null;
  for (const [index, row] of head.entries()) {
    if (best && (best.missing.length === 0 || wordCount(row.cells) === 0)) continue;
    const next = head[index + 1];
    const unitsRow = next && givesUnits(next.cells, row.cells, matchColumns) ? next : null;
    const headings = headingsOf(row.cells, unitsRow?.cells);
    const match = matchColumns(headings);
    const missing = needs(match.columns, headings);
    const below = head.slice(index + (unitsRow ? 2 : 1));
    const found = [...match.columns.values()].filter((column) => column.index >= 0).length;
    const aligned = row.cells.length > 1 && below[0]?.cells.length === row.cells.length;
    const trailing = below.length > 0 && below.every(({ cells }) => cells.length === row.cells.length + 1);
    const candidate: Candidate = {
      sheet,
      title: head
        .slice(0, index)
        .flatMap(({ cells }) => cells.map(textOf))
        .join(' '),
      headingRow: row,
      lastHeadingRow: (unitsRow ?? row).number,
      width: row.cells.length + (trailing ? 1 : 0),
      headings,
      match,
      missing,
      sample: below.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.map((cell) => structuredClone(textOf(cell)))),
      merit: [
        Number(missing.length === 0),
        Number(below.length > 0),
        found > 1 ? found : 0,
        Number(aligned),
        wordCount(row.cells),
        found,
      ],
    };
    if (!best || compareMerit(candidate, best) < 0) best = candidate;
  }
  return best;
}
