import { applyChanges, changeBetween, statusOf, versionAfter } from '@/lib/engine/publication/editions';
import type { Month } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import type { RowOf, SeriesName } from '@/lib/formats/publication/series';
import type { Db } from '@/lib/platform/database/database';
import type { Context } from '../use-case/use-case';
import type { Offered } from './source';

const changesOf = (db: Db, series: SeriesName, month: Month | { in: Month[] }, lastId?: number) =>
  db.seriesEdition.findMany({ where: { series, month, id: { lte: lastId } }, orderBy: { id: 'asc' } });

export async function storedEditions<Name extends SeriesName>(
  db: Db,
  series: Name,
  months: Month[],
): Promise<Offered<RowOf<Name>>[]> {
  const editions = await db.seriesEdition.findMany({
    where: { series, month: { in: months } },
    select: { id: true, month: true, version: true, publishedAt: true },
    orderBy: { id: 'asc' },
  });
  return editions.map(({ id, ...edition }) => ({
    ...edition,
    status: statusOf(edition.version),
    rows: async () =>
      applyChanges(await changesOf(db, series, edition.month, id)).map((row) => JSON.parse(row) as RowOf<Name>),
  }));
}

export interface MonthRows<Row> {
  month: Month;
  rows: Row[];
  final: boolean;
}

/** The versions that these months' rows call for: where they differ from the last one, or have become final. */
export async function dueEditions<Row>(db: Db, series: SeriesName, months: MonthRows<Row>[]) {
  const stored = groupBy(await changesOf(db, series, { in: months.map(({ month }) => month) }), ({ month }) => month);
  return months.flatMap(({ month, rows, final }) => {
    const earlier = stored.get(month) ?? [];
    const last = earlier.at(-1)?.version;
    const version = versionAfter(last, final);
    const change = changeBetween(
      applyChanges(earlier),
      rows.map((row) => JSON.stringify(row)),
    );
    const due = change.added.length + change.removed.length > 0 || (last !== undefined && version === '1');
    return due ? [{ month, version, rows, ...change }] : [];
  });
}

/** Gives the result of a command that does nothing else. */
export async function recordEditions<Row>({ db, now }: Context, series: SeriesName, months: MonthRows<Row>[]) {
  const due = await dueEditions(db, series, months);
  await db.seriesEdition.createMany({
    data: due.map(({ month, version, added, removed }) => ({
      series,
      month,
      version,
      added,
      removed,
      publishedAt: now,
    })),
  });
  const versions = due.map(({ month, version }) => `${month} ${version}`);
  const subject = [...new Set([due[0]?.month, due.at(-1)?.month])].join(' – ');
  return { result: versions, audit: due.length > 0 ? { subject, details: { versions } } : null };
}
