import { DAY_MS } from '@/lib/engine/time/days';
import type { Instant } from '@/lib/engine/time/market-time';
import { createDateReader } from '../cells/read-date';
import { readMoment, zoneOf } from '../cells/read-moment';
import { Fault } from '../findings';
import { textOf, type Cell, type Column, type Table } from '../tables/table';

/** A time that autumn repeats, written without its offset: the first of the two instants that it can mean. */
export class Repeated {
  constructor(readonly first: Instant) {}
}

const CLOCK = /^(.*?\D(?:[01]?\d|2[0-3]):)([0-5]\d):([0-5]\d)(.*)$/;
const SERIAL = /^\d{5}[.,]\d+$/;

/** A spreadsheet's count of days, to the second. The shared date reader takes it to the nearest minute. */
function serialText(text: string, from1904?: boolean): string {
  const dayZero = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const seconds = Math.round((Number(text.replace(',', '.')) * DAY_MS) / 1000);
  return new Date(dayZero + seconds * 1000).toISOString().slice(0, 19);
}

/** `mm:ss` at this place, in seconds, or −1. */
function secondsAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const minutes = text.charCodeAt(at + 1) - 48;
  const tenSeconds = text.charCodeAt(at + 3) - 48;
  const seconds = text.charCodeAt(at + 4) - 48;
  const sound = tens >>> 0 < 6 && minutes >>> 0 < 10 && tenSeconds >>> 0 < 6 && seconds >>> 0 < 10;
  return sound && text.charCodeAt(at + 2) === 58 ? tens * 600 + minutes * 60 + tenSeconds * 10 + seconds : -1;
}

/**
 * Reads times in every form that a table may have. Nine hundred rows in turn differ only in their minutes and seconds,
 * so the shared reader sees the first of them, and the others are counted from it.
 */
export function createSampleTimeReader(table: Table, columns: Column[]): (cell: Cell) => Instant | Repeated | Fault {
  const readDate = createDateReader(table, columns);
  const zone = zoneOf(table, columns);
  let hour = { length: -1, before: '', after: '', start: 0 };

  return (cell) => {
    if (typeof cell === 'string' && cell.length === hour.length) {
      const seconds = secondsAt(cell, hour.before.length);
      const { before, after } = hour;
      // V8 compares two slices faster than it runs `startsWith` and `endsWith`.
      const sameHour = cell.slice(0, before.length) === before && cell.slice(before.length + 5) === after;
      if (seconds >= 0 && sameHour) return hour.start + seconds * 1000;
    }
    const value = textOf(cell);
    const moment = readMoment(readDate, SERIAL.test(value) ? serialText(value, table.source.from1904) : cell, zone);
    if (moment instanceof Fault) return moment;
    const [first, second] = moment.instants.map(Math.round);
    if (first === undefined) return new Fault('skippedTime', { value });
    if (second !== undefined) return new Repeated(first);
    const [text, before = '', minutes, seconds, after = ''] = CLOCK.exec(String(cell)) ?? [];
    // A fraction may round up into the next hour, whose offset can be another.
    if (text && !/^[.,][5-9]/.test(after))
      hour = { length: text.length, before, after, start: first - (Number(minutes) * 60 + Number(seconds)) * 1000 };
    return first;
  };
}
