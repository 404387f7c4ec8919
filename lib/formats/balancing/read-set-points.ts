import {
  MAX_SET_POINT_MW,
  MW_PLACES,
  NO_SAMPLE,
  noSamples,
  SAMPLE_MS,
  type SampleDay,
} from '@/lib/engine/balancing/set-points';
import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import { dayAt, endOfDay, marketText, startOfDay, type Instant } from '@/lib/engine/time/market-time';
import { createNumberReader, wholeUnits } from '../cells/read-number';
import { createQuantityReader } from '../cells/read-quantity';
import { createFindings, Fault, refuse } from '../findings';
import { MIB } from '../limits';
import type { InputFile, Mapping, ReadOutcome } from '../read-result';
import { lacksValue } from '../series/read-values';
import type { Field } from '../tables/field';
import { missingColumns } from '../tables/match-columns';
import { openTable, type TableShape } from '../tables/open-table';
import { cellOf, textOf, type Cell, type Row, type Table } from '../tables/table';
import { walkRows } from '../tables/walk-rows';
import { createSampleTimeReader, Repeated } from './read-sample-time';

/** The longest month has 670,500 samples. */
export const SET_POINT_LIMITS = { maxFileBytes: 64 * MIB, maxRows: 1_000_000, maxDays: 62 } as const;

export const SET_POINT_FIELDS: Field[] = [
  {
    name: 'time',
    type: 'instant',
    required: true,
    aliases: ['timestamp', 'date time', 'date and time', 'start', 'koha', 'ora', 'data dhe ora'],
  },
  {
    name: 'mw',
    type: 'decimal',
    places: MW_PLACES,
    required: true,
    aliases: ['set-point', 'power', 'value', 'vlera', 'vlera e kërkuar', 'fuqia', 'fuqia e kërkuar'],
  },
  { name: 'date', type: 'day', aliases: ['day', 'data', 'dita'] },
];

const shapeOf = (fields: Field[]): TableShape => ({
  fields,
  maxRows: SET_POINT_LIMITS.maxRows,
  needs: (columns, headings) => missingColumns(fields, columns, headings),
});

export interface SetPointsRead extends ReadOutcome {
  /** Ascending. */
  days: SampleDay[];
}

type Within = { first: Day; last: Day };
type OpenDay = SampleDay & { start: Instant; end: Instant; rows: Int32Array };

function createStore({ findings }: Table, column: string, maxDays: number, within?: Within) {
  const days = new Map<Day, OpenDay>();
  let open: OpenDay | undefined;
  let duplicates = 0;

  function openAt(instant: Instant): OpenDay | undefined {
    const day = dayAt(instant);
    if (within && (day < within.first || day > within.last)) return undefined;
    if (!days.has(day)) {
      if (days.size === maxDays) refuse('tooManyDays', { limit: maxDays });
      const watts = noSamples(day);
      days.set(day, { day, watts, start: startOfDay(day), end: endOfDay(day), rows: new Int32Array(watts.length) });
    }
    return days.get(day);
  }

  function put(instant: Instant, watts: number, row: number): void {
    if (watts === NO_SAMPLE) return;
    if (!open || instant < open.start || instant >= open.end) open = openAt(instant);
    if (!open)
      return findings.add(new Fault('outsideDays', { value: marketText(instant), ...within }), { row, column });
    const index = (instant - open.start) / SAMPLE_MS;
    if (!Number.isInteger(index))
      return findings.add(new Fault('offSample', { value: marketText(instant) }), { row, column });
    const other = open.rows[index]!;
    if (other === 0) {
      open.watts[index] = watts;
      open.rows[index] = row;
    } else if (open.watts[index] === watts) duplicates++;
    else findings.add(new Fault('conflictingPeriod', { start: marketText(instant), other, row }), { row });
  }

  function close(): SampleDay[] {
    if (duplicates > 0) findings.note('duplicates', { count: duplicates });
    return [...days.values()].sort((a, b) => a.start - b.start).map(({ day, watts }) => ({ day, watts }));
  }
  return { put, close };
}

type Held = { first: Instant; watts: number; row: number };

/** Rows in order of time, rising or falling, turn back exactly once in autumn's repeated hour. No other order is guessed. */
function placeRepeated(held: Held[], { findings }: Table, put: ReturnType<typeof createStore>['put']): void {
  const steps = (sign: number) =>
    held.flatMap((each, i) => (i > 0 && (each.first - held[i - 1]!.first) * sign > 0 ? [i] : []));
  const [forward, back] = [steps(1), steps(-1)];
  const rising = forward.length > back.length;
  const [turn, ...others] = rising ? back : forward;
  const day = dayAt(held[0]!.first);
  if (turn === undefined || others.length > 0 || forward.length === back.length)
    return findings.add(new Fault('unorderedRepeatedHour', { day }), { row: held[0]!.row });
  findings.note('repeatedHour', { day });
  held.forEach(({ first, watts, row }, i) => put(i >= turn === rising ? first + HOUR_MS : first, watts, row));
}

async function readRows(table: Table, maxDays: number, within?: Within): Promise<SampleDay[]> {
  const { findings, columns } = table;
  const [time, power, date] = [columns.get('time')!, columns.get('mw')!, columns.get('date')];
  const readTime = createSampleTimeReader(table, date ? [date, time] : [time]);
  const readQuantity = createQuantityReader(table, 'mw', power, createNumberReader(table, [power]));
  const store = createStore(table, time.heading.label, maxDays, within);
  const held: Held[] = [];

  function timeOf(row: Row): Cell {
    const cell = cellOf(row, time);
    if (!date || !/^\s*\d\d?:/.test(String(cell))) return cell;
    return `${textOf(cellOf(row, date)).replace(/ 00:00$/, '')} ${cell}`;
  }

  function wattsOf(row: Row): number | Fault {
    const quantity = readQuantity(row);
    const value = cellOf(row, power);
    if (quantity instanceof Fault) return lacksValue(value) ? NO_SAMPLE : quantity;
    const places = MW_PLACES + quantity.scale.shift;
    const watts = wholeUnits(quantity.number, places);
    if (watts === null) return new Fault('tooManyPlaces', { value, places });
    const fits = Math.abs(watts) <= MAX_SET_POINT_MW * 1e6;
    return fits ? watts : new Fault('numberTooLarge', { value, limit: `${MAX_SET_POINT_MW} MW` });
  }

  await walkRows(table, { anchors: [time], read: [...columns.values()] }, (cells, row) => {
    if (findings.outcome.rowCount > SET_POINT_LIMITS.maxRows)
      refuse('tooManyRows', { limit: SET_POINT_LIMITS.maxRows });
    const instant = readTime(timeOf(cells));
    const watts = wattsOf(cells);
    if (typeof watts !== 'number') findings.add(watts, { row, column: power.heading.label });
    const known = typeof watts === 'number' ? watts : NO_SAMPLE;
    if (typeof instant === 'number') store.put(instant, known, row);
    else if (instant instanceof Repeated) held.push({ first: instant.first, watts: known, row });
    else if (instant.code !== 'skippedTime' || watts !== NO_SAMPLE)
      findings.add(instant, { row, column: time.heading.label });
  });
  if (held.some(({ watts }) => watts !== NO_SAMPLE)) placeRepeated(held, table, store.put);
  const days = store.close();
  if (days.length === 0 && findings.outcome.problemCount === 0) refuse('noValues');
  return days;
}

/**
 * RES 12.2: a table of times and MW, upward positive. The rows are walked piece by piece and none is kept. A row that
 * is absent, or has no value, leaves its sample missing. Bad input never throws: it gives problems.
 */
export async function readSetPoints(
  file: InputFile,
  mapping: Mapping = {},
  within?: Within,
  { fields = SET_POINT_FIELDS, maxDays = SET_POINT_LIMITS.maxDays }: { fields?: Field[]; maxDays?: number } = {},
): Promise<SetPointsRead> {
  const findings = createFindings();
  const days = await findings.attempt(async () => {
    const { maxFileBytes } = SET_POINT_LIMITS;
    if (file.bytes.length > maxFileBytes) refuse('fileTooLarge', { limit: maxFileBytes / MIB });
    const table = await openTable(file, shapeOf(fields), mapping, findings);
    return table && readRows(table, maxDays, within);
  });
  return { ...findings.outcome, days: days ?? [] };
}
