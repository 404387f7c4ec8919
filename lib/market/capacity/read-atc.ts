import { z } from 'zod';
import { deriveAtc, type Atc } from '@/lib/engine/capacity/atc';
import { joinEqual, nextHour, spanOfMonth, type Span } from '@/lib/engine/capacity/spans';
import { FLOWS, HORIZONS, type Flow, type Horizon } from '@/lib/engine/capacity/terms';
import { monthOf } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import { directionName, endsOf, loadBorders, type Area, type Border } from '../borders/borders';
import { field, optional } from '../use-case/fields';
import { query } from '../use-case/use-case';
import { touching, withSpan } from './columns';
import { loadFacts } from './load-facts';

export interface DirectionAtc {
  border: string;
  flow: Flow;
  name: string;
  from: Area;
  to: Area;
  /** Those that the border has in the month. */
  horizons: { horizon: Horizon; stretches: Atc[] }[];
}

/** CAP 1(4): the month's ATC in every direction and horizon, with the steps to it. It names no party. */
export const getAtc = query({
  permission: 'public',
  input: z.object({ month: optional(field.month) }),
  async run({ db, now, today }, input) {
    const month = input.month ?? monthOf(today);
    const span = spanOfMonth(month);
    const borders = await loadBorders(db);
    const directions: DirectionAtc[] = [];
    for (const border of borders) {
      for (const flow of FLOWS) {
        const facts = await loadFacts(db, border, flow, span);
        const horizons = HORIZONS.map((horizon) => ({ horizon, stretches: deriveAtc(facts, horizon, span) })).filter(
          ({ stretches }) => stretches.length > 0,
        );
        const name = directionName(border, flow);
        if (horizons.length > 0)
          directions.push({ border: border.code, flow, name, ...endsOf(border, flow), horizons });
      }
    }
    const works = await db.maintenance.findMany({
      where: touching(span),
      omit: { createdByName: true },
      orderBy: { start: 'asc' },
    });
    const maintenances = works
      .map(withSpan)
      .map((work) => ({ ...work, border: borders.find(({ id }) => id === work.borderId)!.code }));
    return { month, span, now, today, home: borders[0]?.home ?? null, directions, maintenances };
  },
});

export type PublishedAtc = Awaited<ReturnType<typeof getAtc>>;

export interface Excess extends Span {
  border: string;
  flow: Flow;
  direction: string;
  ntcMw: number;
  excessMw: number;
}

/** The hours to come in which the rights held exceed the NTC. */
export async function findExcess(db: Db, borders: readonly Border[], now: Date): Promise<Excess[]> {
  const start = nextHour(now.getTime());
  const lasts = await db.capacityRight.groupBy({
    by: ['borderId', 'flow'],
    where: { end: { gt: new Date(start) } },
    _max: { end: true },
  });
  const excess: Excess[] = [];
  for (const { borderId, flow, _max } of lasts) {
    const border = borders.find(({ id }) => id === borderId);
    if (!border) continue;
    const span = { start, end: _max.end!.getTime() };
    const facts = await loadFacts(db, border, flow, span);
    const terms = facts.terms.map((each) => ({ ...each, horizons: HORIZONS }));
    const named = { border: border.code, flow, direction: directionName(border, flow) };
    const over = deriveAtc({ ...facts, terms }, 'monthly', span).filter(({ excessMw }) => excessMw > 0);
    excess.push(
      ...joinEqual(over.map(({ start, end, ntcMw, excessMw }) => ({ ...named, start, end, ntcMw, excessMw }))),
    );
  }
  return excess.sort((a, b) => a.start - b.start);
}
