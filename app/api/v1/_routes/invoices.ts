import { readAttachment } from '@/app/_registrations/read-attachment';
import { downloadInvoice, downloadNetting } from '@/lib/market/billing/download-invoice';
import { recordOwnNivf } from '@/lib/market/billing/fiscal-code';
import { requestNetting, withdrawNetting } from '@/lib/market/billing/netting';
import { submitPartyInvoice } from '@/lib/market/billing/party-invoice';
import { getInvoice, listInvoices } from '@/lib/market/billing/read-invoices';
import { getNetting, listNettings } from '@/lib/market/billing/read-netting';
import { getAccountStatement } from '@/lib/market/ledger/account-statement';
import { downloadAccountStatement } from '@/lib/market/ledger/download-ledger';
import { create, file, files, get, put, remove } from '../_table/declare';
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
  month,
  named,
  number,
  oneOf,
  text,
  words,
} from '../_table/shapes';

export const currency = oneOf('ALL', 'EUR');
const direction = oneOf('receivable', 'payable');

/** `direction` is OST's: it is owed what is `receivable`. */
export const invoice = {
  id,
  number: text,
  kind: oneOf('invoice', 'credit_note', 'debit_note', 'interest', 'internal'),
  seller: oneOf('operator', 'counterparty'),
  direction,
  source: text,
  month,
  ...named,
  issuedOn: day,
  dueOn: maybeDay,
  currency,
  net: number,
  total: number,
  open: number,
  awaited: flag,
  ownNumber: maybeText,
  clearings: [{ kind: text, day, reference: text, amount: number }],
} as const;
const listed = { ...invoice, status: oneOf('awaited', 'open', 'partly', 'overdue', 'settled', 'internal') };
const side = { name: text, nipt: maybeText, address: maybeText, bankName: maybeText, iban: maybeText, bic: maybeText };
const balance = { receivable: number, payable: number, net: number };
const netting = { id, number: text, issuedOn: day, ...balance };

export const invoiceRoutes = [
  get(
    '/invoices',
    listInvoices,
    'Invoices and notes; OST is owed what is `receivable`',
    list(listed, { balances: [{ direction, currency, open: number, count: number }] }),
  ),
  get('/invoices/{id}', getInvoice, 'An invoice with its lines', {
    ...listed,
    nivf: maybeText,
    eurAll: maybeNumber,
    vatPercent: number,
    vat: number,
    sides: { operator: side, counterparty: side },
    lines: [{ item: text, text: words, eur: maybeNumber, net: number, vat: number }],
    precedingId: maybeId,
    following: [{ id, number: text }],
    nettings: [{ id, number: text }],
  }),
  ...files('/invoices/{id}', downloadInvoice, 'document', {
    pdf: 'The invoice as a PDF',
    ubl: 'The invoice as UBL 2.1',
    original: 'The party’s own invoice, as it was sent',
  }),
  put(
    '/invoices/{id}/original',
    submitPartyInvoice,
    'Send your own invoice for an amount that OST owes',
    { dueOn: day },
    { file: ({ request }) => readAttachment(request) },
  ),
  put('/invoices/{id}/nivf', recordOwnNivf, 'Record the fiscal code of your own invoice'),

  get(
    '/nettings',
    listNettings,
    'Netting statements, and requests that wait',
    list(netting, { requests: [{ id, party: named, requestedAt: instant, ...balance, possible: flag }] }),
  ),
  get('/nettings/{id}', getNetting, 'A netting statement', {
    ...netting,
    dueOn: maybeDay,
    lines: [{ id, number: text, direction, open: number, left: number }],
  }),
  file('/nettings/{id}/pdf', downloadNetting, 'A netting statement as a PDF'),
  create('/netting-requests', requestNetting, 'Ask for your open invoices to be netted', { id }),
  remove('/netting-requests/{id}', withdrawNetting, 'Withdraw a request for netting'),

  get('/account-statement', getAccountStatement, 'Your account with OST between two days', {
    from: day,
    to: day,
    sections: [
      {
        currency,
        opening: number,
        closing: number,
        entries: [{ transaction: number, day, kind: text, reference: text, amount: number, balance: number }],
      },
    ],
  }),
  ...files('/account-statement', downloadAccountStatement, 'format', {
    pdf: 'The statement of account as a PDF',
    csv: 'The statement of account as CSV',
  }),
];
