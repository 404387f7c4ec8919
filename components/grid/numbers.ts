import { Decimal, scaledText } from '@/lib/engine/quantities/decimal';
import { numberUnder, withinPlaces } from '@/lib/formats/cells/read-number';
import type { Locale } from '@/lib/platform/i18n/locale';
import type { GridColumn, GridValues, NumberRule } from './model';

export type DecimalMark = '.' | ',';
export type CellFault = 'notANumber' | 'ambiguous' | 'negative' | 'notWhole' | 'tooFine' | 'tooLarge';

export const MAX_CELL_LENGTH = 24;
export const DEFAULT_PLACES = 3;
const SUM_PLACES = 9;
const NUMBER = /^-?\d{1,15}(?:\.\d+)?$/;
const IN_DOUBT = /^-?\d{1,3}[.,]\d{3}\?$/;

export const markOf = (locale: Locale): DecimalMark => (locale === 'sq' ? ',' : '.');
export const isNumber = (cell: string): boolean => NUMBER.test(cell);

/** With no mark between thousands, so that a figure copied or retyped from the grid is never in doubt. */
export const showCell = (cell: string, mark: DecimalMark): string =>
  mark === ',' && isNumber(cell) ? cell.replace('.', ',') : cell;

export const placesOf = (cell: string): number => (isNumber(cell) ? (cell.split('.')[1]?.length ?? 0) : 0);

/** What a number lacks of this many decimal places. */
export function paddingOf(cell: string, places: number): string {
  const own = placesOf(cell);
  return own >= places || !isNumber(cell) ? '' : `${own === 0 ? '.' : ''}${'0'.repeat(places - own)}`;
}

/** A text as a cell, where its decimal mark is known. The dash is how Excel's accounting format shows a zero. */
export function readUnder(mark: DecimalMark, written: string): string {
  const text = written.trim();
  if (/^[-–]$/.test(text)) return '0';
  const number = numberUnder(mark, text);
  if (number === null || !isNumber(number)) return text.slice(0, MAX_CELL_LENGTH);
  return withinPlaces(new Decimal(number), 6)?.toFixed() ?? number.slice(0, MAX_CELL_LENGTH);
}

/** Either mark may be typed. `1,234` is a decimal only where the comma is the user's own mark; else it is queried. */
export function readTyped(text: string, own: DecimalMark): string {
  const other = own === '.' ? ',' : '.';
  const [asOwn, asOther] = [numberUnder(own, text), numberUnder(other, text)];
  if (asOwn === null) return asOther === null ? text.trim().slice(0, MAX_CELL_LENGTH) : readUnder(other, text);
  return asOther === null || asOther === asOwn || text.includes(own) ? readUnder(own, text) : `${text.trim()}?`;
}

export function faultOf(cell: string, { places = DEFAULT_PLACES, max, signed }: NumberRule): CellFault | null {
  if (cell === '') return null;
  if (!isNumber(cell)) return IN_DOUBT.test(cell) ? 'ambiguous' : 'notANumber';
  if (!signed && cell.startsWith('-')) return 'negative';
  if (/[1-9]/.test(cell.split('.')[1]?.slice(places) ?? '')) return places === 0 ? 'notWhole' : 'tooFine';
  return max !== undefined && Math.abs(Number(cell)) > max ? 'tooLarge' : null;
}

/** The cells that the grid marks by itself. Nothing should be sent while there are any. */
export const faultsIn = (columns: readonly GridColumn[], values: GridValues): { column: string; row: number }[] =>
  columns.flatMap((column) =>
    (column.cells ? [] : (values[column.key] ?? [])).flatMap((cell, row) =>
      faultOf(cell, column) ? [{ column: column.key, row }] : [],
    ),
  );

function unitsOf(cell: string): bigint {
  if (!isNumber(cell)) return 0n;
  const [whole, fraction = ''] = cell.split('.');
  return BigInt(whole + fraction.padEnd(SUM_PLACES, '0').slice(0, SUM_PLACES));
}

/** The exact sum of some cells, less others. A cell that holds no number counts as zero. */
export function sumCells(cells: readonly string[], less: readonly string[] = []): string {
  const sum = (some: readonly string[]): bigint => some.reduce((units, cell) => units + unitsOf(cell), 0n);
  return scaledText(sum(cells) - sum(less), SUM_PLACES);
}
