import { claimInterest } from '@/lib/market/payments/charge-interest';
import { getInterest, listDues, listInterest } from '@/lib/market/payments/read-dues';
import { getPayment, listPayments } from '@/lib/market/payments/read-payments';
import { create, get } from '../_table/declare';
import {
  day,
  flag,
  id,
  instant,
  list,
  maybeDay,
  maybeId,
  maybeNumber,
  maybeText,
  number,
  oneOf,
  text,
} from '../_table/shapes';
import { currency, invoice } from './invoices';

const sums = [{ currency, amount: number }] as const;
const dues = { open: sums, overdue: sums, nextDueOn: maybeDay };
const payment = {
  id,
  number: text,
  paidOn: day,
  incoming: flag,
  currency,
  amount: number,
  reference: text,
  state: oneOf('applied', 'advance', 'unmatched', 'reversed'),
  advance: maybeNumber,
  uses: [{ id, kind: text, number: text, day, amount: number }],
} as const;
const interest = {
  ...invoice,
  accrued: maybeNumber,
  charged: number,
  waived: number,
  outstanding: maybeNumber,
  missingRateOn: maybeDay,
  stretches: [{ first: day, last: day, days: number, principal: number, repoPercent: number, points: number }],
  entries: [
    {
      outcome: oneOf('proposed', 'charged', 'waived'),
      through: day,
      amount: number,
      invoiceId: maybeId,
      createdAt: instant,
    },
  ],
} as const;

export const paymentRoutes = [
  get(
    '/dues',
    listDues,
    'What is still to be paid, either way',
    list(
      { ...invoice, daysLate: number },
      { receivable: dues, payable: dues, overpaidToOperator: sums, overpaidByOperator: sums },
    ),
  ),
  get('/payments', listPayments, 'Payments; an `incoming` one was made to OST', list(payment)),
  get('/payments/{id}', getPayment, 'A payment and its history', {
    ...payment,
    history: [{ kind: text, createdAt: instant, reason: maybeText }],
  }),
  get('/interest', listInterest, 'Invoices paid late, with their interest', list(interest)),
  get('/invoices/{id}/interest', getInterest, 'The interest on one invoice', interest),
  create('/invoices/{id}/interest-claims', claimInterest, 'Claim the interest on what OST paid late', {
    invoice: { id, number: text },
  }),
];
