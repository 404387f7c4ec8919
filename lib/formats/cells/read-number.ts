import { Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import { Fault } from '../findings';
import { LIMITS } from '../limits';
import { scanRows, type Cell, type Column, type Table } from '../tables/table';
import { errorIn } from './read-text';

type Mark = '.' | ',';

const PLAIN = { '.': /^-?\d{1,15}(?:\.\d+)?$/, ',': /^-?\d{1,15}(?:,\d+)?$/ };
const WRITTEN = {
  '.': /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?: \d{3})+)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?: \d{3})+)(?:,(\d*))?(?:e([+-]?\d{1,3}))?$/i,
};

/** The number that a text is under one decimal mark, if it is one. */
export function numberUnder(mark: Mark, written: string): DecimalText | null {
  const text = written
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/(?<=\d)['’](?=\d)/g, ' ')
    .trim();
  const negative = /^-(.*)$/.exec(text) ?? /^\((.*)\)$/.exec(text) ?? /^(.*)-$/.exec(text);
  const [, whole = '', fraction = '', exponent = '0'] =
    WRITTEN[mark].exec((negative?.[1] ?? text.replace(/^\+/, '')).trim()) ?? [];
  if (whole === '' && fraction === '') return null;
  return new Decimal(`${negative ? '-' : ''}0${whole.replace(/\D/g, '')}.${fraction}0e${exponent}`).toFixed();
}

/** The mark that alone makes a number of this text. */
function markShownBy(text: string): Mark | null {
  if (!/[.,]/.test(text)) return null;
  const digits = text.replace(/[^\d.,\s]/g, '');
  const [point, comma] = [numberUnder('.', digits), numberUnder(',', digits)];
  return (point === null) === (comma === null) ? null : point === null ? ',' : '.';
}

/**
 * Reads the numbers of one table, which all have the same decimal mark. `1,234` fits both marks: the other numbers
 * of these columns settle it, and failing those the reader asks.
 */
export function createNumberReader(table: Table, columns: readonly Column[]): (cell: Cell) => DecimalText | Fault {
  const { applied } = table;
  let lookedAhead = false;

  function lookAhead(): Mark | undefined {
    lookedAhead = true;
    for (const row of scanRows(table))
      for (const { index } of columns) {
        const cell = row[index];
        const mark = typeof cell === 'string' && !/^\d*$|^[1-9]\d{0,2}[.,]\d{3}$/.test(cell) && markShownBy(cell);
        if (mark) return mark;
      }
    return undefined;
  }

  function readWritten(value: string): DecimalText | Fault {
    const [point, comma] = [numberUnder('.', value), numberUnder(',', value)];
    if (point === comma) return point ?? errorIn(value) ?? new Fault('notANumber', { value });
    let mark = applied.decimalMark;
    if (point === null || comma === null) mark ??= point === null ? ',' : '.';
    else if (!mark && !lookedAhead) mark = lookAhead();
    // Where commas part the cells, a point is the decimal mark.
    if (!mark && table.sheet.separator === ',' && value.includes('.')) mark = '.';
    if (!mark) {
      const [decimal, whole] = value.includes('.') ? [point, comma] : [comma, point];
      return new Fault('ambiguousNumber', { value, decimal: decimal ?? '', whole: whole ?? '' }, 'decimalMark');
    }
    applied.decimalMark = mark;
    return (mark === '.' ? point : comma) ?? new Fault('otherDecimalMark', { value, mark });
  }

  return (cell) => {
    if (typeof cell === 'string') {
      const mark = applied.decimalMark;
      if (mark ? PLAIN[mark].test(cell) : /^-?\d{1,15}$/.test(cell))
        return mark === ',' ? cell.replace(',', '.') : cell;
    }
    const number = typeof cell === 'number' ? new Decimal(String(cell)).toFixed() : readWritten(cell.trim());
    const tooLarge = typeof number === 'string' && number.replace(/^-|\..*/g, '').length > LIMITS.maxWholeDigits;
    return tooLarge ? new Fault('numberTooLarge', { value: cell, limit: '9'.repeat(LIMITS.maxWholeDigits) }) : number;
  };
}

/**
 * The number if it has no more than these places, else `null`. What binary floating point leaves in the last digits
 * of a long number, as in 78.180000000000007, is not a place.
 */
export function withinPlaces(number: Decimal, places: number): Decimal | null {
  if (number.decimalPlaces() <= places) return number;
  const cleaned =
    number.precision() >= 13 ? number.toSignificantDigits(15).toDecimalPlaces(Math.max(9, places + 3)) : number;
  return cleaned.decimalPlaces() <= places ? cleaned : null;
}

/** The number in whole units of 10^-places, or `null` where it is finer. Exact up to 2^53, far above every limit. */
export function wholeUnits(number: DecimalText, places: number): number | null {
  const point = number.indexOf('.');
  const own = point < 0 ? 0 : number.length - point - 1;
  if (own > places) return withinPlaces(new Decimal(number), places)?.times(`1e${places}`).toNumber() ?? null;
  const negative = number.startsWith('-');
  let units = 0;
  for (let at = negative ? 1 : 0; at < number.length; at++)
    if (at !== point) units = units * 10 + number.charCodeAt(at) - 48;
  for (let place = own; place < places; place++) units *= 10;
  return negative ? -units : units;
}
