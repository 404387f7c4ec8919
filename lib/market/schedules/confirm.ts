import type { Lines } from '@/lib/engine/schedules/lines';
import type { Day } from '@/lib/engine/time/days';
import { toDate, toJson } from '@/lib/platform/database/columns';
import type { ConfirmationCause } from '@/lib/platform/database/generated/enums';
import { onConfirmations } from '../documents/schedule-events';
import type { Context } from '../use-case/use-case';
import type { Confirmed } from './store';

/** Puts each party's new confirmed day after its last one. */
export async function appendConfirmed(
  context: Context,
  day: Day,
  cause: ConfirmationCause,
  before: Map<string, Confirmed>,
  after: Map<string, Lines>,
): Promise<Confirmed[]> {
  const { db, now } = context;
  const made = [...after].map(([party, lines]) => ({
    party,
    number: (before.get(party)?.number ?? 0) + 1,
    cause,
    confirmedAt: now,
    lines,
  }));
  await db.confirmation.createMany({
    data: made.map((each) => ({ ...each, day: toDate(day), lines: toJson(each.lines) })),
  });
  if (made.length > 0) await onConfirmations(context, day, made);
  return made;
}
