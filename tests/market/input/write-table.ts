import iconv from 'iconv-lite';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { marketText } from '@/lib/engine/time/market-time';
import { workbook } from '../../formats/reader/files';
import { CODE, DATE, FIGURE, rowsOf, START } from './tables';

export const clockOf = (instant) => marketText(instant).slice(11, 16);
export const intervalOf = (instant, minutes) => `${clockOf(instant)}-${clockOf(instant + minutes * MINUTE_MS)}`;

/** A sample as rows of cells. `hour` splits its start into a date and an hour. */
export function cellsOf(table, form = {}) {
  const { rows = rowsOf(table, form.day), number = String, date = String, heading = ([english]) => english } = form;
  const { start = ({ instant }) => marketText(instant), hour } = form;
  function contentOf(content, row, index) {
    if (content === START && table.clock) return [hour ? hour(row, index) : clockOf(row.instant)];
    if (content === START) return hour ? [date(row.day), hour(row, index)] : [start(row)];
    if (content === FIGURE) return [row.figure === null ? '' : number(row.figure)];
    return [content === DATE ? date(row.day) : content === CODE ? row.code : content];
  }
  const timeHeadings = table.instants ? ['date', 'time'] : ['date', table.minutes === 15 ? 'interval' : 'hour'];
  const isSplit = (column) => hour && column[2] === START && !table.clock;
  return [
    table.columns.flatMap((column) => (isSplit(column) ? timeHeadings : heading(column))),
    ...rows.map((row, index) => table.columns.flatMap(([, , content]) => contentOf(content, row, index))),
  ];
}

export function writeTable(table, form = {}) {
  const { arrange = (cells) => cells, separator = ',', lineEnd = '\n', encoding = 'utf-8', mark = false } = form;
  const cells = arrange(cellsOf(table, form));
  if (form.workbook) return workbook({ Fleta: cells }, form.workbook);
  const quoted = (cell) => (form.quotes || cell.includes(separator) ? `"${cell}"` : cell);
  const text = cells.map((row) => row.map(quoted).join(separator) + lineEnd).join('');
  return iconv.encode(text, encoding, { addBOM: mark });
}
