import { daysOfSpan, type Span } from '@/lib/engine/capacity/spans';
import type { Flow } from '@/lib/engine/capacity/terms';
import type { Day } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { cutNominations } from '../schedules/cut-nominations';
import type { Context } from '../use-case/use-case';

/** The days of a span for which anybody has nominated. */
export async function nominatedDays({ db }: Context, span: Span): Promise<Day[]> {
  const { first, last } = daysOfSpan(span);
  const rows = await db.schedule.groupBy({
    by: ['day'],
    where: { day: { gte: toDate(first), lte: toDate(last) } },
    orderBy: { day: 'asc' },
  });
  return rows.map(({ day }) => toDay(day));
}

/** Follows every loss of rights, so that no nomination outlives what it rests on. */
export async function trimNominations(
  context: Context,
  lost: Span & { borderId: string; flow: Flow },
  reason: string,
): Promise<void> {
  const { borderId, flow } = lost;
  for (const day of await nominatedDays(context, lost)) await cutNominations(context, { borderId, flow, day, reason });
}
