import { clip, hoursIn, spanOfMonth, type Span } from '@/lib/engine/capacity/spans';
import type { Flow, Horizon } from '@/lib/engine/capacity/terms';
import { worthEur } from '@/lib/engine/capacity/worth';
import type { Month } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import type { CreditKind } from '@/lib/platform/database/generated/enums';
import { touching, withSpan } from '../capacity/columns';

export interface CapacityAmount extends Span {
  partyId: string;
  borderId: string;
  flow: Flow;
  horizon: Horizon;
  reference: string;
  /** The first buyer owes the fee, whoever holds the right later. The other kinds are owed to the holder. */
  kind: 'fee' | CreditKind;
  hours: number;
  mw: number;
  priceEur: string;
  /** Never negative. */
  amountEur: string;
  /** Billed and refunded by whoever allocated it. */
  imported: boolean;
}

/** What is owed for the hours of one delivery month. */
export async function capacityAmounts(db: Db, month: Month, partyId?: string): Promise<CapacityAmount[]> {
  const span = spanOfMonth(month);
  const where = { ...touching(span), partyId };
  const fees = await db.capacityRight.findMany({ where: { ...where, move: 'granted' }, orderBy: { id: 'asc' } });
  const credits = await db.rightCredit.findMany({ where, orderBy: { id: 'asc' } });
  return [...fees.map((row) => ({ ...row, kind: 'fee' as const })), ...credits].map((row) => {
    const { partyId, borderId, flow, horizon, reference, kind, mw, imported, start, end } = clip(withSpan(row), span);
    const part = { start, end, mw, priceEur: row.priceEur.toFixed(2) };
    const amountEur = worthEur([part]);
    return { partyId, borderId, flow, horizon, reference, kind, imported, ...part, hours: hoursIn(part), amountEur };
  });
}
