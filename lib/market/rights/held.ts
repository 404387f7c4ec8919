import { spanOfDays, sumByHour } from '@/lib/engine/capacity/spans';
import type { Flow } from '@/lib/engine/capacity/terms';
import type { Day } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import type { Connection, Db } from '@/lib/platform/database/database';
import { touching, withSpan } from '../capacity/columns';
import { CAPACITY_LOCK } from '../capacity/lock';

export interface Held {
  partyId: string;
  borderId: string;
  flow: Flow;
  /** For each of the day's 23, 24 or 25 hours. */
  mw: number[];
}

/** What each party holds on a day. A direction in which it holds nothing has no row. */
export async function heldMw(
  db: Db,
  day: Day,
  { partyIds, borderId }: { partyIds?: string[]; borderId?: string } = {},
): Promise<Held[]> {
  const span = spanOfDays(day);
  const rows = await db.capacityRight.findMany({
    where: { ...touching(span), borderId, partyId: partyIds && { in: partyIds } },
    select: { partyId: true, borderId: true, flow: true, start: true, end: true, mw: true },
  });
  return [...groupBy(rows, (row) => `${row.partyId} ${row.borderId} ${row.flow}`).values()]
    .map((own) => {
      const { partyId, borderId, flow } = own[0]!;
      return { partyId, borderId, flow, mw: sumByHour(span, own.map(withSpan)) };
    })
    .filter(({ mw }) => mw.some((value) => value > 0));
}

/**
 * Keeps all rights as they are until this transaction ends, without holding up others that only read them.
 * Take it before any other lock: a curtailment holds it while it cuts nominations.
 */
export async function shareRights({ sql }: Pick<Connection, 'sql'>): Promise<void> {
  await sql.query('SELECT pg_advisory_xact_lock_shared(hashtextextended($1, 0))', [CAPACITY_LOCK]);
}
