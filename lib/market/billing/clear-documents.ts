import type { Leg } from '@/lib/engine/billing/accounts';
import { asDebit, isZero, negated, sumOf } from '@/lib/engine/billing/documents';
import { Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import { lock } from '@/lib/platform/database/database';
import { BOOKS, post, type Posting } from '../ledger/post';
import { conflict, found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { loadDocuments } from './open-documents';

export interface ClearedPart {
  invoiceId: string;
  /** Lowers what is open, whichever way the document runs. A negative amount opens it again. */
  amount: DecimalText;
}

/**
 * The one way to change what is open of documents. It adds their accounts' legs to those of the posting, which are
 * the rest: the bank's, or an advance. Gives the transaction's number.
 */
export async function clearDocuments(context: Context, posting: Posting, parts: readonly ClearedPart[]) {
  await lock(context, BOOKS);
  if (parts.length === 0) return post(context, posting);
  const documents = await loadDocuments(context.db, { id: { in: parts.map(({ invoiceId }) => invoiceId) } });
  const cleared = [...new Set(parts.map(({ invoiceId }) => invoiceId))]
    .map((id) => ({
      document: found(documents.find((document) => document.id === id)),
      amount: sumOf(parts.flatMap(({ invoiceId, amount }) => (invoiceId === id ? amount : []))),
    }))
    .filter(({ amount }) => !isZero(amount));

  const legs = cleared.map(({ document: { number, open, total, account, currency, direction }, amount }): Leg => {
    const left = new Decimal(open).minus(amount);
    if (left.lt(0) || left.gt(total)) {
      throw conflict('billing.refusal.beyondOpen', { number, open: { number: open }, currency });
    }
    return { account, currency, amount: negated(asDebit(direction, amount)) };
  });
  const transactionId = await post(context, { ...posting, legs: [...posting.legs, ...legs] });
  await context.db.clearing.createMany({
    data: cleared.map(({ document, amount }) => ({ invoiceId: document.id, amount, transactionId })),
  });
  return transactionId;
}
