/**
 * Each column's cells by its key, one for each row. A cell is empty, a number written as `-12.5`, or whatever was
 * entered that is not one, which stays in view and is marked.
 */
export type GridValues = Readonly<Record<string, readonly string[]>>;

export interface GridRow {
  /** `00:00–01:00` */
  label: string;
  locked?: boolean;
}

/** What a column's numbers may be. Unless it says otherwise: not negative, with up to three decimal places. */
export interface NumberRule {
  places?: number;
  max?: number;
  signed?: boolean;
}

export interface GridColumn extends NumberRule {
  key: string;
  heading: string;
  /** A quieter second line, such as a counterparty or a unit. */
  note?: string;
  /** Makes this a column to read: given or computed by the caller, and never edited. */
  cells?: readonly string[];
  locked?: boolean;
  /** Under the column: `sum`, or a number of the caller's own. */
  total?: string;
  /** Stays in view at the right edge. For the last column only. */
  pinned?: boolean;
  removable?: boolean;
}

export interface GridMark {
  column: string;
  row: number;
  message: string;
  tone?: 'bad' | 'warn' | 'info';
  /** A few characters beside the value, such as the other side's figure. */
  aside?: string;
}

export interface Sheet {
  rows: readonly GridRow[];
  columns: readonly GridColumn[];
  values: GridValues;
}

export interface Position {
  row: number;
  column: number;
}

/** The cursor stays on `anchor` while `reach` stretches the selection, as in Excel. */
export interface Selection {
  anchor: Position;
  reach: Position;
}

export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const only = (position: Position): Selection => ({ anchor: position, reach: position });

export const areaOf = ({ anchor, reach }: Selection): Area => ({
  top: Math.min(anchor.row, reach.row),
  bottom: Math.max(anchor.row, reach.row),
  left: Math.min(anchor.column, reach.column),
  right: Math.max(anchor.column, reach.column),
});

export function positionsIn({ top, bottom, left, right }: Area): Position[] {
  const positions: Position[] = [];
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) positions.push({ row, column });
  return positions;
}

export function cellAt({ columns, values }: Sheet, { row, column }: Position): string {
  const found = columns[column];
  return (found && (found.cells ?? values[found.key])?.[row]) ?? '';
}

export function isEditable({ rows, columns }: Sheet, { row, column }: Position): boolean {
  const [ofRow, ofColumn] = [rows[row], columns[column]];
  return !!ofRow && !!ofColumn && !ofRow.locked && !ofColumn.locked && !ofColumn.cells;
}

export const within = ({ rows, columns }: Sheet, { row, column }: Position): Position => ({
  row: Math.max(0, Math.min(rows.length - 1, row)),
  column: Math.max(0, Math.min(columns.length - 1, column)),
});
