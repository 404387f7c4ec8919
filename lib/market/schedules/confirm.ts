import type { Lines } from '@/lib/engine/schedules/lines';
import type { Day } from '@/lib/engine/time/days';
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
  const { sql, now } = context;
  const made = [...after].map(([party, lines]) => ({
    party,
    number: (before.get(party)?.number ?? 0) + 1,
    cause,
    confirmedAt: now,
    lines,
  }));
  await sql.query(
    `INSERT INTO "Confirmation" ("id", "day", "party", "number", "cause", "confirmedAt", "lines")
     SELECT gen_random_uuid(), $1, * FROM jsonb_to_recordset($2)
       AS made ("party" text, "number" int, "cause" "ConfirmationCause", "confirmedAt" timestamptz, "lines" jsonb)`,
    [day, JSON.stringify(made)],
  );
  if (made.length > 0) await onConfirmations(context, day, made);
  return made;
}
