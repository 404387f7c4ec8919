import type { grid } from '@/lib/platform/i18n/messages/nominate/grid';
import type { Say } from '../live/use-messages';
import type { CellView } from './grid-line';
import { cellAt, type Area, type GridMark, type Sheet } from './model';
import { DEFAULT_PLACES, faultOf, paddingOf, placesOf, showCell, type DecimalMark } from './numbers';

interface Setting {
  marks: readonly GridMark[];
  mark: DecimalMark;
  say: Say<typeof grid>;
  editing: boolean;
  selected: Area | null;
}

/** A cell with several marks has the tone of the first, and all their messages. */
function byCell(marks: readonly GridMark[]): Map<string, GridMark> {
  const marked = new Map<string, GridMark>();
  for (const each of marks) {
    const place = `${each.row} ${each.column}`;
    const first = marked.get(place);
    const message = first ? `${first.message} ${each.message}` : each.message;
    marked.set(place, { ...(first ?? each), message, aside: first?.aside ?? each.aside });
  }
  return marked;
}

/** How each cell is drawn, row by row. */
export function viewsOf(sheet: Sheet, { marks, mark, say, editing, selected }: Setting): CellView[][] {
  const marked = byCell(marks);
  const widest = sheet.columns.map(({ key, cells, places = DEFAULT_PLACES }) =>
    Math.min(places, Math.max(0, ...(cells ?? sheet.values[key] ?? []).map(placesOf))),
  );
  return sheet.rows.map(({ locked }, row) =>
    sheet.columns.map((column, index): CellView => {
      const cell = cellAt(sheet, { row, column: index });
      const fault = editing && !column.cells && faultOf(cell, column);
      const found = marked.get(`${row} ${column.key}`);
      const plain = column.cells ? (editing ? 'given' : 'open') : locked || column.locked ? 'locked' : 'open';
      return {
        text: showCell(cell, mark),
        pad: paddingOf(cell, widest[index] ?? 0),
        look: fault ? 'bad' : found ? (found.tone ?? 'bad') : plain,
        selected:
          !!selected &&
          row >= selected.top &&
          row <= selected.bottom &&
          index >= selected.left &&
          index <= selected.right,
        pinned: column.pinned,
        message: fault
          ? say(`fault.${fault}`, { places: column.places ?? DEFAULT_PLACES, max: column.max ?? '' })
          : found?.message,
        aside: found?.aside,
      };
    }),
  );
}
