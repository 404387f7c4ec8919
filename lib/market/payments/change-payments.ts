import { z } from 'zod';
import { CURRENCIES } from '@/lib/engine/billing/accounts';
import { negated } from '@/lib/engine/billing/documents';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { STATEMENT_LIMITS } from '@/lib/formats/bank/statement';
import { toDate } from '@/lib/platform/database/columns';
import { loadDocuments } from '../billing/open-documents';
import { BOOKS, post } from '../ledger/post';
import { field, optional } from '../use-case/fields';
import { conflict, found, Refusal, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { applyAdvances, canPay, legOn, moneyOf, paymentNumber, type Money } from './advances';
import { bookPayment, place, release, STANDING_MATCH, type Placement } from './book-payment';
import { idOf, loadHolders, ownerOf } from './holders';

/** A document says whose the payment is. Without one, `holderId` names the party or the neighbour. */
const target = { documentId: optional(field.id), holderId: optional(field.id) };

const invalid = (code: Reason['code'], name: string) => new Refusal('invalid', [{ code, field: name }]);

async function placementOf(
  { db, actorName }: Context,
  money: Pick<Money, 'incoming' | 'currency'>,
  { documentId, holderId }: { documentId: string | null; holderId: string | null },
): Promise<Placement> {
  const document = documentId ? found((await loadDocuments(db, { id: documentId }))[0]) : null;
  const id = document ? idOf(document) : holderId;
  if (!id) throw invalid('payments.refusal.noHolder', 'holderId');
  if (holderId && holderId !== id) throw invalid('payments.refusal.otherHolder', 'holderId');
  if (document && !canPay(money, document)) throw invalid('payments.refusal.otherWay', 'documentId');
  const holder = found((await loadHolders(db)).get(id));
  return { holder, documentIds: document ? [document.id] : [], byName: actorName };
}

export const recordPayment = command({
  action: 'recordPayment',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({
    ...target,
    direction: z.enum(['in', 'out']),
    currency: z.enum(CURRENCIES),
    amount: field.decimal(2, '0.01', STATEMENT_LIMITS.amount),
    paidOn: field.day,
    reference: optional(field.text(200)),
    /** It really is a second payment, equal to one that is booked. */
    another: field.flag,
  }),
  async run(context, input) {
    const { db, today } = context;
    const { paidOn, currency } = input;
    const [incoming, amount] = [input.direction === 'in', centsText(new Decimal(input.amount))];
    if (paidOn > today) throw invalid('payments.refusal.future', 'paidOn');
    const placement = await placementOf(context, { incoming, currency }, input);
    const twin = await db.payment.findFirst({
      where: {
        ...{ paidOn: toDate(paidOn), incoming, currency, amount, reversal: null },
        matches: { every: { OR: [{ release: { isNot: null } }, ownerOf(placement.holder)] } },
      },
    });
    if (twin && !input.another) {
      refuseIfAny([
        { code: 'payments.refusal.twin', field: 'another', values: { number: paymentNumber(twin.sequence) } },
      ]);
    }
    const movement = { paidOn, incoming, currency, amount, reference: input.reference ?? '' };
    const { id, number } = await bookPayment(context, movement, placement);
    await applyAdvances(context, idOf(placement.holder));
    return {
      result: { id, number },
      audit: { subject: number, details: { party: placement.holder.code, ...movement } },
    };
  },
});

async function loadPayment({ db }: Context, id: string) {
  const row = found(
    await db.payment.findUnique({ where: { id }, include: { reversal: true, matches: STANDING_MATCH } }),
  );
  if (row.reversal) throw conflict('payments.refusal.reversed');
  return { money: moneyOf(row), match: row.matches[0] };
}

export const matchPayment = command({
  action: 'matchPayment',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ id: field.id, ...target }),
  async run(context, input) {
    const { money, match } = await loadPayment(context, input.id);
    if (match) throw conflict('payments.refusal.matched');
    const placement = await placementOf(context, money, input);
    await place(context, money, 'unmatched', placement);
    await applyAdvances(context, idOf(placement.holder));
    return { result: undefined, audit: { subject: money.number, details: { party: placement.holder.code } } };
  },
});

const withReason = z.object({ id: field.id, reason: field.text(300) });

/** For money that did move, but was given to the wrong party or document. It goes back to the queue. */
export const unmatchPayment = command({
  action: 'unmatchPayment',
  permission: 'money.write',
  lock: BOOKS,
  input: withReason,
  async run(context, { id, reason }) {
    const { money, match } = await loadPayment(context, id);
    if (!match) throw conflict('payments.refusal.unmatched');
    await release(context, money, match, 'unmatched', reason);
    return { result: undefined, audit: { subject: money.number, details: { reason } } };
  },
});

/** For money that never moved, was booked twice, or has nothing to do with the market. The entry itself stays. */
export const reversePayment = command({
  action: 'reversePayment',
  permission: 'money.write',
  lock: BOOKS,
  input: withReason,
  async run(context, { id, reason }) {
    const { db, now, actorName } = context;
    const { money, match } = await loadPayment(context, id);
    if (match) await release(context, money, match, 'bank', reason);
    else {
      const legs = [legOn('unmatched', money, negated(money.amount)), legOn('bank', money, money.amount)];
      await post(context, { kind: 'reversal', day: money.paidOn, reference: money.number, legs });
    }
    await db.paymentReversal.create({ data: { paymentId: id, reason, createdAt: now, createdByName: actorName } });
    return { result: undefined, audit: { subject: money.number, details: { reason } } };
  },
});
