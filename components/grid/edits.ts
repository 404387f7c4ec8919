import { cellAt, isEditable, positionsIn, type Area, type GridValues, type Position, type Sheet } from './model';
import { showCell, type DecimalMark } from './numbers';

/** Every edit ends here, so that none can touch a locked cell. Where nothing changes, the same object comes back. */
export function writeCells(sheet: Sheet, positions: Position[], cellFor: (position: Position) => string): GridValues {
  const changed: Record<string, string[]> = {};
  for (const position of positions) {
    const key = sheet.columns[position.column]?.key;
    const cell = cellFor(position);
    if (key === undefined || !isEditable(sheet, position) || cell === cellAt(sheet, position)) continue;
    (changed[key] ??= sheet.rows.map((_, row) => sheet.values[key]?.[row] ?? ''))[position.row] = cell;
  }
  return Object.keys(changed).length === 0 ? sheet.values : { ...sheet.values, ...changed };
}

export const fillArea = (sheet: Sheet, area: Area, cell: string): GridValues =>
  writeCells(sheet, positionsIn(area), () => cell);

/** Copies the area's first row to the rest of it. From a single row, it fills to the end of the grid. */
export function fillDown(sheet: Sheet, area: Area): GridValues {
  const bottom = area.top === area.bottom ? sheet.rows.length - 1 : area.bottom;
  return writeCells(sheet, positionsIn({ ...area, bottom }), ({ column }) => cellAt(sheet, { row: area.top, column }));
}

/** As a spreadsheet takes it from the clipboard. */
export function copyArea(sheet: Sheet, area: Area, mark: DecimalMark): string {
  const lines: string[] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    const cells = positionsIn({ ...area, top: row, bottom: row }).map((at) => showCell(cellAt(sheet, at), mark));
    lines.push(cells.join('\t'));
  }
  return `${lines.join('\n')}\n`;
}
