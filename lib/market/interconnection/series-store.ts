import { daySpans } from '@/lib/engine/interconnection/month';
import type { Values } from '@/lib/engine/interconnection/settle';
import { MISSING } from '@/lib/engine/series/series';
import { firstDayOf, lastDayOf, type Day, type Month } from '@/lib/engine/time/days';
import { unpackValues } from '@/lib/formats/packed-values';
import type { Connection } from '@/lib/platform/database/database';

export type Side = 'home' | 'neighbour';
export const SIDES = ['home', 'neighbour'] as const;

/** Stored data depends on these names, and on `deviation`, `split`, `official` and `compensation`. */
export const SERIES = {
  /** Out of the home area is positive, in both records. */
  line: (code: string, side: Side) => `line:${code}:${side}`,
  area: (code: string, figure: string) => `area:${code}:${figure}`,
  statement: (figure: string) => `statement:${figure}`,
};

const NEWEST = `
  SELECT DISTINCT ON ("day", "series") "day"::text, "series", "values" FROM "ExchangeDay"
  WHERE "day" BETWEEN $1 AND $2 AND starts_with("series", $3) ORDER BY "day", "series", "importId" DESC`;

export async function loadDays({ sql }: Connection, first: Day, last: Day, prefix = '') {
  const { rows } = await sql.query<{ day: Day; series: string; values: Buffer }>(NEWEST, [first, last, prefix]);
  return rows.map(({ values, ...row }) => ({ ...row, values: unpackValues(values)[0]! }));
}

export const numberOf = (value: bigint | undefined): number | null =>
  value === undefined || value === MISSING ? null : Number(value);

/** Gives any series of the month as it now stands. */
export async function loadMonthSeries(
  connection: Connection,
  month: Month,
  prefix = '',
): Promise<(series: string) => Values> {
  const spans = daySpans(month);
  const offsets = new Map(spans.map(({ day, offset }) => [day, offset]));
  const count = spans.reduce((sum, span) => sum + span.count, 0);
  const all = new Map<string, Values>();
  for (const { day, series, values } of await loadDays(connection, firstDayOf(month), lastDayOf(month), prefix)) {
    if (!all.has(series)) all.set(series, Array<number | null>(count).fill(null));
    const [whole, offset] = [all.get(series)!, offsets.get(day)!];
    values.forEach((value, index) => (whole[offset + index] = numberOf(value)));
  }
  return (series) => all.get(series) ?? [];
}

/** The days that lack a value. */
export const daysLacking = (month: Month, values: Values): Day[] =>
  daySpans(month).flatMap(({ day, offset, count }) =>
    values.length === 0 || values.slice(offset, offset + count).includes(null) ? [day] : [],
  );
