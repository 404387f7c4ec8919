import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { negated, sumOf } from '@/lib/engine/billing/documents';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { homeFigures } from '@/lib/engine/interconnection/month';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import type { Month } from '@/lib/engine/time/days';
import { STATEMENT_LIMITS } from '@/lib/formats/bank/statement';
import { toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { BOOKS, post } from '../ledger/post';
import { field } from '../use-case/fields';
import { conflict, refuseIfAny } from '../use-case/refusal';
import { command, query } from '../use-case/use-case';
import { publishedRuns } from './runs';

/** The ledger is their only record, so stored data depends on this. The invoice's number follows it. */
const prefixOf = (month: Month): string => `FSKAR-${month} `;

async function loadPayments(db: Db, month: Month) {
  const entries = await db.ledgerEntry.findMany({
    where: { account: 'exchanges', transaction: { kind: 'payment', reference: { startsWith: prefixOf(month) } } },
    include: { transaction: true },
    orderBy: { id: 'asc' },
  });
  return entries.map(({ amount, transaction: { day, reference } }) => ({
    paidOn: toDay(day),
    invoice: reference.slice(prefixOf(month).length),
    direction: amount.isNegative() ? ('in' as const) : ('out' as const),
    amount: unsigned(amount.toFixed(2)),
  }));
}

/** `openEur` is positive where the operator is still to be paid. `null` until the month is settled in money. */
export const getCentrePayments = query({
  permission: 'market.read',
  input: z.object({ month: field.month }),
  async run({ db, today }, { month }) {
    const run = (await publishedRuns(db, { month })).at(-1);
    const payments = await loadPayments(db, month);
    if (!run || (run.summary.inKind && payments.length === 0)) return null;
    const paid = payments.map(({ direction, amount }) => (direction === 'in' ? negated(amount) : amount));
    return { today, payments, openEur: sumOf([homeFigures(run.summary)!.amount, ...paid]) };
  },
});

/** CCFR 3(11)–(12): the centre's invoice is paid as it stands, so the amount need not be our own. */
export const recordCentrePayment = command({
  action: 'recordCentrePayment',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({
    month: field.month,
    invoice: field.text(60),
    direction: z.enum(['in', 'out']),
    amount: field.decimal(2, '0.01', STATEMENT_LIMITS.amount),
    paidOn: field.day,
  }),
  async run(context, { month, invoice, direction, paidOn, ...input }) {
    const { db, today } = context;
    const amount = centsText(new Decimal(input.amount));
    if (paidOn > today) refuseIfAny([{ code: 'payments.refusal.future', field: 'paidOn' }]);
    if ((await db.exchangeRun.count({ where: { month } })) === 0) throw conflict('interconnection.payment.unpublished');
    const payment = { paidOn, invoice, direction, amount };
    if ((await loadPayments(db, month)).some((each) => isDeepStrictEqual(each, payment)))
      throw conflict('interconnection.payment.twin');
    const received = direction === 'in' ? amount : negated(amount);
    await post(context, {
      ...{ kind: 'payment', day: paidOn, reference: prefixOf(month) + invoice },
      legs: [
        { account: 'bank', currency: 'EUR', amount: received },
        { account: 'exchanges', currency: 'EUR', amount: negated(received) },
      ],
    });
    return { result: undefined, audit: { subject: month, details: payment } };
  },
});
