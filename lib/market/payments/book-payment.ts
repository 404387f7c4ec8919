import { negated, sumOf } from '@/lib/engine/billing/documents';
import type { BankLine } from '@/lib/engine/payments/bank-line';
import { spread } from '@/lib/engine/payments/match';
import { groupBy } from '@/lib/formats/group-by';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { PaymentDoubt } from '@/lib/platform/database/generated/enums';
import { clearDocuments } from '../billing/clear-documents';
import { loadDocuments } from '../billing/open-documents';
import { post } from '../ledger/post';
import { notify } from '../notices/notify';
import type { Context } from '../use-case/use-case';
import { applyAdvances, canPay, legOn, moneyOf, payFromAdvance, type Money } from './advances';
import { advanceAccountOf, audienceOf, holderOf, idOf, NAMED, ownerOf, paymentsPathOf, type Holder } from './holders';

/** Where a payment's money stands before it is matched, and where it goes back to. */
type Source = 'bank' | 'unmatched';

export type Movement = Pick<BankLine, 'paidOn' | 'incoming' | 'currency' | 'amount' | 'reference'>;

export interface Placement {
  holder: Holder;
  /** Paid first, in this order. */
  documentIds: readonly string[];
  /** `null` where the reference decided. */
  byName: string | null;
}

export const STANDING_MATCH = {
  where: { release: null },
  include: { party: NAMED, operator: NAMED, shares: true },
} satisfies Prisma.Payment$matchesArgs;

export type StandingMatch = Prisma.PaymentMatchGetPayload<typeof STANDING_MATCH>;

const moneyWords = ({ amount, currency, paidOn, number }: Money) => ({
  ...{ amount: { number: amount }, currency },
  ...{ day: { day: paidOn }, number },
});

/** Gives a payment to its holder. What the named documents do not take is an advance, for `applyAdvances` to spend. */
export async function place(context: Context, money: Money, source: Source, placement: Placement): Promise<void> {
  const { db, now } = context;
  const { holder, documentIds, byName } = placement;
  const own = await loadDocuments(db, { id: { in: [...documentIds] }, ...ownerOf(holder) });
  const named = documentIds.flatMap((id) => own.filter((document) => document.id === id && canPay(money, document)));
  const { shares, left } = spread(
    money.amount,
    named.filter(({ issuedOn }) => issuedOn <= money.paidOn),
  );
  const parts = shares.map(({ target, amount }) => ({ invoiceId: target.id, amount }));
  const legs = [legOn(source, money, negated(money.amount)), legOn(advanceAccountOf(holder), money, left)];
  await clearDocuments(context, { kind: 'payment', day: money.paidOn, reference: money.number, legs }, parts);
  const { id: matchId } = await db.paymentMatch.create({
    data: {
      ...{ paymentId: money.id, ...ownerOf(holder), createdAt: now, createdByName: byName },
      shares: { createMany: { data: parts.map((part) => ({ ...part, day: toDate(money.paidOn) })) } },
    },
    select: { id: true },
  });
  const later = named.filter(({ issuedOn }) => issuedOn > money.paidOn);
  await payFromAdvance(context, { matchId, holder, money, open: left }, later);
  await notify(context, audienceOf(holder), {
    topic: 'money',
    title: money.incoming ? 'payments.notice.received' : 'payments.notice.sent',
    values: moneyWords(money),
    href: `${paymentsPathOf(holder)}/${money.id}`,
  });
}

/** Books money that moved: to its holder, or else to the queue of the unmatched. */
export async function bookPayment(context: Context, movement: Movement, to: Placement | PaymentDoubt): Promise<Money> {
  const { db, now, actorName } = context;
  const { paidOn, incoming, currency, amount, reference } = movement;
  const money = moneyOf(
    await db.payment.create({
      data: {
        ...{ paidOn: toDate(paidOn), incoming, currency, amount, reference },
        ...{ doubt: typeof to === 'string' ? to : null, createdAt: now, createdByName: actorName },
      },
    }),
  );
  if (typeof to !== 'string') await place(context, money, 'bank', to);
  else {
    const legs = [legOn('bank', money, negated(amount)), legOn('unmatched', money, amount)];
    await post(context, { kind: 'payment', day: paidOn, reference: money.number, legs });
  }
  return money;
}

/** Each part is taken back as of the day on which it counted, so that interest runs as if it had never been paid. */
export async function release(context: Context, money: Money, match: StandingMatch, to: Source, reason: string) {
  const { db, now, actorName } = context;
  const holder = holderOf(match);
  const paid = match.shares.flatMap(({ invoiceId, amount, day }) =>
    invoiceId ? { invoiceId, amount: negated(amount.toFixed(2)), day: toDay(day) } : [],
  );
  const byDay = groupBy(paid, ({ day }) => day);
  for (const day of new Set([...byDay.keys(), money.paidOn])) {
    const parts = byDay.get(day) ?? [];
    const taken = day === money.paidOn ? money.amount : '0.00';
    const fromAdvance = sumOf([taken, ...parts.map(({ amount }) => amount)]);
    const legs = [legOn(to, money, taken), legOn(advanceAccountOf(holder), money, negated(fromAdvance))];
    await clearDocuments(context, { kind: 'reversal', day, reference: money.number, legs }, parts);
  }
  await db.paymentRelease.create({ data: { matchId: match.id, reason, createdAt: now, createdByName: actorName } });
  await applyAdvances(context, idOf(holder));
  await notify(context, audienceOf(holder), {
    topic: 'money',
    title: 'payments.notice.takenBack',
    body: 'payments.notice.reason',
    values: { ...moneyWords(money), reason },
    href: paymentsPathOf(holder),
  });
}
