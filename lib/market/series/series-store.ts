import pg from 'pg';
import type { DayValues, NarrowDay, SeriesKind } from '@/lib/engine/series/series';
import type { Day } from '@/lib/engine/time/days';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { createUnpacker, narrowDayAt, packValues, unpackValues } from '@/lib/formats/packed-values';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { binary, copyIn, copyOut } from '@/lib/platform/database/copy';
import type { Connection, Db } from '@/lib/platform/database/database';

export interface SeriesName {
  kind: SeriesKind;
  subject: string;
  counterparty: string;
}

export interface SeriesWindow {
  first: Day;
  last: Day;
  /** Each series as it stood in this version of the market's data. */
  version: number;
}

/** The number of the last saved upload. */
export async function currentVersion(db: Db): Promise<number> {
  return (await db.upload.aggregate({ _max: { version: true } }))._max.version ?? 0;
}

async function namesById({ sql }: Connection, kind?: SeriesKind): Promise<Map<number, SeriesName>> {
  const { rows } = await sql.query<SeriesName & { id: number }>(
    'SELECT "id", "kind", "subject", "counterparty" FROM "Series" WHERE $1::text IS NULL OR "kind" = $1',
    [kind],
  );
  return new Map(rows.map((row) => [row.id, row]));
}

/**
 * Every series in the window, a day at a time and in no order. `values` is good only until `onDay` returns. Readings
 * that `takeReadings` accepts are not unpacked for `onDay`.
 */
export async function streamSeries(
  connection: Connection,
  { first, last, version, kind, only }: SeriesWindow & { kind?: SeriesKind; only?: (name: SeriesName) => boolean },
  onDay: (name: SeriesName, values: DayValues) => void,
  takeReadings?: (point: string, values: NarrowDay) => boolean,
): Promise<void> {
  const names = await namesById(connection, kind);
  const ids = [...names].flatMap(([id, name]) => (!only || only(name) ? id : []));
  if (ids.length === 0) return;
  const asOf = pg.escapeLiteral(String(version));
  const select = `
    SELECT "seriesId", "day", "minutes", "packed" FROM "SeriesDay"
    WHERE "day" BETWEEN ${pg.escapeLiteral(first)} AND ${pg.escapeLiteral(last)}
      AND "version" <= ${asOf} AND ("replacedIn" IS NULL OR "replacedIn" > ${asOf})
      ${kind || ids.length < names.size ? `AND "seriesId" = ANY('{${ids.join()}}')` : ''}`;
  const unpack = createUnpacker();
  const days = new Map<number, Day>();
  await copyOut(connection, select, (bytes, starts) => {
    const dateNumber = bytes.getInt32(starts[1]!);
    let day = days.get(dateNumber);
    if (!day) days.set(dateNumber, (day = binary.dayOf(dateNumber)));
    const minutes = bytes.getInt16(starts[2]!) as PeriodMinutes;
    const name = names.get(bytes.getInt32(starts[0]!))!;
    const narrow = takeReadings && name.kind === 'meter' && narrowDayAt(day, minutes, bytes, starts[3]!);
    if (narrow && takeReadings(name.subject, narrow)) return;
    onDay(name, { day, minutes, channels: unpack(bytes, starts[3]!) });
  });
}

export type StoredDay = SeriesName & DayValues & { version: number };

/** A few series, to keep. */
export async function loadSeries(
  db: Db,
  { first, last, version }: SeriesWindow,
  wanted: { kind: SeriesKind; subjects: string[] }[],
): Promise<StoredDay[]> {
  const rows = await db.seriesDay.findMany({
    where: {
      day: { gte: toDate(first), lte: toDate(last) },
      version: { lte: version },
      OR: [{ replacedIn: null }, { replacedIn: { gt: version } }],
      series: { OR: wanted.map(({ kind, subjects }) => ({ kind, subject: { in: subjects } })) },
    },
    include: { series: true },
    orderBy: [{ series: { subject: 'asc' } }, { series: { counterparty: 'asc' } }],
  });
  return rows.map(({ series, day, minutes, packed, version: storedIn }) => ({
    kind: series.kind as SeriesKind,
    subject: series.subject,
    counterparty: series.counterparty,
    day: toDay(day),
    minutes: minutes as PeriodMinutes,
    channels: unpackValues(packed),
    version: storedIn,
  }));
}

export type NamedDay = Omit<SeriesName, 'kind'> & DayValues;

export const seriesKey = ({ subject, counterparty }: Omit<SeriesName, 'kind'>): string => `${subject}\n${counterparty}`;

/** Writes whole days as a new version. What they replace stays, for the runs that read it. */
export async function appendSeries(connection: Connection, kind: SeriesKind, version: number, days: NamedDay[]) {
  const keys = days.map(seriesKey);
  const distinct = [...new Map(days.map((day, index) => [keys[index], day])).values()];
  await connection.sql.query(
    `INSERT INTO "Series" ("kind", "subject", "counterparty")
     SELECT $1, * FROM (SELECT * FROM unnest($2::text[], $3::text[])
       EXCEPT SELECT "subject", "counterparty" FROM "Series" WHERE "kind" = $1) AS fresh`,
    [kind, distinct.map(({ subject }) => subject), distinct.map(({ counterparty }) => counterparty)],
  );
  const ids = new Map([...(await namesById(connection, kind))].map(([id, name]) => [seriesKey(name), id]));
  const seriesIds = keys.map((key) => ids.get(key)!);
  const dates = new Map([...new Set(days.map(({ day }) => day))].map((day) => [day, binary.date(day)]));

  await connection.sql.query(
    `UPDATE "SeriesDay" SET "replacedIn" = $1
     WHERE "replacedIn" IS NULL AND ("seriesId", "day") IN (SELECT * FROM unnest($2::int[], $3::date[]))`,
    [version, `{${seriesIds.join()}}`, `{${days.map(({ day }) => day).join()}}`],
  );
  function* rows() {
    const { int16, int32 } = binary;
    for (const [index, { day, minutes, channels }] of days.entries())
      yield [int32(seriesIds[index]!), dates.get(day)!, int32(version), int16(minutes), packValues(channels)];
  }
  await copyIn(connection, 'SeriesDay', ['seriesId', 'day', 'version', 'minutes', 'packed'], rows());
}
