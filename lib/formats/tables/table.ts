import type { Encoding } from '../bytes/decode-text';
import type { Findings } from '../findings';
import type { Mapping } from '../read-result';
import type { Field } from './field';
import type { Heading } from './headings';

/** A number is a workbook's own, which has no decimal mark to doubt. A workbook's date arrives as ISO text. */
export type Cell = string | number;
export type Row = readonly Cell[];

export interface Batch {
  rows: readonly Row[];
  /** The number that a spreadsheet shows for the row at this index. */
  numberOf(index: number): number;
  /** The index of the row from which quotation marks make the rest unreadable. */
  brokenAt?: number;
  fraction: number;
}

/** A sheet of a workbook, or a text read with one separator. It can be walked any number of times. */
export interface Sheet {
  name: string;
  separator?: string;
  batches(): Iterable<Batch>;
}

export interface Source {
  sheets: Sheet[];
  encoding?: Encoding;
  /** The workbook counts its days from 1904. */
  from1904?: boolean;
}

/** Where a field's values come from: a column or, at index −1, one constant. */
export interface Column {
  index: number;
  heading: Heading;
  constant?: string;
  type?: Field['type'];
}

export interface Table {
  source: Source;
  sheet: Sheet;
  /** What stands above the headings. */
  title: string;
  headingRow: Row;
  /** The rows up to this number are not data. */
  lastHeadingRow: number;
  /** The cells that a row of a text table may have. */
  width: number;
  headings: Heading[];
  columns: Map<string, Column>;
  mapping: Mapping;
  applied: Mapping;
  findings: Findings;
}

export const cellOf = (row: Row, column: Column): Cell => column.constant ?? row[column.index] ?? '';
export const textOf = (cell: Cell | undefined): string => String(cell ?? '').trim();
export const isBlank = (cell: Cell | undefined): boolean => typeof cell !== 'number' && !cell?.trim();

/** Every row below the headings, unchecked: for a look ahead that settles how the file writes something. */
export function* scanRows({ sheet, lastHeadingRow }: Table): Generator<Row> {
  for (const { rows, numberOf } of sheet.batches())
    for (const [index, row] of rows.entries()) if (numberOf(index) > lastHeadingRow) yield row;
}

export const sheetOf = (name: string, rows: readonly Row[], numberOf = (index: number) => index + 1): Sheet => ({
  name,
  *batches() {
    for (let start = 0; start < rows.length; start += 4096) {
      const part = rows.slice(start, start + 4096);
      yield { rows: part, numberOf: (index) => numberOf(start + index), fraction: (start + part.length) / rows.length };
    }
  },
});
