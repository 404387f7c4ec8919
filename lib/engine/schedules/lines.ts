import { mwhText } from '../quantities/energy';
import type { DecimalText } from '../quantities/decimal';
import { MINUTE_MS, type Day } from '../time/days';
import { startOfDay, type Instant, type PeriodMinutes } from '../time/market-time';
import { bySeriesName, isInflow, keyOf, kwOf, mwOf, nameOf, type Schedule } from './schedule';

/** Whole kilowatts by the quarter-hour, whatever length they were declared in. */
export type Line = readonly number[];

/** A schedule as it is stored and matched, by each series' key. */
export type Lines = Record<string, Line>;

export const QUARTER_MS = 15 * MINUTE_MS;

/** A quarter-hour at one kilowatt. */
export const WH_PER_KW_QUARTER = 250n;

export function lineOf(quarters: number, kwAt: (quarter: number) => number): number[] {
  const line: number[] = [];
  for (let quarter = 0; quarter < quarters; quarter++) line.push(kwAt(quarter));
  return line;
}

export const hasPower = (line: Line | undefined): boolean => line?.some((kw) => kw !== 0) ?? false;

/** What cannot be read counts as zero, so check a schedule's form first. */
export function linesOf(schedule: Schedule | null): Lines {
  const lines: Lines = {};
  if (!schedule) return lines;
  const size = schedule.minutes / 15;
  for (const series of schedule.series) {
    const kw = series.mw.map((mw) => kwOf(mw) ?? 0);
    lines[keyOf(series)] = size === 1 ? kw : lineOf(kw.length * size, (quarter) => kw[Math.floor(quarter / size)]!);
  }
  return lines;
}

/** Hours, unless some value changes within one. */
export const minutesOf = (lines: Iterable<Line>): PeriodMinutes =>
  [...lines].every((line) => line.every((kw, quarter) => kw === line[quarter - (quarter % 4)])) ? 60 : 15;

export const mwValues = (line: Line, minutes: PeriodMinutes): DecimalText[] =>
  line.filter((_, quarter) => quarter % (minutes / 15) === 0).map(mwOf);

/** In hours where that is asked for and loses nothing, and otherwise in quarter-hours. */
export function scheduleOf(lines: Lines, wanted: PeriodMinutes = 60): Schedule {
  const minutes = wanted === 15 ? 15 : minutesOf(Object.values(lines));
  const series = Object.entries(lines).map(([key, line]) => ({ ...nameOf(key), mw: mwValues(line, minutes) }));
  return { minutes, series: series.sort(bySeriesName) };
}

export const keysOf = (...all: Lines[]): string[] => [...new Set(all.flatMap((lines) => Object.keys(lines)))];

/** The quarter-hours in which two lines differ. One that is absent is zero. */
export function differingQuarters(a: Line | undefined, b: Line | undefined): number[] {
  const quarters: number[] = [];
  for (let quarter = 0, count = (a ?? b)?.length ?? 0; quarter < count; quarter++) {
    if ((a?.[quarter] ?? 0) !== (b?.[quarter] ?? 0)) quarters.push(quarter);
  }
  return quarters;
}

export const changedKeys = (before: Lines, after: Lines): string[] =>
  keysOf(before, after).filter((key) => differingQuarters(before[key], after[key]).length > 0);

/** The starts of the periods of this length that these quarter-hours fall in. */
export function startsOf(day: Day, quarters: readonly number[], minutes: PeriodMinutes): Instant[] {
  const [midnight, size] = [startOfDay(day), minutes / 15];
  return [...new Set(quarters.map((quarter) => midnight + (quarter - (quarter % size)) * QUARTER_MS))];
}

/** IBR 4(8): what comes in less what goes out. It must be zero. */
export function balanceOf(lines: Lines, quarters: number): number[] {
  const balance = lineOf(quarters, () => 0);
  for (const [key, line] of Object.entries(lines)) {
    const sign = isInflow(nameOf(key).kind) ? 1 : -1;
    for (let quarter = 0; quarter < quarters; quarter++) balance[quarter]! += sign * (line[quarter] ?? 0);
  }
  return balance;
}

export const mwhOf = (line: Line): DecimalText =>
  mwhText(BigInt(line.reduce((sum, kw) => sum + kw, 0)) * WH_PER_KW_QUARTER);
