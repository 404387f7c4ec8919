import { balanceOf, changedKeys, linesOf, minutesOf, type Lines } from '@/lib/engine/schedules/lines';
import { bySeriesName, isInflow, keyOf, kwOf, mwOf, nameOf, type Schedule } from '@/lib/engine/schedules/schedule';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import type { GridValues } from '../grid/model';

/** A day as it stands in the editor: each series' cells by its key. An empty cell counts as zero. */
export interface Work {
  minutes: PeriodMinutes;
  values: GridValues;
}

export const sortedKeys = (keys: Iterable<string>): string[] =>
  [...new Set(keys)].sort((a, b) => bySeriesName(nameOf(a), nameOf(b)));

export const workOf = ({ minutes, series }: Schedule): Work => ({
  minutes,
  values: Object.fromEntries(series.map((each) => [keyOf(each), each.mw])),
});

/** Every cell as it is, for a draft. */
export const draftOf = ({ minutes, values }: Work): Schedule => ({
  minutes,
  series: sortedKeys(Object.keys(values)).map((key) => ({ ...nameOf(key), mw: [...(values[key] ?? [])] })),
});

/** What is submitted. A column in which nothing was entered is left out. */
export function scheduleToSend(work: Work): Schedule {
  const entered = draftOf(work).series.filter(({ mw }) => mw.some((cell) => cell !== ''));
  return {
    minutes: work.minutes,
    series: entered.map((each) => ({ ...each, mw: each.mw.map((cell) => cell || '0') })),
  };
}

export const linesOfWork = (work: Work): Lines => linesOf(draftOf(work));

export const hasUnreadable = ({ values }: Work): boolean =>
  Object.values(values).some((cells) => cells.some((cell) => cell !== '' && kwOf(cell) === null));

export const differsFrom = (work: Work, lines: Lines): boolean =>
  hasUnreadable(work) || changedKeys(linesOfWork(work), lines).length > 0;

const mapColumns = (values: GridValues, change: (cells: readonly string[], key: string) => string[]): GridValues =>
  Object.fromEntries(Object.entries(values).map(([key, cells]) => [key, change(cells, key)]));

export const fitsHours = ({ minutes, values }: Work): boolean =>
  minutes === 60 ||
  Object.values(values).every((cells) => cells.every((cell, at) => (cell || '0') === (cells[at - (at % 4)] || '0')));

/** To hours only where that loses nothing. */
export function inPeriodsOf(work: Work, minutes: PeriodMinutes): Work {
  if (minutes === work.minutes || (minutes === 60 && !fitsHours(work))) return work;
  const values = mapColumns(work.values, (cells) =>
    minutes === 15 ? cells.flatMap((cell) => [cell, cell, cell, cell]) : cells.filter((_, at) => at % 4 === 0),
  );
  return { minutes, values };
}

export function withSeries(work: Work, keys: readonly string[], quarters: number): Work {
  const empty = Array.from({ length: (quarters * 15) / work.minutes }, () => '');
  return { ...work, values: { ...Object.fromEntries(keys.map((key) => [key, empty])), ...work.values } };
}

export const withoutSeries = (work: Work, key: string): Work => ({
  ...work,
  values: Object.fromEntries(Object.entries(work.values).filter(([each]) => each !== key)),
});

/** Puts these lines into the work, in the quarter-hours that `takes` picks. It turns to quarters if it must. */
function overlaid(work: Work, lines: Lines, quarters: number, takes: (quarter: number) => boolean): Work {
  const taken = Object.values(lines).map((line) => line.map((kw, quarter) => (takes(quarter) ? kw : -1)));
  const wide = inPeriodsOf(withSeries(work, Object.keys(lines), quarters), minutesOf(taken) === 15 ? 15 : work.minutes);
  const size = wide.minutes / 15;
  const values = mapColumns(wide.values, (cells, key) =>
    cells.map((cell, row) => {
      const kw = lines[key]?.[row * size];
      return kw === undefined || !takes(row * size) || kwOf(cell || '0') === kw ? cell : mwOf(kw);
    }),
  );
  return { minutes: wide.minutes, values };
}

const zeros = (quarters: number): number[] => Array.from({ length: quarters }, () => 0);

/** The first quarter-hour that can change in periods of this length: an hour closes with its first quarter. */
export const openFrom = (firstOpenQuarter: number, minutes: PeriodMinutes): number =>
  minutes === 15 ? firstOpenQuarter : Math.ceil(firstOpenQuarter / 4) * 4;

/** Closed periods always show what is in force, whatever was typed or copied there. */
export function withClosedPeriods(work: Work, inForce: Lines, quarters: number, firstOpenQuarter: number): Work {
  if (firstOpenQuarter === 0) return work;
  const held = Object.entries(inForce).filter(([, line]) =>
    line.slice(0, openFrom(firstOpenQuarter, work.minutes)).some(Boolean),
  );
  const lines = Object.fromEntries([
    ...Object.keys(work.values).map((key) => [key, zeros(quarters)]),
    ...held,
  ]) as Lines;
  const fitted = minutesOf(held.map(([, line]) => line)) === 15 ? inPeriodsOf(work, 15) : work;
  return overlaid(fitted, lines, quarters, (quarter) => quarter < openFrom(firstOpenQuarter, fitted.minutes));
}

/** Takes the other side's values for these series. Where it declares nothing, that is zero. */
export function withTheirs(
  work: Work,
  theirs: Lines,
  keys: readonly string[],
  quarters: number,
  firstOpenQuarter: number,
) {
  const lines = Object.fromEntries(keys.map((key) => [key, theirs[key] ?? zeros(quarters)]));
  const ours = linesOfWork(work);
  const inSplitHour = (quarter: number) => quarter >= firstOpenQuarter && quarter < openFrom(firstOpenQuarter, 60);
  const needsQuarters = keys.some((key) =>
    lines[key]?.some((kw, at) => inSplitHour(at) && kw !== (ours[key]?.[at] ?? 0)),
  );
  const fitted = needsQuarters ? inPeriodsOf(work, 15) : work;
  return overlaid(fitted, lines, quarters, (quarter) => quarter >= openFrom(firstOpenQuarter, fitted.minutes));
}

/** Lets one series take up what is out of balance. `null` where it would have to be negative. */
export function balancedBy(work: Work, key: string, quarters: number, firstOpenQuarter: number): Work | null {
  const lines = linesOfWork(work);
  const first = openFrom(firstOpenQuarter, work.minutes);
  const sign = isInflow(nameOf(key).kind) ? -1 : 1;
  const line = balanceOf(lines, quarters).map((kw, quarter) => (lines[key]?.[quarter] ?? 0) + sign * kw);
  if (line.slice(first).some((kw) => kw < 0)) return null;
  return overlaid(work, { [key]: line }, quarters, (quarter) => quarter >= first);
}
