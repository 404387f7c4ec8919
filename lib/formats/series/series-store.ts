import { MISSING, SERIES_KINDS, type SeriesKind } from '@/lib/engine/series/series';
import type { Day } from '@/lib/engine/time/days';
import { marketText, periodCount, startOfDay } from '@/lib/engine/time/market-time';
import { Fault, refuse, type Findings } from '../findings';
import { LIMITS } from '../limits';
import { QUARTER_MS, type Period } from './period';

/** What is known of a quarter-hour at which a row starts, as bits. */
export const MARK = {
  seen: 1,
  hour: 2,
  quarter: 4,
  /** Its time is one that autumn repeats, and the next row with that time means the other hour. */
  awaitsTwin: 8,
  /** Shifted left by the channel: its value is a mean power. */
  power: 16,
} as const;

/** One day of one series while the file is read: each row at the quarter-hour where it starts. */
export interface OpenDay {
  day: Day;
  /** One after the other in memory. */
  channels: BigInt64Array[];
  rows: Int32Array;
  marks: Uint8Array;
}

export interface OpenSeries {
  subject: string;
  counterparty: string;
  days: Map<Day, OpenDay>;
}

export interface Reading {
  /** One for each channel. The first is `MISSING` when the row has no value. */
  values: bigint[];
  /** The `MARK.power` bits. */
  power: number;
}

export const conflictAt = ({ day, rows }: OpenDay, quarter: number, row: number, other = rows[quarter] ?? 0): Fault =>
  new Fault('conflictingPeriod', { start: marketText(startOfDay(day) + quarter * QUARTER_MS), other, row });

/** The first row with a repeated time is summer's, unless the file runs backwards. */
function takeTurn({ marks }: OpenDay, quarter: number): number {
  const hourStart = quarter - (quarter % 4);
  const seen = (from: number, to?: number) => marks.subarray(from, to).some((mark) => mark & MARK.seen);
  const backwards = seen(hourStart + 8) && !seen(0, hourStart);
  const isSecond = ((marks[quarter] ?? 0) & MARK.awaitsTwin) !== 0;
  marks[quarter] = (marks[quarter] ?? 0) ^ MARK.awaitsTwin;
  return isSecond === backwards ? quarter : quarter + 4;
}

/** The `MARK` bits that any quarter-hour has. */
export function bitsOf(marks: Uint8Array): number {
  let bits = 0;
  for (let quarter = 0; quarter < marks.length; quarter++) bits |= marks[quarter]!;
  return bits;
}

/** Where some quarters of autumn's repeated hour come twice and others once, nothing says which hour the lone ones are in. */
export function rowWithoutTwin({ marks, rows }: OpenDay): number | null {
  if (!(bitsOf(marks) & MARK.awaitsTwin)) return null;
  const lone = marks.findIndex((mark) => (mark & MARK.awaitsTwin) !== 0);
  const seen = (quarter: number): boolean => ((marks[quarter] ?? 0) & MARK.seen) !== 0;
  const hour = lone - (lone % 4);
  const hasPair = [0, 1, 2, 3].some((step) => seen(hour + step) && seen(hour + step + 4));
  return hasPair && seen(lone) !== seen(lone + 4) ? rows[lone] || rows[lone + 4] || null : null;
}

const SLAB_QUARTERS = 1 << 14;

/** Gives the arrays of a day from larger ones, since a buffer costs more to make and to free than to fill. */
function createDayMaker(width: number): (day: Day, count: number) => OpenDay {
  const slabOf = (size: number) => ({
    values: new BigInt64Array(size * width).fill(MISSING),
    rows: new Int32Array(size),
    marks: new Uint8Array(size),
  });
  let [slab, used] = [slabOf(0), 0];
  return (day, count) => {
    if (used + count > slab.rows.length) [slab, used] = [slabOf(Math.min(SLAB_QUARTERS, 2 * (used + count))), 0];
    const channels = new Array<BigInt64Array>(width);
    for (let index = 0, at = used * width; index < width; index++)
      channels[index] = slab.values.subarray(at, (at += count));
    const [from, to] = [used, (used += count)];
    return { day, channels, rows: slab.rows.subarray(from, to), marks: slab.marks.subarray(from, to) };
  };
}

export const markOf = ({ minutes }: Period): number =>
  MARK.seen | (minutes === 60 ? MARK.hour : minutes === 15 ? MARK.quarter : 0);

export type SeriesStore = ReturnType<typeof createSeriesStore>;

/** Holds the values of a file by series and day, and nothing for a row. */
export function createSeriesStore(kind: SeriesKind, findings: Findings) {
  const { measure, channels } = SERIES_KINDS[kind];
  const limit = measure === 'energy' ? LIMITS.maxSeriesDays : LIMITS.maxSystemDays;
  const bySubject = new Map<string, Map<string, OpenSeries>>();
  const quartersOf = new Map<Day, number>();
  /** By subject; under `''` for a file whose subject stands in each row. */
  const untouchedChannels = new Map<string, number>();
  const makeDay = createDayMaker(channels.length);
  const counts = { days: 0, duplicates: 0 };

  function dayOf(subject: string, counterparty: string, day: Day): OpenDay {
    let byCounterparty = bySubject.get(subject);
    if (!byCounterparty) bySubject.set(subject, (byCounterparty = new Map()));
    let series = byCounterparty.get(counterparty);
    if (!series) byCounterparty.set(counterparty, (series = { subject, counterparty, days: new Map() }));
    let open = series.days.get(day);
    if (open) return open;
    if (++counts.days > limit) refuse('tooManyDays', { limit });
    const count = quartersOf.get(day) ?? periodCount(day, 15);
    quartersOf.set(day, count);
    open = makeDay(day, count);
    series.days.set(day, open);
    return open;
  }

  function put(subject: string, counterparty: string, period: Period, { values, power }: Reading, row: number): void {
    const open = dayOf(subject, counterparty, period.day);
    const { marks, rows } = open;
    if (period.repeated) findings.note('repeatedHour', { day: period.day });
    const quarter = period.repeated ? takeTurn(open, period.quarter) : period.quarter;
    const before = marks[quarter] ?? 0;
    const mark = markOf(period) | power;
    if (rows[quarter] === 0) {
      marks[quarter] = (before & MARK.awaitsTwin) | mark;
      if (values[0] === MISSING) return;
      rows[quarter] = row;
      open.channels.forEach((channel, index) => (channel[quarter] = values[index] ?? MISSING));
    } else if (values[0] !== MISSING) {
      const otherLength = measure === 'energy' && (before | mark) & MARK.hour && (before | mark) & MARK.quarter;
      const agree = open.channels.every((channel, index) => channel[quarter] === values[index]);
      if (!agree || otherLength || (before ^ mark) >= MARK.power)
        return findings.add(conflictAt(open, quarter, row), { row });
      marks[quarter] = before | mark;
      counts.duplicates++;
    }
  }

  const allSeries = (): OpenSeries[] =>
    [...bySubject.values()].flatMap((byCounterparty) => [...byCounterparty.values()]);

  return { kind, put, dayOf, allSeries, counts, untouchedChannels };
}
