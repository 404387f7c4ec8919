import type { Currency } from '@/lib/engine/billing/accounts';
import type { Amounts, Direction, Seller } from '@/lib/engine/billing/documents';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day, Month } from '@/lib/engine/time/days';

/** One side of a document, as it stood on the day of issue. */
export interface InvoiceSide {
  name: string;
  nipt: string | null;
  /** A foreign company's number in its own register. */
  registrationNumber: string | null;
  eic: string | null;
  address: string | null;
  /** ISO 3166, where it is known. */
  country: string | null;
  foreign: boolean;
  bankName: string | null;
  iban: string | null;
  bic: string | null;
}

export interface InvoiceSides {
  operator: InvoiceSide;
  counterparty: InvoiceSide;
}

export type DocumentKind = 'invoice' | 'debit_note' | 'credit_note' | 'interest' | 'internal';

/** A document in its reader's language. Amounts are as printed: a credit note's are positive too. */
export interface InvoiceData {
  number: string;
  kind: DocumentKind;
  /** The seller pays: a credit note, or interest that is given back. */
  credits: boolean;
  seller: Seller;
  direction: Direction;
  /** What it is for, and the month. */
  subject: string;
  month: Month;
  sides: InvoiceSides;
  currency: Currency;
  eurAll: DecimalText | null;
  vatPercent: DecimalText;
  issuedOn: Day;
  dueOn: Day;
  createdAt: Date;
  /** The counterparty's own invoice for these figures. */
  own: { number: string; issuedOn: Day } | null;
  preceding: { number: string; issuedOn: Day } | null;
  nivf: string | null;
  lines: (Amounts & {
    text: string;
    taxed: boolean;
    eur: DecimalText | null;
    /** In a note: the month's whole amount as it now stands, and what was invoiced before. */
    correction: { dueEur: DecimalText; beforeEur: DecimalText } | null;
  })[];
  net: DecimalText;
  vat: DecimalText;
  total: DecimalText;
}

export interface NettingData {
  number: string;
  sides: InvoiceSides;
  issuedOn: Day;
  createdAt: Date;
  receivable: DecimalText;
  payable: DecimalText;
  /** Positive where the operator receives it. */
  net: DecimalText;
  /** Of the documents on which the net stays open, the one that falls due first. */
  dueOn: Day | null;
  lines: { number: string; kind: DocumentKind; direction: Direction; issuedOn: Day; dueOn: Day; open: DecimalText }[];
}

export function sellerAndBuyer({ seller, sides }: Pick<InvoiceData, 'seller' | 'sides'>): [InvoiceSide, InvoiceSide] {
  return seller === 'operator' ? [sides.operator, sides.counterparty] : [sides.counterparty, sides.operator];
}

export function payerAndPayee(direction: Direction, sides: InvoiceSides): [InvoiceSide, InvoiceSide] {
  return direction === 'receivable' ? [sides.counterparty, sides.operator] : [sides.operator, sides.counterparty];
}
