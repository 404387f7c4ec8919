import type { Account, Currency } from '@/lib/engine/billing/accounts';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import type { Counterparty, Described } from './billable';
import { dueDayOf } from './due-day';
import { issueDocument } from './issue-document';
import { loadSides } from './sides';

/** IBR 13(8): whoever was paid late charges it, without VAT. Where that is the counterparty, it sends its own invoice. */
export async function issueInterest(
  context: Context,
  lateInvoiceId: string,
  lines: readonly (Described & { amount: DecimalText })[],
): Promise<{ id: string; number: string }> {
  const { db, today } = context;
  const late = found(await db.invoice.findUnique({ where: { id: lateInvoiceId } }));
  const counterparty: Counterparty = late.partyId ? { partyId: late.partyId } : { operatorId: found(late.operatorId) };
  const currency = late.currency as Currency;
  return issueDocument(context, {
    ...{ kind: 'interest', source: 'interest', month: late.month, precedingId: late.id, counterparty, currency },
    seller: late.direction === 'receivable' ? 'operator' : 'counterparty',
    ...{ account: late.account as Account, eurAll: null, vatPercent: '0' },
    lines: lines.map(({ amount, ...described }) => ({
      ...described,
      ...{ item: 'interest', taxed: false, account: 'interest', net: amount, vat: '0.00' },
    })),
    sides: await loadSides(db, counterparty, currency),
    dueOn: await dueDayOf(db, late.month, today),
  });
}
