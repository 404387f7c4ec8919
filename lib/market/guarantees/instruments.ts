import { coverOn } from '@/lib/engine/guarantees/cover';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { addDays, type Day } from '@/lib/engine/time/days';
import { toDay, toOptionalDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';

export type InstrumentStatus = 'submitted' | 'rejected' | 'future' | 'active' | 'expired' | 'released';

/** The newest first. */
export async function loadInstruments(db: Db, today: Day, where: Prisma.GuaranteeWhereInput) {
  const rows = await db.guarantee.findMany({
    where,
    include: { decisions: { orderBy: { id: 'asc' } }, file: { select: { name: true } } },
    orderBy: [{ validFrom: 'desc' }, { createdAt: 'desc' }],
  });
  return rows.map(({ decisions, file, ...row }) => {
    const [validFrom, validTo] = [toDay(row.validFrom), toOptionalDay(row.validTo)];
    const decision = decisions.at(-1) ?? null;
    let status: InstrumentStatus = 'submitted';
    if (decision?.outcome === 'accepted') {
      status = validFrom > today ? 'future' : validTo !== null && validTo < today ? 'expired' : 'active';
    } else if (decision) status = decision.outcome;
    return {
      ...{ ...row, validFrom, validTo, amountAll: row.amountAll.toFixed(2), fileName: file.name, status },
      decision: decision && {
        reason: decision.reason,
        createdAt: decision.createdAt,
        createdByName: decision.createdByName,
      },
    };
  });
}

export type Instrument = Awaited<ReturnType<typeof loadInstruments>>[number];

/** Those that are cover today or will be. */
export const standing = (instruments: readonly Instrument[]): Instrument[] =>
  instruments.filter(({ status }) => status === 'active' || status === 'future');

/** Those that end within the warning time, and whose end lowers the cover: a renewed one does not. */
export function expiring(instruments: readonly Instrument[], today: Day, warningDays: number): Instrument[] {
  const live = standing(instruments);
  return live.filter(
    ({ validTo }) =>
      validTo !== null &&
      validTo <= addDays(today, warningDays) &&
      new Decimal(coverOn(live, addDays(validTo, 1))).lt(coverOn(live, validTo)),
  );
}
