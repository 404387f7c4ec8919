import { z } from 'zod';
import { deriveAtc, type CapacityFacts } from '@/lib/engine/capacity/atc';
import { hullOf, joinEqual, overlaps, spanOfMonth, type Span } from '@/lib/engine/capacity/spans';
import { FLOWS, HORIZONS } from '@/lib/engine/capacity/terms';
import { statusOf } from '@/lib/engine/publication/editions';
import { monthsIn, rangeOfMonth } from '@/lib/engine/publication/range';
import { addMonths, HOUR_MS, lastDayOf, monthOf, type Month } from '@/lib/engine/time/days';
import { dayAt, utcText } from '@/lib/engine/time/market-time';
import type { RowOf } from '@/lib/formats/publication/series';
import { endsOf, loadBorders } from '../borders/borders';
import { loadFacts } from '../capacity/load-facts';
import { CAPACITY_LOCK } from '../capacity/lock';
import { command, type Context } from '../use-case/use-case';
import { dueEditions, recordEditions, storedEditions, type MonthRows } from './edition-store';
import { YEAR_DAYS, type Source } from './source';

type AtcRow = RowOf<'atc'>;

/** Capacity is sold at most for the next calendar year. */
const MONTHS_AHEAD = 24;

const factsWithin = (facts: CapacityFacts, span: Span) =>
  Object.fromEntries(
    Object.entries(facts).map(([name, parts]: [string, Span[]]) => [
      name,
      parts.filter((part) => overlaps(part, span)),
    ]),
  ) as unknown as CapacityFacts;

/** CAP 1(4): the figures as they stand now, for the hours in which an NTC is agreed. A month is final once it is over. */
async function currentRows({ db, today }: Context, months: Month[]): Promise<MonthRows<AtcRow>[]> {
  const all = months.map((month) => ({ month, rows: [] as AtcRow[], final: month < monthOf(today) }));
  for (const border of await loadBorders(db)) {
    for (const flow of FLOWS) {
      const { from, to } = endsOf(border, flow);
      const facts = await loadFacts(db, border, flow, hullOf(months.map(spanOfMonth)));
      for (const { month, rows } of all) {
        const span = spanOfMonth(month);
        const own = factsWithin(facts, span);
        for (const horizon of HORIZONS) {
          const agreed = deriveAtc(own, horizon, span).flatMap(({ agreed, start, end, ntcMw, allocatedMw, atcMw }) =>
            agreed ? { start, end, ntc_mw: `${ntcMw}`, allocated_mw: `${allocatedMw}`, atc_mw: `${atcMw}` } : [],
          );
          for (const { start, end, ...mw } of joinEqual(agreed)) {
            rows.push({ from: from.code, to: to.code, horizon, start: utcText(start), end: utcText(end), ...mw });
          }
        }
      }
    }
  }
  return all;
}

const inOrder = (rows: AtcRow[]): AtcRow[] =>
  rows.toSorted(
    (a, b) =>
      a.from.localeCompare(b.from) ||
      a.to.localeCompare(b.to) ||
      HORIZONS.indexOf(a.horizon) - HORIZONS.indexOf(b.horizon) ||
      a.start.localeCompare(b.start),
  );

export const capacitySource: Source<AtcRow> = {
  maxDays: YEAR_DAYS,
  clips: true,
  usualRange: ({ today }) => rangeOfMonth(monthOf(today)),
  async editions(context, range, { version, as_of }) {
    const months = monthsIn(range);
    const stored = await storedEditions(context.db, 'atc', months);
    // A trader must never see less than the latest figures, so those that the worker has yet to number are shown too.
    const due = version || as_of ? [] : await dueEditions(context.db, 'atc', await currentRows(context, months));
    return [
      ...stored.map((edition) => ({ ...edition, rows: async () => inOrder(await edition.rows()) })),
      ...due.map(({ month, version: next, rows }) => ({
        ...{ month, version: null, status: statusOf(next), publishedAt: context.now },
        rows: () => inOrder(rows),
      })),
    ];
  },
};

/** From the last version's month, or from an earlier one that anything has touched since, to the last with an NTC. */
async function monthsToCheck({ db, today }: Context): Promise<Month[]> {
  const agreed = await db.ntcEntry.aggregate({ _min: { start: true }, _max: { end: true } });
  if (!agreed._min.start || !agreed._max.end) return [];
  const last = await db.seriesEdition.aggregate({ where: { series: 'atc' }, _max: { publishedAt: true } });
  // A change is stamped before it waits for the lock, so it can bear an earlier time than a version that missed it.
  const since = new Date((last._max.publishedAt?.getTime() ?? HOUR_MS) - HOUR_MS);
  const [touched] = await db.$queryRaw<{ start: Date }[]>`
    SELECT least(
      ${since}::timestamptz,
      (SELECT min("start") FROM "NtcEntry" entry WHERE "createdAt" >= ${since}
         OR EXISTS (SELECT FROM "NtcAnswer" WHERE "entryId" = entry."id" AND "createdAt" >= ${since})),
      (SELECT min("start") FROM "Maintenance" WHERE "createdAt" >= ${since}),
      (SELECT min("start") FROM "Curtailment" WHERE "createdAt" >= ${since}),
      (SELECT min("start") FROM "CapacityRight" WHERE "createdAt" >= ${since}),
      (SELECT min("validFrom")::timestamptz FROM "BorderTerms" WHERE "createdAt" >= ${since})) AS "start"`;
  const [lastAgreed, horizon] = [
    dayAt(agreed._max.end.getTime() - 1),
    lastDayOf(addMonths(monthOf(today), MONTHS_AHEAD)),
  ];
  return monthsIn({
    first: dayAt(Math.max(touched!.start.getTime(), agreed._min.start.getTime())),
    last: lastAgreed < horizon ? lastAgreed : horizon,
  });
}

/** A job. ATC is derived, so each state that the public was shown is kept as a version. */
export const recordCapacity = command({
  action: 'recordCapacity',
  permission: 'system',
  lock: CAPACITY_LOCK,
  input: z.object({}),
  async run(context) {
    const months = await monthsToCheck(context);
    return recordEditions(context, 'atc', months.length > 0 ? await currentRows(context, months) : []);
  },
});
