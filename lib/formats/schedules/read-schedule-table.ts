import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { isFlow, isTrade, keyOf, MAX_SERIES, type Schedule, type SeriesName } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import { marketText, periodCount, startOfDay, type PeriodMinutes } from '@/lib/engine/time/market-time';
import { createNumberReader } from '../cells/read-number';
import { createQuantityReader, type Quantity } from '../cells/read-quantity';
import { readText } from '../cells/read-text';
import { createTurns } from '../cells/repeated-hour';
import { unitsIn } from '../cells/units';
import { FILE_KINDS } from '../file-kinds';
import { createFindings, Fault, listed, refuse } from '../findings';
import { LIMITS } from '../limits';
import type { InputFile, Mapping, ReadOutcome } from '../read-result';
import { QUARTER_MS, type Period } from '../series/period';
import { createPeriodReader, hasTimeColumn } from '../series/read-period';
import { isAbsentPeriod } from '../series/read-series-table';
import { parseHeading } from '../tables/headings';
import { labelsOf } from '../tables/match-columns';
import { openTable, type TableShape } from '../tables/open-table';
import { cellOf, scanRows, textOf, type Column, type Row, type Table } from '../tables/table';
import { walkRows } from '../tables/walk-rows';
import { powerText } from './power';
import { isDerivedHeading, seriesOfHeading } from './series-headings';

export interface ScheduleTable {
  day: Day;
  /** The party, or the neighbour's area, that the table names as its own; '' where it names none. */
  owner: string;
  schedule: Schedule;
}

export interface ScheduleTableRead extends ReadOutcome {
  table: ScheduleTable | null;
}

type SeriesColumn = SeriesName & { column: Column };
type Entry = { row: number; period: Period; quantities: (Quantity | null)[] };

export const MAX_SCHEDULE_ROWS = 1_000;
const NOTHING = /^[-–—]?$/;
const OWNER = ['party', 'party code', 'brp', 'pala', 'kodi i pales', 'ppb', 'border', 'kufiri'];

const SHAPE: TableShape = {
  fields: [
    ...FILE_KINDS.meter.fields.filter(({ name }) => ['start', 'end', 'date', 'hour', 'minutes'].includes(name)),
    { name: 'party', type: 'text', aliases: OWNER },
  ],
  maxRows: MAX_SCHEDULE_ROWS,
  small: true,
  needs(columns, headings) {
    const values = { headings: labelsOf(headings) };
    const hasSeries = headings.some(({ label }) => seriesOfHeading(label.replace(/ \[(\w+)\]$/, ' $1')));
    return [
      ...(hasTimeColumn(columns) ? [] : [new Fault('missingTime', values)]),
      ...(hasSeries ? [] : [new Fault('noSeriesColumn', values)]),
    ];
  },
};

function columnsWithNumbers(table: Table): Set<number> {
  const found = new Set<number>();
  for (const cells of scanRows(table))
    for (const [index, cell] of cells.slice(0, table.headings.length).entries())
      if (!found.has(index) && /^[\s0.,+-]*[1-9]/.test(String(cell))) found.add(index);
  return found;
}

/** A column of numbers that names no series is refused: passing over it would drop a trade in silence. */
function seriesColumnsOf(table: Table): SeriesColumn[] {
  const { findings, lastHeadingRow: row } = table;
  const taken = new Set([...table.columns.values()].map(({ index }) => index));
  const found = new Map<string, SeriesColumn>();
  const unread: string[] = [];
  const withNumbers = columnsWithNumbers(table);
  for (const [index, heading] of table.headings.entries()) {
    if (taken.has(index)) continue;
    const text = textOf(table.headingRow[index]).replace(/\s+/g, ' ');
    const [named, place] = [seriesOfHeading(text), { row, column: heading.label }];
    if (!named || (isTrade(named.kind) || isFlow(named.kind)) === (named.counterparty === '')) {
      if (isDerivedHeading(text)) continue;
      if (withNumbers.has(index)) findings.add(new Fault('unknownSeries'), place);
      else if (text !== '') unread.push(text);
      continue;
    }
    const { kind, counterparty } = named;
    const code = readText(counterparty, LIMITS.maxCodeLength, table.source.encoding);
    const key = keyOf(named).toUpperCase();
    // A party's code may look like a unit or a currency, so only what follows it counts.
    const { unit } = unitsIn(named.unit || heading.label.slice(text.length));
    if (code instanceof Fault) findings.add(code, place);
    else if (found.has(key)) findings.add(new Fault('repeatedSeries'), place);
    else found.set(key, { kind, counterparty, column: { index, heading: { ...heading, unit, currencies: [] } } });
  }
  findings.outcome.notes = findings.outcome.notes.filter(({ code }) => code !== 'ignoredColumns');
  if (unread.length > 0) findings.note('ignoredColumns', { headings: listed(unread) });
  if (found.size > MAX_SERIES) refuse('tooManySeries', { limit: MAX_SERIES });
  return [...found.values()];
}

async function readEntries(table: Table, series: SeriesColumn[]): Promise<{ entries: Entry[]; owner: string }> {
  const { findings } = table;
  const columns = series.map(({ column }) => column);
  const readNumber = createNumberReader(table, columns);
  const readers = columns.map((column) => {
    const isEnergy = column.heading.unit ? column.heading.unit.endsWith('h') : /\b[kMG]Wh\b/i.test(table.title);
    const read = createQuantityReader(table, isEnergy ? 'mwh' : 'mw', column, readNumber);
    return (row: Row): Quantity | Fault | null => {
      const quantity = NOTHING.test(textOf(cellOf(row, column))) ? null : read(row);
      if (!quantity || quantity instanceof Fault) return quantity;
      return { number: quantity.number, scale: { ...quantity.scale, power: !isEnergy || quantity.scale.power } };
    };
  });
  const hasValue = (row: Row) => columns.some((column) => !NOTHING.test(textOf(cellOf(row, column))));
  const periods = createPeriodReader(table, hasValue);
  const party = table.columns.get('party');
  const owners = new Set<string>();
  const entries: Entry[] = [];
  await walkRows(table, { anchors: periods.columns, read: [...table.columns.values(), ...columns] }, (cells, row) => {
    if (findings.outcome.rowCount > MAX_SCHEDULE_ROWS) refuse('tooManyRows', { limit: MAX_SCHEDULE_ROWS });
    const period = periods.read(cells);
    if (period instanceof Fault && isAbsentPeriod(period) && !hasValue(cells)) return;
    if (period instanceof Fault) findings.add(period, { row, column: periods.blame(cells, period).heading.label });
    const owner = party ? readText(cellOf(cells, party), LIMITS.maxCodeLength, table.source.encoding) : '';
    if (owner instanceof Fault) findings.add(owner, { row, column: party?.heading.label });
    else if (owner !== '') owners.add(owner);
    const quantities = readers.map((read, index) => {
      const quantity = read(cells);
      if (quantity instanceof Fault) findings.add(quantity, { row, column: columns[index]?.heading.label });
      return quantity instanceof Fault ? null : quantity;
    });
    if (!(period instanceof Fault)) entries.push({ row, period, quantities });
  });
  if (new Set([...owners].map((code) => code.toUpperCase())).size > 1)
    refuse('severalParties', { parties: listed(owners) });
  return { entries, owner: [...owners][0] ?? '' };
}

/** Puts each row in its place. Every period of the day needs one, so that a file cut short is never taken as zeros. */
function arrange({ findings }: Table, series: SeriesColumn[], entries: Entry[], day: Day): Schedule {
  const isSound = findings.outcome.problemCount === 0;
  const minutes: PeriodMinutes = entries.some(({ period }) => period.minutes === 15 || period.quarter % 4) ? 15 : 60;
  const slots = new Map<number, { row: number; mw: DecimalText[] }>();
  const [turns, midnight] = [createTurns(), startOfDay(day)];
  const timeOf = (quarter: number) => marketText(midnight + quarter * QUARTER_MS);
  for (const { row, period, quantities } of entries) {
    const length = period.minutes ?? minutes;
    const start = turns.place(day, midnight + period.quarter * QUARTER_MS, period.repeated, () => '', row);
    if (period.repeated) findings.note('repeatedHour', { day });
    const mw = quantities.map((quantity, index) => {
      const text = quantity
        ? powerText(quantity.number, quantity.scale.shift, quantity.scale.power ? 60 : length)
        : '0';
      if (text instanceof Fault) findings.add(text, { row, column: series[index]?.column.heading.label });
      return text instanceof Fault ? '0' : text;
    });
    const first = (start - midnight) / QUARTER_MS;
    for (let quarter = first; quarter < first + length / 15; quarter += minutes / 15) {
      const other = slots.get(quarter);
      if (!other) slots.set(quarter, { row, mw });
      else if (other.mw.join() !== mw.join())
        findings.add(new Fault('conflictingPeriod', { start: timeOf(quarter), other: other.row, row }), { row });
    }
  }
  const quarters = Array.from({ length: periodCount(day, minutes) }, (_, index) => (index * minutes) / 15);
  const missing = quarters.filter((quarter) => !slots.has(quarter));
  if (isSound && missing[0] !== undefined)
    findings.add(new Fault('missingPeriods', { day, count: missing.length, start: timeOf(missing[0]) }));
  const valuesOf = (index: number) => quarters.map((quarter) => slots.get(quarter)?.mw[index] ?? '0');
  return { minutes, series: series.map(({ kind, counterparty }, at) => ({ kind, counterparty, mw: valuesOf(at) })) };
}

/**
 * Reads one day from a table with a row for each period and a column for each series. `day` stands in where the file
 * has no date. Bad input never throws: it gives problems.
 */
export async function readScheduleTable(file: InputFile, mapping: Mapping = {}, day?: Day): Promise<ScheduleTableRead> {
  const findings = createFindings();
  const table = await findings.attempt(async (): Promise<ScheduleTable | null> => {
    const opened = await openTable(file, SHAPE, mapping, findings);
    if (!opened) return null;
    if (day && !opened.columns.has('date') && !/\b20\d\d\b/.test(opened.title))
      opened.columns.set('date', { index: -1, heading: parseHeading('', 'date'), constant: day });
    const series = seriesColumnsOf(opened);
    const { entries, owner } = await readEntries(opened, series);
    const [first, ...others] = new Set(entries.map(({ period }) => period.day));
    if (!first) return findings.outcome.problemCount > 0 ? null : refuse('noRows');
    if (others.length > 0) refuse('severalDays', { days: listed([first, ...others]) });
    return { day: first, owner, schedule: arrange(opened, series, entries, first) };
  });
  return { ...findings.outcome, table };
}
