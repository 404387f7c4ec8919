import { numberUnder } from '@/lib/formats/cells/read-number';
import { writeCells } from './edits';
import { cellAt, isEditable, positionsIn, type Area, type GridValues, type Position, type Sheet } from './model';
import { readUnder, type DecimalMark } from './numbers';

export type PasteRefusal =
  | { outcome: 'tooManyRows' | 'tooManyColumns'; size: number; room: number }
  | { outcome: 'otherTime'; given: string; found: string }
  | { outcome: 'mixedMarks'; point: string; comma: string };

export type Paste =
  | { outcome: 'pasted'; values: GridValues; area: Area; locked: number; heading: boolean; labels: boolean }
  /** Nothing in the block says whether `value` is a decimal or thousands. */
  | { outcome: 'ambiguous'; value: string }
  | PasteRefusal;

const TIME = /^(\d{1,2}):(\d\d)/;
const isWord = (cell: string): boolean => /^\p{L}/u.test(cell);

function blockOf(text: string): string[][] {
  const lines = text.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
  return lines.map((line) => line.split('\t').map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')));
}

/** A block has one decimal mark, which any of its numbers may give away. */
function markOfBlock(cells: string[]): DecimalMark | Paste {
  let point: string | undefined, comma: string | undefined, doubt: string | undefined;
  for (const cell of new Set(cells.filter((each) => /[.,]/.test(each)))) {
    const [asPoint, asComma] = [numberUnder('.', cell), numberUnder(',', cell)];
    if (asPoint === asComma) continue;
    if (asComma === null) point ??= cell;
    else if (asPoint === null) comma ??= cell;
    else doubt ??= cell;
  }
  if (point && comma) return { outcome: 'mixedMarks', point, comma };
  if (point || comma) return point ? '.' : ',';
  return doubt ? { outcome: 'ambiguous', value: doubt } : '.';
}

/** Times copied with the values must be those of the rows that they land on. */
function misplacedTime(sheet: Sheet, top: number, times: string[]): PasteRefusal | undefined {
  const startOf = (label: string) => TIME.exec(label)?.slice(1).map(Number).join();
  for (const [index, given] of times.entries()) {
    const found = sheet.rows[top + index]?.label ?? '';
    if (startOf(given) !== startOf(found)) return { outcome: 'otherTime', given, found };
  }
  return undefined;
}

/**
 * Pastes a spreadsheet's block at the selection's corner, whole or not at all. One row is repeated down a taller
 * selection, and a day that is written across is turned to run down.
 */
export function pasteBlock(sheet: Sheet, selected: Area, text: string, known?: DecimalMark): Paste {
  let block = blockOf(text);
  const [first = []] = block;
  const { top, left } = selected;
  // A word at the top of a block that needs that row is a faulty value: dropping it would shift the whole day.
  const heading =
    block.length > 1 &&
    block.length !== sheet.rows.length - top &&
    first.some(isWord) &&
    first.every((cell) => cell === '' || isWord(cell));
  if (heading) block = block.slice(1);
  const [across = []] = block;
  if (block.length === 1 && across.length === sheet.rows.length && across.length > sheet.columns.length - left)
    block = across.map((cell) => [cell]);

  const labels = block.every((cells) => cells.length > 1 && TIME.test(cells[0] ?? ''));
  const times = labels ? block.map(([time = '']) => time) : [];
  if (labels) block = block.map((cells) => cells.slice(1));

  const [height, width] = [block.length, block.reduce((most, cells) => Math.max(most, cells.length), 0)];
  const [rowsLeft, columnsLeft] = [sheet.rows.length - top, sheet.columns.length - left];
  if (height > rowsLeft) return { outcome: 'tooManyRows', size: height, room: rowsLeft };
  if (width > columnsLeft) return { outcome: 'tooManyColumns', size: width, room: columnsLeft };
  const mark = misplacedTime(sheet, top, times) ?? known ?? markOfBlock(block.flat());
  if (typeof mark !== 'string') return mark;

  const bottom = height === 1 && !labels ? selected.bottom : top + height - 1;
  const right = height === 1 && width === 1 ? selected.right : left + width - 1;
  const area = { top, left, bottom, right };
  const read = block.map((cells) => cells.map((cell) => readUnder(mark, cell)));
  const cellFor = ({ row, column }: Position): string => read[(row - top) % height]?.[(column - left) % width] ?? '';
  const positions = positionsIn(area);
  const locked = positions.filter((at) => !isEditable(sheet, at) && cellFor(at) !== cellAt(sheet, at)).length;
  return { outcome: 'pasted', values: writeCells(sheet, positions, cellFor), area, locked, heading, labels };
}
