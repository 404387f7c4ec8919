import type { CapacityFacts } from '@/lib/engine/capacity/atc';
import { daysOfSpan, nextHour, piecesOf, spanOfDays, stretchesOfHours, type Span } from '@/lib/engine/capacity/spans';
import { isHourly, type Flow } from '@/lib/engine/capacity/terms';
import { isValidOn } from '@/lib/engine/time/days';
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
    released: moves.filter(({ move }) => move === 'released').map((row) => ({ ...row, mw: -row.mw })),
    coupled: [],
    reserved: offers.map(withSpan).flatMap(({ horizon, start, end, mw }) =>
      (isHourly(horizon) ? stretchesOfHours(start, mw) : [{ start, end, mw: mw[0]! }]).map((block) => ({
        ...block,
        horizon,
      })),
    ),
  };
}
