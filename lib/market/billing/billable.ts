import type { Currency, DocumentRole } from '@/lib/engine/billing/accounts';
import type { Amounts, Charge, Seller } from '@/lib/engine/billing/documents';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Month } from '@/lib/engine/time/days';
import type { Connection } from '@/lib/platform/database/database';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import type { Reason } from '../use-case/refusal';

export type Counterparty = { partyId: string; operatorId?: undefined } | { operatorId: string; partyId?: undefined };

export interface Described {
  /** The line's words and article. They are stored, so the message's key and values must stay. */
  text: Pick<Reason, 'code' | 'values' | 'article'>;
  /** The page that derives the amount, below the reader's area: `/statements/ID`. */
  path?: string;
}

export type BillableLine = Charge & Described;

/** All that one seller should have billed one buyer for a month, before VAT, as things now stand. */
export interface Billable {
  counterparty: Counterparty;
  role: DocumentRole;
  seller: Seller;
  /** Lines are always in EUR. A document in ALL converts them at the rate of its day. */
  currency: Currency;
  lines: BillableLine[];
}

/** Says only what is due in total. Billing subtracts what was invoiced before, so a change becomes a note. */
export interface BillableSource {
  label: MessageKey;
  /** Only what is published. Two entries for one counterparty, role, seller and currency make one document. */
  load(connection: Connection, month: Month): Promise<Billable[]>;
}

/** `Invoice.lines`. Amounts are positive where the buyer pays, so a credit note's are negative. */
export interface InvoiceLine extends Omit<Charge, 'eur'>, Described, Amounts {
  /** Absent from interest, which is worked out in the currency of the late document. */
  eur?: DecimalText;
  dueEur?: DecimalText;
  beforeEur?: DecimalText;
}
