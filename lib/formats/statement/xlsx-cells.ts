import writeXlsxFile, { type CellObject, type Feature, type Image, type Sheet } from 'write-excel-file/node';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day } from '@/lib/engine/time/days';
import { COLOUR } from '../pdf/page';

type FileContent = Image['content'];

/** `result` is a formula's exact value, stored for viewers that do not calculate. */
export type Cell = (CellObject & { result?: DecimalText }) | null;
export type Worksheet = Omit<Sheet<FileContent>, 'data'> & { data: Cell[][] };

export const STYLE = {
  mwh: '#,##0.000###',
  price: '#,##0.00######',
  amount: '#,##0.00####',
  cents: '#,##0.00',
  factor: '0.00####',
} as const;

/** A text cell is never evaluated, whatever it starts with. */
export const text = (value: string, style: CellObject = {}): Cell => ({ type: String, value, ...style });

export const input = (value: DecimalText, format: string): Cell => ({
  type: Number,
  value: Number(value),
  format,
  textColor: COLOUR.accent,
});

export const formula = (value: string, result: DecimalText, format: string): Cell => ({
  type: 'Formula',
  value,
  result,
  format,
});

export const date = (day: Day): Cell => ({ type: Date, value: new Date(day), format: 'yyyy-mm-dd', align: 'left' });

export const header = (value: string, style: CellObject = {}): Cell =>
  text(value, { fontWeight: 'bold', textColor: '#ffffff', backgroundColor: COLOUR.accent, wrap: true, ...style });

export interface SheetColumn<Line> {
  key: string;
  heading: string;
  width?: number;
  /** `at` gives the address of another column's cell in the same row. */
  cell(line: Line, at: (key: string) => string): Cell;
}

export interface LineSheet {
  worksheet: Worksheet;
  /** The address of a column's cell for one line, or of its cells from one line to another. */
  address(key: string, first: number, last?: number): string;
}

/** A sheet with one frozen row of headings and a row for each line. */
export function lineSheet<Line>(name: string, columns: SheetColumn<Line>[], lines: readonly Line[]): LineSheet {
  const letters = new Map(columns.map(({ key }, index) => [key, String.fromCharCode(65 + index)]));
  function at(key: string, line: number): string {
    if (!letters.has(key)) throw new RangeError(`The sheet ${name} has no column ${key}`);
    return `${letters.get(key)}${line + 2}`;
  }
  const headings = columns.map(({ heading }) => header(heading, { height: 46, align: 'center', alignVertical: 'top' }));
  const rows = lines.map((line, index) => columns.map(({ cell }) => cell(line, (key) => at(key, index))));
  return {
    worksheet: {
      sheet: name,
      data: [headings, ...rows],
      columns: columns.map(({ width = 13 }) => ({ width })),
      stickyRowsCount: 1,
      stickyColumnsCount: 2,
      orientation: 'landscape',
    },
    address: (key, first, last) => `'${name}'!${at(key, first)}${last === undefined ? '' : `:${at(key, last)}`}`,
  };
}

/** The writer stores no result with a formula. It writes cells in order, so each result follows its formula's end. */
function withResults(sheets: readonly Worksheet[]): Feature<FileContent> {
  const transform = (xml: string, _options: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const results = sheets[sheetIndex]!.data.flat().flatMap((cell) => cell?.result ?? []);
    let next = 0;
    return xml.replaceAll('</f>', () => `</f><v>${results[next++]}</v>`);
  };
  return { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } };
}

export const writeWorkbook = (sheets: Worksheet[]): Promise<Uint8Array> =>
  writeXlsxFile(sheets, { fontFamily: 'Calibri', fontSize: 11, features: [withResults(sheets)] }).toBuffer();
