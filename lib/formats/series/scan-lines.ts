import type { Day } from '@/lib/engine/time/days';
import { LIMITS } from '../limits';
import type { Table } from '../tables/table';
import { KnownCells } from './known-cells';
import type { Period } from './period';
import { plainLayoutOf, ROLE, type Stretch } from './plain-layout';
import type { SeriesRows } from './read-series-table';
import { markOf, type OpenDay, type SeriesStore } from './series-store';

const MAX_DIGITS = 15;
const MAX_WH = LIMITS.maxEnergyMwh * 1e6;
const POWERS_OF_TEN = Float64Array.from({ length: MAX_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

interface Series {
  subject: string;
  counterparty: string;
  /** The day that it was last seen on, and that day's two channels as 32-bit halves, so that no BigInt is made. */
  day: Day | null;
  open: OpenDay | null;
  halves: Int32Array | null;
}

/**
 * Reads lines straight from their bytes, where all is plain: codes and times that the general reader has accepted
 * before, bare numbers, and a period that is still free. Every other line is the general reader's, so this one
 * decides nothing and reports nothing. A property test holds the two equal.
 */
export class LineScanner {
  private readonly layout: Stretch[];
  private readonly separator: number;
  private readonly series: KnownCells<Series>;
  private readonly periods: KnownCells<Period>;
  /** One string for each day, so that two are compared by their address. */
  private readonly days = new Map<Day, Day>();
  private decimalMark = -1;
  private lines = 0;

  constructor(
    private readonly table: Table,
    private readonly store: SeriesStore,
    private readonly rows: SeriesRows,
    private readonly readOther: (line: string, number: number) => void,
  ) {
    this.layout = plainLayoutOf(table, rows) ?? [];
    this.separator = table.sheet.separator!.charCodeAt(0);
    const cellsOf = (wanted: number) => this.layout.find(({ role }) => role === wanted)?.cells ?? 0;
    this.series = new KnownCells(cellsOf(ROLE.series), this.separator);
    this.periods = new KnownCells(cellsOf(ROLE.period), this.separator);
  }

  /** Takes the next lines, each with its line feed. Gives the number of lines so far. */
  scan(bytes: Buffer): number {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < bytes.length;) {
      this.lines++;
      const next = this.takePlain(bytes, view, at);
      at = next < 0 ? this.takeOther(bytes, at) : next;
    }
    return this.lines;
  }

  /** Gives where the next line starts, or −1 with nothing stored. */
  private takePlain(bytes: Buffer, view: DataView, start: number): number {
    // In a bundle, a module's constants are variables.
    const LINE_FEED = 0x0a;
    const RETURN = 0x0d;
    const ZERO = 0x30;
    const { layout, separator, decimalMark } = this;
    let series: Series | undefined;
    let period: Period | undefined;
    let at = start;
    let first = 0;
    let second = 0;
    let mark = -1;
    for (let index = 0; index < layout.length; index++) {
      const stretch = layout[index]!;
      if (stretch.role === ROLE.series) {
        const known = this.series.find(bytes, view, at);
        if (!known) return -1;
        series = known.meaning;
        at += known.length;
        continue;
      }
      if (stretch.role === ROLE.period) {
        const known = this.periods.find(bytes, view, at);
        if (!known) return -1;
        period = known.meaning;
        at += known.length;
        continue;
      }
      let byte = bytes[at]!;
      if (stretch.role === ROLE.unread) {
        while (byte !== separator && byte !== LINE_FEED && byte !== RETURN) byte = bytes[++at]!;
      } else if ((byte - ZERO) >>> 0 < 10) {
        const from = at;
        let digits = 0;
        let places = 0;
        for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!) digits = digits * 10 + (byte - ZERO);
        if (byte === decimalMark) {
          for (byte = bytes[++at]!; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!, places++)
            digits = digits * 10 + (byte - ZERO);
          if (places === 0) return -1;
        }
        if (at - from > MAX_DIGITS || places > stretch.places) return -1;
        const wh = digits * POWERS_OF_TEN[stretch.places - places]!;
        if (wh > MAX_WH) return -1;
        if (stretch.channel === 0) first = wh;
        else second = wh;
        mark = Math.max(mark, 0) | stretch.power;
      }
      if (index < layout.length - 1) {
        if (byte !== separator) return -1;
      } else if ((byte === RETURN ? bytes[++at] : byte) !== LINE_FEED) return -1;
      at++;
    }
    if (!series || !period || mark < 0 || period.repeated || at - start > LIMITS.maxCellLength) return -1;

    if (series.day !== period.day) this.turnTo(series, period.day);
    const { marks, rows } = series.open!;
    const { quarter } = period;
    if (marks[quarter] !== 0) return -1;
    marks[quarter] = markOf(period) | mark;
    rows[quarter] = this.lines;
    const halves = series.halves!;
    halves[2 * quarter] = first;
    halves[2 * quarter + 1] = first * 2 ** -32;
    halves[2 * (rows.length + quarter)] = second;
    halves[2 * (rows.length + quarter) + 1] = second * 2 ** -32;
    this.table.findings.outcome.rowCount++;
    return at;
  }

  private turnTo(series: Series, day: Day): void {
    const open = this.store.dayOf(series.subject, series.counterparty, day);
    const { buffer, byteOffset, length } = open.channels[0]!;
    series.day = day;
    series.open = open;
    series.halves = new Int32Array(buffer, byteOffset, 4 * length);
  }

  /** Hands the line to the general reader, and learns what that made of its codes and its time. */
  private takeOther(bytes: Buffer, start: number): number {
    const end = bytes.indexOf('\n', start);
    this.readOther(bytes.toString('utf8', start, end), this.lines);
    const mark = this.table.applied.decimalMark?.charCodeAt(0) ?? -1;
    this.decimalMark = mark === this.separator ? -1 : mark;

    const { number, subject, counterparty, period } = this.rows.placed;
    if (number !== this.lines || !period) return end + 1;
    if (!this.days.has(period.day)) this.days.set(period.day, period.day);
    let at = start;
    for (const { role } of this.layout) {
      if (role === ROLE.series)
        at = this.series.learn(bytes, at, () => ({ subject, counterparty, day: null, open: null, halves: null }));
      else if (role === ROLE.period)
        at = this.periods.learn(bytes, at, () => ({ ...period, day: this.days.get(period.day)! }));
      else at = bytes.indexOf(this.separator, at) + 1;
    }
    return end + 1;
  }
}
