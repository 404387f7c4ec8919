import type { CapacityFacts } from '@/lib/engine/capacity/atc';
import { daysOfSpan, nextHour, piecesOf, spanOfDays, stretchesOfHours, type Span } from '@/lib/engine/capacity/spans';
import { isHourly, type Flow } from '@/lib/engine/capacity/terms';
import { keyOf } from '@/lib/engine/schedules/schedule';
import { isValidOn, type Day } from '@/lib/engine/time/days';
import { startOfDay } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import { termsOn, type Border } from '../borders/borders';
import { touching, withSpan } from './columns';

function termsOver(border: Border, span: Span): CapacityFacts['terms'] {
  const edges = [border.validFrom, border.validTo, ...border.history.map(({ validFrom }) => validFrom)];
  const days = edges.flatMap((day) => (day ? [spanOfDays(day)] : []));
  return piecesOf(span, days).flatMap((piece) => {
    const { first } = daysOfSpan(piece);
    return isValidOn(border, first) ? [{ ...termsOn(border, first), ...piece }] : [];
  });
}

/** What the exchanges have declared on the border, as each hour's highest quarter. */
async function coupledFlows(db: Db, border: Border, flow: Flow, span: Span): Promise<CapacityFacts['coupled']> {
  const { first, last } = daysOfSpan(span);
  const rows = await db.$queryRaw<{ day: Day; kw: number[] | null }[]>`
    SELECT DISTINCT ON ("day", "partyId") "day"::text, "lines" -> ${keyOf({ kind: flow, counterparty: border.code })}::text AS kw
    FROM "Schedule" JOIN "Party" ON "Party"."id" = "partyId"
    WHERE "kind" = 'exchange' AND "day" BETWEEN ${first}::date AND ${last}::date
    ORDER BY "day", "partyId", "version" DESC`;
  return rows.flatMap(({ day, kw }) => {
    if (!kw || !termsOn(border, day).coupled) return [];
    const mw = Array.from({ length: kw.length / 4 }, (_, hour) =>
      Math.ceil(Math.max(...kw.slice(hour * 4, hour * 4 + 4)) / 1000),
    );
    return stretchesOfHours(startOfDay(day), mw);
  });
}

/** What bears on a direction's ATC in `span`. `exceptKey` leaves out one auction's own reservation. */
export async function loadFacts(
  db: Db,
  border: Border,
  flow: Flow,
  span: Span,
  exceptKey?: string,
): Promise<CapacityFacts> {
  const where = { borderId: border.id, flow, ...touching(span) };
  const entries = await db.ntcEntry.findMany({
    where,
    orderBy: { id: 'asc' },
    include: { answers: { orderBy: { id: 'asc' } } },
  });
  const maintenances = await db.maintenance.findMany({ where });
  const curtailments = await db.curtailment.findMany({ where });
  const offers = await db.capacityOffer.findMany({ where: { ...where, allocatedAt: null, key: { not: exceptKey } } });
  const returns = await db.rightReturn.findMany({ where: { ...where, status: 'waiting' } });
  const sums = await db.capacityRight.groupBy({
    by: ['horizon', 'move', 'start', 'end'],
    where: { ...where, move: { not: 'transferred' } },
    _sum: { mw: true },
  });
  const moves = sums.map(({ _sum, ...row }) => ({ ...withSpan(row), mw: _sum.mw ?? 0 }));
  return {
    terms: termsOver(border, span),
    figures: entries.map((entry) => ({
      ...withSpan(entry),
      ownMw: entry.ntcMw,
      neighbourMw: entry.answers.at(-1)?.ntcMw ?? null,
    })),
    maintenances: maintenances
      .map(withSpan)
      .map(({ start, end, cancelledAt, reductionMw }) => ({
        start,
        end: cancelledAt ? Math.min(end, nextHour(cancelledAt.getTime())) : end,
        mw: reductionMw,
      }))
      .filter(({ start, end }) => start < end),
    limits: curtailments.map((row) => ({ ...withSpan(row), mw: row.limitMw })),
    sold: moves.filter(({ move }) => move !== 'released'),
    returned: returns.map(withSpan),
    released: moves.filter(({ move }) => move === 'released').map((row) => ({ ...row, mw: -row.mw })),
    coupled: border.history.some(({ coupled }) => coupled) ? await coupledFlows(db, border, flow, span) : [],
    reserved: offers.map(withSpan).flatMap(({ horizon, start, end, mw }) =>
      (isHourly(horizon) ? stretchesOfHours(start, mw) : [{ start, end, mw: mw[0]! }]).map((block) => ({
        ...block,
        horizon,
      })),
    ),
  };
}
