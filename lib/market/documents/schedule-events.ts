import { isFlow, nameOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import type { DocumentKind } from '@/lib/platform/database/generated/enums';
import type { Confirmed } from '../schedules/store';
import type { Context } from '../use-case/use-case';

/** Writing the documents is left to a job, since these transactions are the ones that race a gate. */
async function markDue({ sql }: Context, day: Day, kind: DocumentKind, parties: string[], borders: string[]) {
  await sql.query('INSERT INTO "DocumentDue" ("day", "kind", "parties", "borders") VALUES ($1, $2, $3, $4)', [
    day,
    kind,
    parties,
    borders,
  ]);
}

/** Called in the transaction that confirms these parties' days. */
export async function onConfirmations(context: Context, day: Day, made: Confirmed[]): Promise<void> {
  if (made.length === 0) return;
  const names = made.flatMap(({ lines }) => Object.keys(lines).map(nameOf));
  const borders = new Set(names.flatMap(({ kind, counterparty }) => (isFlow(kind) ? counterparty : [])));
  await markDue(
    context,
    day,
    'confirmation',
    made.map(({ party }) => party),
    [...borders],
  );
}

/** Called in a submission's transaction, with the codes of the sides that it leaves apart. */
export const onMismatches = (
  context: Context,
  day: Day,
  { parties, borders }: { parties: string[]; borders: string[] },
) => markDue(context, day, 'anomaly', parties, borders);
