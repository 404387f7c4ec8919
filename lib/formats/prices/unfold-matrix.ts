import { isDay, weekdayOf } from '@/lib/engine/time/days';
import { readHour } from '../cells/read-hour';
import { isUnitWord, plainWords, unitsIn } from '../cells/units';
import { Fault, refuse } from '../findings';
import { LIMITS } from '../limits';
import { headOf, type NumberedRow } from '../tables/find-headings';
import { isBlank, sheetOf, textOf, type Cell, type Row, type Sheet } from '../tables/table';

const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const YEARLESS_DAY = /^(\p{L}{3})\p{L}*\.?,? (\d\d)[/.](\d\d)\.?$/u;
const FULL_DAY = /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})/;
const MAX_MATRIX_ROWS = LIMITS.maxSystemDays;

const isDayLabel = (cell: Cell | undefined): boolean => YEARLESS_DAY.test(textOf(cell)) || FULL_DAY.test(textOf(cell));
const isHourLabel = (cell: Cell | undefined): boolean => !(readHour(cell ?? '') instanceof Fault);
const isUnit = (cell: Cell): boolean =>
  plainWords(textOf(cell)).length > 0 && plainWords(textOf(cell)).every(isUnitWord);
const indexesOf = (cells: Row, test: (cell: Cell) => boolean): number[] =>
  cells.flatMap((cell, index) => (test(cell) ? [index] : []));

/** HUPX heads a column `Tue 20/07`. Of the years around the one in the title, only one has that weekday. */
function dayOf(cell: Cell, title: string, row: number): Cell {
  const [, weekday, date, month] = YEARLESS_DAY.exec(textOf(cell)) ?? [];
  if (weekday === undefined) return cell;
  const year = Number(/\b20\d\d\b/.exec(title)?.[0]);
  const days = [year, year - 1, year + 1].map((near) => `${near}-${month}-${date}`);
  const day = days.find((one) => isDay(one) && WEEKDAYS[weekdayOf(one) - 1] === weekday.toLowerCase());
  return day ?? refuse('missingYear', { value: textOf(cell) }, { row });
}

function acrossOf(heading: Row, next: Row): { across: 'days' | 'hours'; indexes: number[] } | null {
  const [days, hours] = [indexesOf(heading, isDayLabel), indexesOf(heading, isHourLabel)];
  const side = next.findIndex((cell) => !isBlank(cell));
  if (days.length > 0 && side < (days[0] ?? 0) && isHourLabel(next[side])) return { across: 'days', indexes: days };
  const isHourRow = days.length === 0 && hours.length >= 23 && side < (hours[0] ?? 0);
  return isHourRow && isDayLabel(next[side]) ? { across: 'hours', indexes: hours } : null;
}

/**
 * Turns a matrix of prices into a row for each: hours down and days across, as in HUPX's weekly workbook, or the
 * other way round. Its lines of volumes, which have a unit and no currency, are left out.
 */
export function unfoldMatrix(sheet: Sheet): Sheet | null {
  const head = headOf(sheet);
  const layouts = head.map(({ cells }, index) => acrossOf(cells, head[index + 1]?.cells ?? []));
  const at = layouts.findIndex(Boolean);
  const [layout, heading] = [layouts[at], head[at]];
  if (!layout || !heading) return null;
  const body = headOf(sheet, at + MAX_MATRIX_ROWS + 2).slice(at + 1);
  if (body.length > MAX_MATRIX_ROWS || body.length * layout.indexes.length > LIMITS.maxRecords)
    refuse('tooManyDays', { limit: LIMITS.maxSystemDays });

  const [firstValue = 0] = layout.indexes;
  const above = [...head.slice(0, at).flatMap(({ cells }) => cells), ...heading.cells.slice(0, firstValue)];
  const title = above.map(textOf).join(' ');
  const rows: NumberedRow[] = [
    { number: 0, cells: [title] },
    { number: heading.number, cells: ['date', 'hour', 'price', 'unit'] },
  ];
  for (const { number, cells } of body) {
    const side = cells.slice(0, firstValue).filter((cell) => !isBlank(cell));
    const [label = ''] = side;
    const unit = textOf(side.find(isUnit));
    if (unit !== '' && unitsIn(unit).currencies.length === 0) continue;
    if (/^(?:base|peak|off.?peak|average|total|mesatar)/i.test(textOf(label))) continue;
    if (sheet.separator && cells.length !== heading.cells.length)
      refuse(
        cells.length < heading.cells.length ? 'missingCells' : 'extraCells',
        { count: cells.length, expected: heading.cells.length },
        { row: number },
      );
    for (const index of layout.indexes) {
      const top = heading.cells[index] ?? '';
      const [day, hour] = layout.across === 'days' ? [top, label] : [label, top];
      rows.push({ number, cells: [dayOf(day, title, heading.number), hour, cells[index] ?? '', unit] });
    }
  }
  const cells = rows.map((row) => row.cells);
  return { ...sheetOf(sheet.name, cells, (index) => rows[index]?.number ?? 0), separator: sheet.separator };
}
