import { z } from 'zod';
import type { Span } from '@/lib/engine/capacity/spans';
import { FLOWS, type Flow } from '@/lib/engine/capacity/terms';
import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import { endOfDay, instantsAt, startOfDay } from '@/lib/engine/time/market-time';
import { CAPACITY_TABLES, MAX_CAPACITY_ROWS, type CapacityTable } from '@/lib/formats/capacity/capacity-tables';
import { readHour } from '@/lib/formats/cells/read-hour';
import { readTable } from '@/lib/formats/tables/read-table';
import { endsOf, type Area, type Border } from '../borders/borders';
import { fileReasons } from '../documents/file-reasons';
import { field, optional } from '../use-case/fields';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import { place } from './capacity-fields';

const MAX_REASONS = 100;

/** A file, with what its sender says where the file itself cannot settle a reading. */
export const tableInput = z.object({
  name: field.text(255),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  sheet: optional(field.text(100)),
  dateOrder: optional(z.string().pipe(z.enum(['dmy', 'mdy']))),
  decimalMark: optional(z.string().pipe(z.enum(['.', ',']))),
  encoding: optional(z.string().pipe(z.enum(['windows-1250', 'windows-1252']))),
  /** Check it, and save nothing. */
  dryRun: field.flag,
});

export interface PlacedRow extends Span {
  row: number;
  border: Border;
  flow: Flow;
  firstDay: Day;
  lastDay: Day;
  values: Record<string, string | undefined>;
}

const isArea = (area: Area, text = ''): boolean => [area.code, area.areaEic].includes(text.toUpperCase());

/** `08:00`, or a bare `8` for the same time on the clock. Autumn's repeated hour needs its zone. */
function instantOf(day: Day, text: string): number | Reason['code'] {
  const hour = readHour(/^1899-12-3\dT(\d\d:\d\d)/.exec(text)?.[1] ?? text);
  const clock = 'number' in hour ? `${hour.number}:00` : 'start' in hour && !hour.end ? hour.start : '';
  const [, hours, zone] = /^(\d\d?):00(?::00)? ?(CES?T)?$/i.exec(clock) ?? [];
  if (hours === undefined || Number(hours) > 24) return 'capacity.refusal.hour';
  if (hours === '24') return endOfDay(day);
  const [first, second] = instantsAt(day, Number(hours) * 60);
  if (first === undefined) return 'capacity.refusal.skippedHour';
  if (second === undefined) return first;
  return zone ? first + (zone.length === 3 ? HOUR_MS : 0) : 'capacity.refusal.repeatedHour';
}

function placeRow(borders: readonly Border[], row: number, values: PlacedRow['values']): PlacedRow | Reason[] {
  const { out_area: from, in_area: to, first_day: firstDay = '', from_hour: fromHour, until_hour: untilHour } = values;
  const lastDay = values.last_day || firstDay;
  const direction = borders
    .flatMap((border) => FLOWS.map((flow) => ({ border, flow })))
    .find(({ border, flow }) => isArea(endsOf(border, flow).from, from) && isArea(endsOf(border, flow).to, to));
  if (!direction) return [{ code: 'capacity.refusal.unknownDirection', row, values: { from: from!, to: to! } }];
  const { reasons } = place(borders, { border: direction.border.code, firstDay, lastDay });
  if (reasons) return reasons.map((reason) => ({ ...reason, row, field: undefined }));

  const start = fromHour ? instantOf(firstDay, fromHour) : startOfDay(firstDay);
  const until = untilHour ? instantOf(lastDay, untilHour) : endOfDay(lastDay);
  // A period that ends at 00:00 ends with its last day.
  const end = until === startOfDay(lastDay) ? endOfDay(lastDay) : until;
  if (typeof start === 'string') return [{ code: start, row, field: 'from_hour' }];
  if (typeof end === 'string') return [{ code: end, row, field: 'until_hour' }];
  return start < end
    ? { row, ...direction, firstDay, lastDay, start, end, values }
    : [{ code: 'capacity.refusal.noHours', row }];
}

/** The rows that name a direction and its hours, and the reasons against the others. A repeated row counts once. */
export async function readRows(kind: CapacityTable, borders: readonly Border[], file: z.output<typeof tableInput>) {
  const { sheet, dateOrder, decimalMark, encoding } = file;
  const mapping = Object.fromEntries(
    Object.entries({ sheet, dateOrder, decimalMark, encoding }).filter(([, value]) => value),
  );
  const read = await readTable(file, CAPACITY_TABLES[kind], mapping, { maxRows: MAX_CAPACITY_ROWS, small: true });
  const reasons = fileReasons(read);
  if (read.rowCount > MAX_CAPACITY_ROWS) return { rows: [], reasons, repeats: 0 };
  const rows: PlacedRow[] = [];
  const seen = new Set<string>();
  for (const { row, values } of read.records) {
    if (seen.has(JSON.stringify(values))) continue;
    seen.add(JSON.stringify(values));
    const placed = placeRow(borders, row, values);
    if (Array.isArray(placed)) reasons.push(...placed);
    else rows.push(placed);
  }
  if (read.records.length === 0 && reasons.length === 0) reasons.push({ code: 'capacity.refusal.noRows' });
  return { rows, reasons, repeats: read.records.length - seen.size };
}

/** A reason for each row whose hours another row with the same key has given before. */
export function overlapReasons<Row extends PlacedRow>(rows: readonly Row[], keyOf: (row: Row) => string): Reason[] {
  const latest = new Map<string, PlacedRow>();
  return rows
    .toSorted((a, b) => a.start - b.start)
    .flatMap((each): Reason[] => {
      const key = `${each.border.id} ${each.flow} ${keyOf(each)}`;
      const other = latest.get(key);
      if (!other || other.end < each.end) latest.set(key, each);
      return other && each.start < other.end
        ? [{ code: 'capacity.refusal.rowsOverlap', row: each.row, values: { other: String(other.row) } }]
        : [];
    });
}

/** In the order of the file, and no more than a reader could use. */
export function refuseRows(reasons: readonly Reason[]): void {
  const listed = reasons.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)).slice(0, MAX_REASONS);
  const count = String(reasons.length - listed.length);
  refuseIfAny(count === '0' ? listed : [...listed, { code: 'files.command.moreProblems', values: { count } }]);
}
