import { isEditable, only, within, type Position, type Selection, type Sheet } from './model';

export interface Keystroke {
  key: string;
  shift?: boolean;
  /** Ctrl, or Command on a Mac. */
  control?: boolean;
}

const PAGE_ROWS = 12;
const FAR = 10_000;

function stepOf({ key, control }: Keystroke): [rows: number, columns: number] | undefined {
  const size = control ? FAR : 1;
  const steps: Record<string, [number, number]> = {
    ArrowUp: [-size, 0],
    ArrowDown: [size, 0],
    ArrowLeft: [0, -size],
    ArrowRight: [0, size],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
    Home: [control ? -FAR : 0, -FAR],
    End: [control ? FAR : 0, FAR],
  };
  return steps[key];
}

/** The next cell that takes a value, in reading order or down the columns. */
function nextEditable(sheet: Sheet, from: Position, step: 1 | -1, down: boolean): Position | undefined {
  const [height, width] = [sheet.rows.length, sheet.columns.length];
  const start = down ? from.column * height + from.row : from.row * width + from.column;
  for (let index = start + step; index >= 0 && index < height * width; index += step) {
    const position = down
      ? { row: index % height, column: Math.floor(index / height) }
      : { row: Math.floor(index / width), column: index % width };
    if (isEditable(sheet, position)) return position;
  }
  return undefined;
}

/** Where a key takes the selection. `undefined` leaves the key to the browser, as Tab is after the last cell. */
export function move(sheet: Sheet, selection: Selection, stroke: Keystroke): Selection | undefined {
  const { anchor, reach } = selection;
  if (stroke.key === 'Tab' || stroke.key === 'Enter') {
    const next = nextEditable(sheet, anchor, stroke.shift ? -1 : 1, stroke.key === 'Enter');
    return next ? only(next) : stroke.key === 'Enter' ? only(anchor) : undefined;
  }
  if (stroke.control && stroke.key.toLowerCase() === 'a')
    return { anchor: { row: 0, column: 0 }, reach: within(sheet, { row: FAR, column: FAR }) };
  const step = stepOf(stroke);
  if (!step) return undefined;
  const from = stroke.shift ? reach : anchor;
  const to = within(sheet, { row: from.row + step[0], column: from.column + step[1] });
  return stroke.shift ? { anchor, reach: to } : only(to);
}
