import { DAY_MS, isDay, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { Fault } from '../findings';
import { LIMITS } from '../limits';
import { scanRows, textOf, type Cell, type Column, type Table } from '../tables/table';
import { MONTH_WORDS } from './month-words';
import { errorIn } from './read-text';
import { plainWords } from './units';

const YEAR_FIRST = /^(\d{4})([-/.]?)(\d\d?)\2(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)\.?/;
const DAY_MONTH_NAME = /^(\d\d?)[-. /]{0,2}(\p{L}{3,9})[-., /]{0,2}(\d{4})(?!\d)/u;
const MONTH_NAME_DAY = /^(\p{L}{3,9})\.? (\d\d?),? (\d{4})(?!\d)/u;
const SERIAL_OF_1970 = 25_569;
const DAYS_FROM_1900_TO_1904 = 1_462;

/** The day that a text starts with, and what follows it. */
export interface DatedText {
  day: Day;
  rest: string;
}

export type DateReader = (cell: Cell) => DatedText | Fault;

export const yearFault = (value: string): Fault =>
  new Fault('yearOutOfRange', { value, first: LIMITS.firstYear, last: LIMITS.lastYear });

export const isInYears = (day: Day): boolean => day >= `${LIMITS.firstYear}` && day < `${LIMITS.lastYear + 1}`;

const monthNamed = (name: string): number =>
  MONTH_WORDS.findIndex((names) => names.includes(plainWords(name).join(''))) + 1;

/** A spreadsheet's count of days, or Unix seconds or milliseconds, as ISO text. */
function countedTime(text: string, from1904 = false): string | null {
  if (/^\d{10}(\d{3})?$/.test(text)) return new Date(Number(text.padEnd(13, '0'))).toISOString();
  if (!/^\d{5}([.,]\d+)?$/.test(text)) return null;
  const time = (Number(text.replace(',', '.')) + (from1904 ? DAYS_FROM_1900_TO_1904 : 0) - SERIAL_OF_1970) * DAY_MS;
  // Four decimals of a day, as a spreadsheet may save it, are up to five seconds off.
  const minute = Math.round(time / MINUTE_MS) * MINUTE_MS;
  return new Date(Math.abs(time - minute) < 5_000 ? minute : time).toISOString().slice(0, 19);
}

function orderShownBy(text: string): 'dmy' | 'mdy' | undefined {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  return Number(first) > 12 === Number(second) > 12 ? undefined : Number(first) > 12 ? 'dmy' : 'mdy';
}

/**
 * Reads the dates of one table, which all have the same order. With points the day comes first. `01/02/2026` is
 * settled by another date of these columns, and failing that the reader asks.
 */
export function createDateReader(table: Table, columns: readonly Column[]): DateReader {
  const { applied } = table;
  // MTU is the heading of ENTSO-E's Transparency Platform, which always puts the day first.
  if (columns.some(({ heading }) => heading.core === 'mtu')) applied.dateOrder ??= 'dmy';
  let lookedAhead = false;

  function lookAhead(): 'dmy' | 'mdy' | undefined {
    lookedAhead = true;
    for (const row of scanRows(table))
      for (const { index } of columns) {
        const order = orderShownBy(textOf(row[index]));
        if (order) return order;
      }
    return undefined;
  }

  function partsOf(text: string): [matched: string, year: string, month: number, day: number] | Fault | null {
    const iso = YEAR_FIRST.exec(text);
    if (iso) return iso[2] || iso[0].length === 8 ? [iso[0], iso[1] ?? '', Number(iso[3]), Number(iso[4])] : null;
    const named = DAY_MONTH_NAME.exec(text);
    if (named) return [named[0], named[3] ?? '', monthNamed(named[2] ?? ''), Number(named[1])];
    const american = MONTH_NAME_DAY.exec(text);
    if (american) return [american[0], american[3] ?? '', monthNamed(american[1] ?? ''), Number(american[2])];
    const found = YEAR_LAST.exec(text);
    if (!found) return null;
    const [first, second, year] = [Number(found[1]), Number(found[3]), found[4] ?? ''];
    if (first === second || Math.min(first, second) > 12) return [found[0], year, first, second];
    const shown = orderShownBy(text);
    const order = applied.dateOrder ?? (found[2] === '.' ? 'dmy' : (shown ?? (lookedAhead ? undefined : lookAhead())));
    if (!order) return new Fault('ambiguousDate', { value: text }, 'dateOrder');
    applied.dateOrder = order;
    if (shown && shown !== order) return new Fault('otherDateOrder', { value: text });
    return order === 'dmy' ? [found[0], year, second, first] : [found[0], year, first, second];
  }

  return (cell) => {
    const value = textOf(cell).normalize('NFKC');
    if (value === '') return new Fault('emptyCell');
    const text = countedTime(value, table.source.from1904) ?? value;
    const parts = partsOf(text) ?? errorIn(value) ?? new Fault('notADay', { value });
    if (parts instanceof Fault) return parts;
    const [matched, year, month, date] = parts;
    const day = `${year}-${String(month).padStart(2, '0')}-${String(date).padStart(2, '0')}`;
    if (!isDay(day)) return new Fault('notADay', { value });
    return isInYears(day) ? { day, rest: text.slice(matched.length) } : yearFault(value);
  };
}

/** A date alone, or with the midnight that a spreadsheet adds to it. */
export function readDay(readDate: DateReader, cell: Cell): Day | Fault {
  const dated = readDate(cell);
  if (dated instanceof Fault) return dated;
  const alone = /^(?:[T ]+(?:0?0:00(?::00(?:\.0+)?)?(?:Z|\+0[012]:?00)?|12:00(?::00)? AM))?$/.test(dated.rest);
  return alone ? dated.day : new Fault('notADay', { value: textOf(cell) });
}
