import { beforeAll, expect, it } from 'vitest';
import { clearDocuments } from '@/lib/market/billing/clear-documents';
import { downloadInvoice } from '@/lib/market/billing/download-invoice';
import { issueDocument } from '@/lib/market/billing/issue-document';
import { issueInterest } from '@/lib/market/billing/issue-interest';
import { setSellerDetails } from '@/lib/market/billing/seller';
import { loadSides } from '@/lib/market/billing/sides';
import { checkLedger } from '@/lib/market/ledger/check-ledger';
import { post } from '@/lib/market/ledger/post';
import { readLedgerFeed } from '@/lib/market/ledger/read-ledger';
import { verifyMarket } from '@/lib/market/oversight/verify-market';
import { SELLER } from '../../support/billing';
import { refusalOf, useTestMarket } from '../../support/market';

const market = useTestMarket('2026-12-14T09:00:00Z');
let draft;

const inBooks = (work, today = '2026-12-14') =>
  market.portal.database.transaction((connection) => work({ ...connection, today, now: new Date(), actorName: null }));
const leg = (account, amount, currency = 'ALL') => ({ account, currency, amount });
const payment = (...legs) => ({ kind: 'payment', day: '2026-12-14', reference: 'x', legs });

beforeAll(async () => {
  await setSellerDetails(market.admin, SELLER);
  const party = { code: 'A', name: 'Made-up', kind: 'trader', validFrom: new Date('2026-01-01') };
  const counterparty = { partyId: (await market.db.party.create({ data: party })).id };
  const line = { item: 'x', eur: '1.00', taxed: true, account: 'balancing', net: '100.00', vat: '20.00' };
  draft = {
    ...{ kind: 'invoice', seller: 'operator', source: 'imbalance', month: '2026-11', counterparty, account: 'brp:A' },
    ...{ currency: 'ALL', eurAll: '100', vatPercent: '20', dueOn: '2026-12-18', precedingId: null, lines: [line] },
    sides: await loadSides(market.db, counterparty, 'ALL'),
  };
});

it('numbers without gaps while many issue at once and some roll back, and starts again each year', async () => {
  const issue = (fails) => async (context) => {
    await issueDocument(context, draft);
    if (fails) throw new Error('rolled back');
  };
  await Promise.allSettled(Array.from({ length: 15 }, (_, index) => inBooks(issue(index % 3 === 1))));
  const issued = await market.db.invoice.findMany({ orderBy: { transactionId: 'asc' } });
  expect(issued.map(({ sequence }) => sequence)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  expect((await inBooks((context) => issueDocument(context, draft), '2027-01-04')).number).toBe('FT-2027-000001');
});

it('refuses, in the database, a number that skips one', async () => {
  const skipping = inBooks(async (context) => {
    const transactionId = await post(context, payment(leg('bank', '1'), leg('unmatched', '-1')));
    const last = await context.db.invoice.findFirstOrThrow({ where: { sequence: 10 }, omit: { id: true } });
    await context.db.invoice.create({ data: { ...last, sequence: 12, number: 'FT-2026-000012', transactionId } });
  });
  await expect(skipping).rejects.toThrow('leaves a gap');
});

it.each([
  ['that is a cent out', [leg('bank', '1.00'), leg('unmatched', '-0.99')]],
  ['that balances only across currencies', [leg('bank', '1.00', 'EUR'), leg('unmatched', '-1.00')]],
])('refuses, in the database, a transaction %s', async (_, legs) => {
  await expect(inBooks((context) => post(context, payment(...legs)))).rejects.toThrow('does not balance');
});

it('refuses, in the database, to add to, change or remove what is posted', async () => {
  const { transactionId } = await market.db.invoice.findFirstOrThrow();
  const pair = `INSERT INTO "LedgerEntry" ("transactionId", "account", "currency", "amount")
    VALUES ($1, 'bank', 'ALL', 5), ($1, 'vat', 'ALL', -5)`;
  await expect(market.sql.query(pair, [transactionId])).rejects.toThrow('does not balance');
  for (const name of ['Invoice', 'LedgerEntry', 'LedgerTransaction', 'Clearing', 'Netting', 'PartyInvoice']) {
    await expect(market.sql.query(`DELETE FROM "${name}"`)).rejects.toThrow('never changes');
    await expect(market.sql.query(`UPDATE "${name}" SET "id" = "id"`)).rejects.toThrow('never changes');
  }
});

it('clears no more than is open', async () => {
  const { id: invoiceId, transactionId } = await market.db.invoice.findFirstOrThrow();
  const pay = (amount) =>
    inBooks((context) => clearDocuments(context, payment(leg('bank', amount)), [{ invoiceId, amount }]));
  await pay('100.00');
  expect((await refusalOf(pay('20.01'))).codes).toEqual(['billing.refusal.beyondOpen']);
  expect((await refusalOf(pay('-100.01'))).codes).toEqual(['billing.refusal.beyondOpen']);
  const direct = market.db.clearing.create({ data: { invoiceId, transactionId, amount: '20.01' } });
  await expect(direct).rejects.toThrow('beyond its total');
});

it('pages the feed by whole transactions', async () => {
  await inBooks(async (context) => {
    for (let count = 0; count < 195; count++) await post(context, payment(leg('bank', '1'), leg('unmatched', '-1')));
  });
  const first = await readLedgerFeed(market.admin, {});
  const second = await readLedgerFeed(market.admin, { after: first.nextAfter });
  expect([first.transactions.length, second.transactions.length, second.nextAfter]).toEqual([200, 7, null]);
});

it('finds what was altered behind the guards', async () => {
  expect(await checkLedger(market.portal.database)).toEqual({ findings: [], transactions: 207 });
  const { transactionId } = await market.db.invoice.findUniqueOrThrow({ where: { number: 'FT-2026-000003' } });
  await inBooks(({ sql }) =>
    sql.query(`SET LOCAL session_replication_role = replica;
      UPDATE "LedgerEntry" SET "amount" = 119 WHERE "transactionId" = ${transactionId} AND "account" = 'brp:A';
      UPDATE "Invoice" SET "sequence" = 11 WHERE "sequence" = 10;
      UPDATE "Invoice" SET "eurAll" = 101 WHERE "year" = 2027`),
  );
  expect((await verifyMarket(market.portal)).findings).toEqual([
    `Ledger transaction ${transactionId} does not balance.`,
    'The account brp:A stands at 1219.00 ALL, but its open documents come to 1220.00.',
    'The numbers of series FT have a gap in 2026.',
    'The document FT-2026-000003 no longer agrees with its lines or its posting.',
    'The document FT-2027-000001 no longer agrees with its lines or its posting.',
  ]);
});

it('writes interest as an invoice, and interest that is given back as a credit note', async () => {
  const late = await market.db.invoice.findFirstOrThrow();
  const text = { code: 'billing.kind.interest' };
  for (const [amount, code] of [
    ['6.00', 'InvoiceTypeCode>380'],
    ['-6.00', 'CreditNoteTypeCode>381'],
  ]) {
    const { id } = await inBooks((context) => issueInterest(context, late.id, [{ text, amount }]));
    const { bytes } = await downloadInvoice(market.admin, { id, document: 'ubl', locale: 'en' });
    expect(Buffer.from(bytes).toString()).toMatch(new RegExp(`${code}<.*PayableAmount currencyID="ALL">6.00<`, 's'));
  }
});
