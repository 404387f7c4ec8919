import type { Account, Currency } from '@/lib/engine/billing/accounts';
import { directionOfTotal, legsOfDocument, negated, sumAmounts, type Seller } from '@/lib/engine/billing/documents';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day, Month } from '@/lib/engine/time/days';
import type { InvoiceSides } from '@/lib/formats/invoices/invoice-data';
import { toDate, toJson } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import type { InvoiceKind } from '@/lib/platform/database/generated/enums';
import { BOOKS, post } from '../ledger/post';
import type { Context } from '../use-case/use-case';
import type { Counterparty, InvoiceLine } from './billable';

export interface DocumentDraft {
  kind: InvoiceKind;
  seller: Seller;
  source: string;
  month: Month;
  counterparty: Counterparty;
  account: Account;
  currency: Currency;
  eurAll: DecimalText | null;
  vatPercent: DecimalText;
  lines: InvoiceLine[];
  sides: InvoiceSides;
  dueOn: Day;
  precedingId: string | null;
  batchId?: string;
}

/** From the Albanian: faturë, notë debiti, notë krediti, kamatëvonesë, veprim i brendshëm. */
const SERIES = { invoice: 'FT', debit_note: 'ND', credit_note: 'NK', interest: 'KV', internal: 'VB' };
/** Përllogaritje për faturim: no tax document, so it takes no number from their series. */
const PREPARED_SERIES = 'PF';

export const documentNumber = (series: string, year: number, sequence: number): string =>
  `${series}-${year}-${String(sequence).padStart(6, '0')}`;

/** Numbers a document and posts it. The number is taken under the lock and in the transaction, so none is ever lost. */
export async function issueDocument(context: Context, draft: DocumentDraft): Promise<{ id: string; number: string }> {
  const { db, today, now, actorName } = context;
  const { counterparty, lines, sides, dueOn, ...plain } = draft;
  await lock(context, BOOKS);
  const series = draft.seller === 'counterparty' && draft.kind !== 'internal' ? PREPARED_SERIES : SERIES[draft.kind];
  const year = Number(today.slice(0, 4));
  const last = await db.invoice.aggregate({ where: { series, year }, _max: { sequence: true } });
  const sequence = (last._max.sequence ?? 0) + 1;
  const number = documentNumber(series, year, sequence);

  const legs = legsOfDocument(draft, lines);
  const transactionId = await post(context, { kind: 'document', day: today, reference: number, legs });
  const { net, vat, total } = sumAmounts(lines);
  const printed = (amount: DecimalText) => (total.startsWith('-') ? negated(amount) : amount);
  return db.invoice.create({
    data: {
      ...{ ...plain, ...counterparty, series, year, sequence, number, transactionId },
      direction: directionOfTotal(draft.seller, total),
      ...{ net: printed(net), vat: printed(vat), total: printed(total), lines: toJson(lines), sides: toJson(sides) },
      ...{ issuedOn: toDate(today), dueOn: toDate(dueOn), createdAt: now, createdByName: actorName },
    },
    select: { id: true, number: true },
  });
}
