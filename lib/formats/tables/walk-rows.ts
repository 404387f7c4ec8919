import { setImmediate as nextTurn } from 'node:timers/promises';
import { Fault, listed, refuse } from '../findings';
import { checkRowLimits } from './find-headings';
import { isBlank, textOf, type Column, type Row, type Table } from './table';

export type OnProgress = (fraction: number) => void | Promise<void>;

export const TOTAL = /^(?:(?:grand |sub)?totals?|totali|sum|shuma|gjithsej|average|mesatarja)\b[^\d]*$/i;
const COMMENT = /^#(?![A-Z/0]+[!?]?$)/;
const RULE = /^[-=_*\s]*$/;
/** Lets nearly every row of data through without a closer look. */
const MAY_BE_NO_DATA = /^\s*(?:$|[#=_*-]|grand|sub|total|sum|shuma|gjithsej|average|mesatarja)/i;

/** A total has no period or date of its own, which tells it from a row of a party called TOTAL. */
function isTotal(row: Row, filled: string[], anchors: Column[]): boolean {
  const [label = '', ...rest] = filled;
  const unanchored = anchors.some(({ index }) => isBlank(row[index]) || textOf(row[index]) === label);
  return TOTAL.test(label) && unanchored && rest.every((text) => !/\p{L}{4}/u.test(text));
}

function shapeFault(row: Row, { sheet, headings, width }: Table, needed: number): Fault | null {
  if (!sheet.separator || row.length === headings.length) return null;
  const counts = { count: row.length, expected: headings.length };
  if (row.length < needed) return new Fault('missingCells', counts);
  return row.length > width || !row.slice(headings.length).every(isBlank) ? new Fault('extraCells', counts) : null;
}

type Visit = (row: Row, number: number) => void;

/** `anchors` are columns that a row of data always fills and a row of totals does not. */
interface ReadColumns {
  anchors: Column[];
  read: Column[];
}

/** Takes a table's rows in order, visits those of data and reports those of the wrong shape. */
export function createRowWalker(table: Table, { anchors, read }: ReadColumns, visit: Visit) {
  const { findings, headingRow, lastHeadingRow } = table;
  const needed = Math.max(...read.map(({ index }) => index)) + 1;
  const ownAnchors = anchors.filter(({ index }) => index >= 0);
  const skipped: number[] = [];

  function isData(row: Row, number: number): boolean {
    const [first = ''] = row;
    if (first !== headingRow[0] && (typeof first === 'number' || !MAY_BE_NO_DATA.test(first))) return true;
    const filled = row.map(textOf).filter(Boolean);
    if (filled.every((text) => RULE.test(text))) return false;
    const repeatsHeadings = headingRow.every((cell, index) => textOf(cell) === textOf(row[index]));
    const isComment = COMMENT.test(filled[0] ?? '') && (filled.length === 1 || row.length < needed);
    if (!repeatsHeadings && !isComment && !isTotal(row, filled, ownAnchors)) return true;
    if (skipped.length < 100) skipped.push(number);
    return false;
  }

  function take(row: Row, number: number): void {
    if (number <= lastHeadingRow) return;
    checkRowLimits({ number, cells: row });
    if (!isData(row, number)) return;
    findings.outcome.rowCount++;
    const fault = shapeFault(row, table, needed);
    if (fault) findings.add(fault, { row: number });
    else visit(row, number);
  }

  function finish(): void {
    if (skipped.length > 0) findings.note('skippedRows', { rows: listed(skipped) });
    if (findings.outcome.rowCount === 0) refuse('noRows');
  }

  return { take, finish };
}

/** Walks the whole table. Between batches other work gets its turn. */
export async function walkRows(
  table: Table,
  { onProgress, ...columns }: ReadColumns & { onProgress?: OnProgress },
  visit: Visit,
): Promise<void> {
  const walker = createRowWalker(table, columns, visit);
  for (const { rows, numberOf, brokenAt, fraction } of table.sheet.batches()) {
    rows.forEach((row, index) => {
      const number = numberOf(index);
      if (index === brokenAt) refuse('brokenQuotes', undefined, { row: number });
      walker.take(row, number);
    });
    await onProgress?.(fraction);
    await nextTurn();
  }
  walker.finish();
}
