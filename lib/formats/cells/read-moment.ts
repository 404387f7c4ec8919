import { addDays, HOUR_MS, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { instantsAt, marketOffsetMs, type Instant } from '@/lib/engine/time/market-time';
import { Fault, Refusal } from '../findings';
import { zoneIn } from '../tables/headings';
import { textOf, type Cell, type Column, type Table } from '../tables/table';
import type { DateReader } from './read-date';

const CLOCK =
  /^(?:[T ,_]{0,3}(\d\d?)[:.h]?(\d\d)(?:[:.]?(\d\d)(?:[.,](\d{1,9}))?)? ?([ap]m)?)? ?\(?(Z|CES?T|(?:UTC|GMT)?(?:[+-]\d\d?(?::?\d\d)?)?)\)?(?:\[[\w/]+\])?$/i;
const INTERVAL = /^(.*\d.*?)(?: - | ?[–—] ?| to |\/(?=\d{4}-\d\d-\d\dT))(.*\d[:.]\d\d.*)$/;
const SHORT_INTERVAL = /^(.* \d\d?:\d\d)-(\d\d?:\d\d)$/;
const SEASONS: Record<string, number> = { CET: HOUR_MS, CEST: 2 * HOUR_MS };

/** How far the file's times are ahead of UTC, in milliseconds; `null` for market time. */
export type Zone = number | null;

/** A time as a file writes it. Market time makes it no instant in spring's skipped hour, and two in autumn's. */
export interface Moment {
  instants: Instant[];
  /** What the clock shows, counted as if it were UTC. */
  wall: number;
  day: Day;
}

function offsetOf(zone: string): number | null {
  const found = /^(?:Z|UTC|GMT)?(?:([+-])(0?\d|1[0-4])(?::?([0-5]\d))?)?$/.exec(zone);
  if (!found) return null;
  return (found[1] === '-' ? -1 : 1) * (Number(found[2] ?? 0) * HOUR_MS + Number(found[3] ?? 0) * MINUTE_MS);
}

/** The zone of times that state none: the heading's, then the mapping's, then the title's, then market time. */
export function zoneOf(table: Table, columns: readonly Column[]): Zone {
  const stated = columns.find(({ heading }) => heading.zone)?.heading;
  const inTitle = /\b(?:in|në|zone:?)\s+(\S+)|\(([^)]+)\)/gi;
  const above = [...table.title.matchAll(inTitle)].map((found) => zoneIn(found[1] ?? found[2] ?? '')).find(Boolean);
  const name = stated?.zone ?? { utc: 'UTC', market: 'CET', none: above }[table.mapping.zone ?? 'none'] ?? 'CET';
  const isMarket = /^(CES?T|LOCAL|LOKALE|MARKETTIME)$/.test(name);
  const zone = isMarket ? null : offsetOf(name);
  if (!isMarket && zone === null)
    throw new Refusal(new Fault('otherZone', { value: name }, stated ? undefined : 'zone'), { column: stated?.label });
  if (!zone) table.applied.zone = isMarket ? 'market' : 'utc';
  return zone;
}

export function momentAt(day: Day, minuteOfDay: number, zone: Zone): Moment {
  const wall = Date.parse(`${day}T00:00:00Z`) + minuteOfDay * MINUTE_MS;
  if (zone !== null) return { instants: [wall - zone], wall, day };
  return { instants: minuteOfDay === 1440 ? instantsAt(addDays(day, 1), 0) : instantsAt(day, minuteOfDay), wall, day };
}

/** `clock` is what follows the date, and may be empty for midnight. `value` is the cell, for a message. */
export function readClock(day: Day, clock: string, zone: Zone, value: string): Moment | Fault {
  const found = CLOCK.exec(clock);
  const [, hours = '0', minutes = '0', seconds = '0', fraction = '0', half, suffix = ''] = found ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const second = hour * 3600 + Number(minutes) * 60 + Math.round(Number(`${seconds}.${fraction}`));
  const name = suffix.toUpperCase();
  const offset = name === '' ? zone : (SEASONS[name] ?? offsetOf(name));
  const valid =
    found && Number(minutes) < 60 && Number(seconds) < 60 && second <= 86_400 && !(half && Number(hours) > 12);
  if (!valid || (name !== '' && (offset === null || found[1] === undefined))) return new Fault('notATime', { value });
  const moment = momentAt(day, second / 60, offset);
  const [instant = 0] = moment.instants;
  // The instant of the change itself is written in either season.
  const inSeason = [instant, instant - 1].some((at) => marketOffsetMs(at) === offset);
  return name in SEASONS && !inSeason ? new Fault('wrongSeason', { value }) : moment;
}

export function readMoment(readDate: DateReader, cell: Cell, zone: Zone): Moment | Fault {
  const dated = readDate(cell);
  const value = textOf(cell);
  if (dated instanceof Fault) return dated.code === 'notADay' ? new Fault('notATime', { value }) : dated;
  // `07:00-08:00` is an interval, whose end must not pass for an offset from UTC.
  if (/^ +\d\d?:\d\d ?-\d\d?:\d\d$/.test(dated.rest)) return new Fault('notATime', { value });
  return readClock(dated.day, dated.rest, zone, value);
}

/** The two ends of `31.01.2026 00:00 - 31.01.2026 01:00`; the second may be a time alone. */
export function splitInterval(text: string): [start: string, end?: string] {
  const found = text.length < 100 ? (INTERVAL.exec(text) ?? SHORT_INTERVAL.exec(text)) : null;
  return found ? [found[1] ?? '', found[2] ?? ''] : [text];
}
