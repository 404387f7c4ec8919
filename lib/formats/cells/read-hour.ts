import { Fault } from '../findings';
import { textOf, type Cell, type Table } from '../tables/table';
import { errorIn } from './read-text';

const NUMBERED = /^(h|hour|ora|q)? ?(\d{1,3})(?:[.,]0)? ?([ab*])?$/i;
const CLOCKED = /^(\d\d?)([:.]\d\d(?::\d\d)?)?( ?(?:[ap]m|\(?CES?T\)?|Z|UTC|\+\d\d:?\d\d))?$/i;

/** `7`, `H07` or `3B`. */
export interface NumberedHour {
  number: number;
  /** Written as `H07`, which is how days that start with hour 0 are written. */
  padded: boolean;
  /** Which of autumn's two, where a letter says so. */
  turn?: 0 | 1;
}

/** `07:00`, `07:00-08:00` or `7-8`, each end as `readClock` takes it. */
export interface ClockedHour {
  start: string;
  end?: string;
}

function clockOf(text: string): string | null {
  const [, hours, minutes = ':00', suffix = ''] = CLOCKED.exec(text.trim()) ?? [];
  return hours === undefined ? null : `${hours.padStart(2, '0')}${minutes.replace('.', ':')}${suffix}`;
}

export function readHour(cell: Cell): NumberedHour | ClockedHour | Fault {
  const value = textOf(cell).normalize('NFKC');
  if (value === '') return new Fault('emptyCell');
  // A spreadsheet's time without its format is a fraction of a day.
  if (typeof cell === 'number' ? cell > 0 && cell < 1 : /^0[.,]\d{3,}$/.test(value))
    return { start: new Date(Math.round(Number(value.replace(',', '.')) * 86_400) * 1000).toISOString().slice(11, 19) };
  const [, prefix = '', digits, letter] = NUMBERED.exec(value) ?? [];
  if (digits !== undefined) {
    const turn = letter === undefined ? undefined : letter.toLowerCase() === 'a' ? 0 : 1;
    return { number: Number(digits), padded: prefix.toLowerCase() === 'h' && digits.startsWith('0'), turn };
  }
  const [start, end, ...more] = value.split(/[-–—]/).map(clockOf);
  if (!start || end === null || more.length > 0) return errorIn(value) ?? new Fault('notAnHour', { value });
  // In `02:00-03:00 CEST` the zone says which of autumn's two hours this is, so it belongs to the start.
  const [, until, zone] = /^(02:(?!00)\d\d|03:00)( ?\(?CES?T\)?)$/i.exec(end ?? '') ?? [];
  return zone && /^02:\d\d$/.test(start) ? { start: start + zone, end: until } : { start, end };
}

export const isNumbered = (hour: ReturnType<typeof readHour>): hour is NumberedHour => 'number' in hour;

/**
 * The number of a day's first period, from all the numbers in the file: 0 if there is a 0; 1 if there is a last
 * period counted from 1, or if they plainly start at 1. A run from 1 to 23 may have lost either end.
 */
export function firstNumberOf(table: Table, hours: readonly NumberedHour[], perDay: number): 0 | 1 | null {
  const has = (number: number) => hours.some((hour) => hour.number === number);
  const startsAtOne = has(1) && !has(perDay - 1) && !hours.some(({ padded }) => padded);
  const first = table.mapping.firstHour ?? (has(0) ? 0 : has(perDay) || has(perDay + 1) || startsAtOne ? 1 : null);
  if (first !== null && hours.length > 0) table.applied.firstHour = first;
  if (first === 1 && table.mapping.firstHour === undefined && !has(perDay)) table.findings.note('hoursFromOne');
  return first;
}
