import { z } from 'zod';
import { addMonths, monthOf, type Month } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { field, optional } from '../use-case/fields';
import { refuseIfAny } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

export const MAX_MONTHS = 24;

/** Both ends count. */
export interface MonthRange {
  from: Month;
  to: Month;
}

export const rangeInput = z.object({ from: optional(field.month), to: optional(field.month) });

/** An end that is left out makes it twelve months, by default those up to this one. */
export function rangeOf(input: z.output<typeof rangeInput>, today: string): MonthRange {
  const to = input.to ?? (input.from ? addMonths(input.from, 11) : monthOf(today));
  const from = input.from ?? addMonths(to, -11);
  if (to < from) refuseIfAny([{ code: 'insight.refusal.order', field: 'to' }]);
  if (to >= addMonths(from, MAX_MONTHS))
    refuseIfAny([{ code: 'insight.refusal.tooLong', field: 'to', values: { limit: String(MAX_MONTHS) } }]);
  return { from, to };
}

export const within = ({ from, to }: MonthRange) => ({ gte: from, lte: to });

export function monthsIn({ from, to }: MonthRange): Month[] {
  const months: Month[] = [];
  for (let month = from; month <= to; month = addMonths(month, 1)) months.push(month);
  return months;
}

/** The months that a reader can choose from: all that have a run or a cleared auction, and the last twelve. */
export async function choicesOf({ db, today }: Pick<Context, 'db' | 'today'>): Promise<Month[]> {
  const runs = await db.run.aggregate({ where: { status: 'published' }, _min: { month: true } });
  const sold = await db.auction.aggregate({
    where: { status: 'cleared' },
    _min: { startsAt: true },
    _max: { endsAt: true },
  });
  const instants = sold._min.startsAt && sold._max.endsAt ? [+sold._min.startsAt, +sold._max.endsAt - 1] : [];
  const edges = [
    ...[monthOf(today), addMonths(monthOf(today), -11), runs._min.month ?? monthOf(today)],
    ...instants.map((instant) => monthOf(dayAt(instant))),
  ].sort();
  return monthsIn({ from: edges[0]!, to: edges.at(-1)! });
}
