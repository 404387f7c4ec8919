import type { Currency, Leg } from '@/lib/engine/billing/accounts';
import { negated, sumOf } from '@/lib/engine/billing/documents';
import { spread } from '@/lib/engine/payments/match';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { lock, type Connection } from '@/lib/platform/database/database';
import type { Payment } from '@/lib/platform/database/generated/client';
import { clearDocuments } from '../billing/clear-documents';
import { loadOpenDocuments, type DocumentStanding } from '../billing/open-documents';
import { BOOKS } from '../ledger/post';
import type { Context } from '../use-case/use-case';
import { advanceAccountOf, holderOf, idOf, NAMED, ownerOf, type Holder } from './holders';

export interface Money {
  id: string;
  number: string;
  paidOn: Day;
  incoming: boolean;
  currency: Currency;
  amount: DecimalText;
}

export const paymentNumber = (sequence: number): string => `PG-${String(sequence).padStart(6, '0')}`;

export const moneyOf = ({ id, sequence, paidOn, incoming, currency, amount }: Payment): Money => ({
  ...{ id, number: paymentNumber(sequence), paidOn: toDay(paidOn), incoming },
  ...{ currency: currency as Currency, amount: amount.toFixed(2) },
});

/** Puts part of a payment on an account: money received is a credit there. A negative amount takes it off. */
export const legOn = (account: Leg['account'], { incoming, currency }: Money, amount: DecimalText): Leg => ({
  account,
  currency,
  amount: incoming ? negated(amount) : amount,
});

export const canPay = (money: Pick<Money, 'incoming' | 'currency'>, document: DocumentStanding): boolean =>
  document.currency === money.currency && (document.direction === 'receivable') === money.incoming;

/** What is left of a matched payment, which no document has taken. */
export interface Advance {
  matchId: number;
  holder: Holder;
  money: Money;
  open: DecimalText;
}

/** Oldest first; of one party or neighbour, if its id is given. */
export async function loadAdvances({ db, sql }: Connection, holderId: string | null = null): Promise<Advance[]> {
  const { rows } = await sql.query<{ id: number; open: string }>(
    `WITH standing AS (
       SELECT * FROM "PaymentMatch" WHERE NOT EXISTS (SELECT FROM "PaymentRelease" WHERE "matchId" = "id")
         AND ($1::uuid IS NULL OR $1 IN ("partyId", "operatorId"))
     ), shares AS (
       SELECT * FROM "PaymentShare" WHERE "matchId" IN (SELECT "id" FROM standing)
         AND ("returnedId" IS NULL OR "returnedId" IN (SELECT "id" FROM standing))
     ), parts AS (
       SELECT standing."id", "amount" FROM standing JOIN "Payment" ON "Payment"."id" = "paymentId"
       UNION ALL SELECT "matchId", -"amount" FROM shares
       UNION ALL SELECT "returnedId", -"amount" FROM shares WHERE "returnedId" IS NOT NULL
     )
     SELECT "id", sum("amount")::text AS open FROM parts GROUP BY "id" HAVING sum("amount") > 0`,
    [holderId],
  );
  if (rows.length === 0) return [];
  const open = new Map(rows.map((row) => [row.id, row.open]));
  const matches = await db.paymentMatch.findMany({
    where: { id: { in: [...open.keys()] } },
    include: { payment: true, party: NAMED, operator: NAMED },
    orderBy: [{ payment: { paidOn: 'asc' } }, { id: 'asc' }],
  });
  return matches.map((match) => ({
    ...{ matchId: match.id, holder: holderOf(match) },
    ...{ money: moneyOf(match.payment), open: open.get(match.id)! },
  }));
}

/** Spends an advance on documents, in turn. None is paid before its own date. */
export async function payFromAdvance(context: Context, advance: Advance, documents: readonly DocumentStanding[]) {
  const { matchId, holder, money } = advance;
  const { shares, left } = spread(advance.open, documents);
  for (const { target, amount } of shares) {
    const day = target.issuedOn > money.paidOn ? target.issuedOn : money.paidOn;
    const legs = [legOn(advanceAccountOf(holder), money, negated(amount))];
    const part = { invoiceId: target.id, amount };
    await clearDocuments(context, { kind: 'allocation', day, reference: money.number, legs }, [part]);
    await context.db.paymentShare.create({ data: { matchId, ...part, day: toDate(day) } });
    target.open = sumOf([target.open, negated(amount)]);
  }
  advance.open = left;
}

/** Both are on the same account of the ledger, so there is nothing to post. */
async function offsetRefund({ db }: Context, advance: Advance, opposite: readonly Advance[]): Promise<void> {
  const { shares, left } = spread(advance.open, opposite);
  for (const { target, amount } of shares) {
    const day = toDate(advance.money.paidOn);
    await db.paymentShare.create({ data: { matchId: advance.matchId, returnedId: target.matchId, amount, day } });
    target.open = sumOf([target.open, negated(amount)]);
  }
  advance.open = left;
}

/**
 * Sets refunds against overpayments, and spends what is then left on the holder's open documents, oldest first.
 * Whatever issues a document calls it.
 */
export async function applyAdvances(context: Context, holderId: string | null = null): Promise<void> {
  await lock(context, BOOKS);
  const advances = await loadAdvances(context, holderId);
  for (const [index, advance] of advances.entries()) {
    const opposes = ({ holder, money }: Advance) =>
      idOf(holder) === idOf(advance.holder) &&
      money.currency === advance.money.currency &&
      money.incoming !== advance.money.incoming;
    await offsetRefund(context, advance, advances.slice(0, index).filter(opposes));
  }
  const unspent = advances.filter(({ open }) => open !== '0.00');
  for (const own of groupBy(unspent, ({ holder }) => idOf(holder)).values()) {
    // Read once for a holder: `payFromAdvance` keeps their open amounts up to date.
    const documents = await loadOpenDocuments(context, ownerOf(own[0]!.holder));
    for (const advance of own) {
      const payable = documents.filter((document) => document.open !== '0.00' && canPay(advance.money, document));
      await payFromAdvance(context, advance, payable);
    }
  }
}
