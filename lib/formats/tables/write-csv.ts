import Papa from 'papaparse';

export type CsvCell = string | number | bigint | boolean | null | undefined;

/** A spreadsheet runs a cell that starts so, unless it is just a negative number. */
const FORMULA = /^(?!-\d+(?:[.,]\d+)?$)(?:\s*[=+\-@]|[\t\r])/;
/** Where lists are parted by semicolons, as in Albania, a spreadsheet overlooks the quotes and starts a cell here. */
const INNER_FORMULA = /(?<=[;\t\r\n])(?=[ "]*[=+\-@])/g;

/** RFC 4180 text. A cell that a spreadsheet would run gets a leading apostrophe, which the reader takes off again. */
export function writeCsv(rows: Iterable<readonly CsvCell[]>): string {
  const texts = Array.from(rows, (row) => row.map((cell) => String(cell ?? '').replace(INNER_FORMULA, "'")));
  return texts.length === 0 ? '' : `${Papa.unparse(texts, { newline: '\r\n', escapeFormulae: FORMULA })}\r\n`;
}

/** With a byte-order mark, without which Excel misreads ë and ç. */
export const writeCsvBytes = (rows: Iterable<readonly CsvCell[]>): Uint8Array =>
  new TextEncoder().encode(`\ufeff${writeCsv(rows)}`);
