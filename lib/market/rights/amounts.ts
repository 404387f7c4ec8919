import { hoursIn, spanOfMonth, type Span } from '@/lib/engine/capacity/spans';
import type { Flow, Horizon } from '@/lib/engine/capacity/terms';
import { worthEur } from '@/lib/engine/capacity/worth';
import type { Month } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import type { CreditKind } from '@/lib/platform/database/generated/enums';
import { AS_GRANTED, loadCredits, loadPositions } from './ledger';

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
  const fees = await loadPositions(db, span, { partyId, ...AS_GRANTED });
  const credits = await loadCredits(db, span, { partyId });
  return [...fees.map((fee) => ({ ...fee, kind: 'fee' as const })), ...credits].map((part) => ({
    ...part,
    hours: hoursIn(part),
    amountEur: worthEur([part]),
  }));
}
