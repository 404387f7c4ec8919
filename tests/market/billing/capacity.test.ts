import { beforeAll, expect, it } from 'vitest';
import { downloadInvoice } from '@/lib/market/billing/download-invoice';
import { submitNeighbourInvoice } from '@/lib/market/billing/party-invoice';
import { loadFeeLines } from '@/lib/market/income/fee-lines';
import { getNeutrality } from '@/lib/market/ledger/neutrality';
import { getTrialBalance } from '@/lib/market/ledger/read-ledger';
import { importBankStatement } from '@/lib/market/payments/import-statement';
import { bankTable } from '../../support/bank';
import { invoiceMonth, SMALL_PDF } from '../../support/billing';
import { giveRights, setUpBorders } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';

const MONTH = '2026-10';
const market = useTestMarket('2026-11-11T09:00:00Z');
let borders;
let share;

async function balances() {
  const { accounts } = await getTrialBalance(market.admin, {});
  return Object.fromEntries(accounts.map(({ account, closing }) => [account, closing]));
}

beforeAll(async () => {
  const parties = 'code,name,kind,valid_from,foreign\nA,One,trader,2026-01-01,no\nF,Two,trader,2026-01-01,yes';
  await save(market.admin, 'parties', parties);
  borders = await setUpBorders(market);
  const right = { party: 'A', border: 'ME', flow: 'export', first: '2026-10-01', last: '2026-10-31' };
  await giveRights(market, { ...right, mw: 3, priceEur: '1.11' });
  await giveRights(market, { ...right, party: 'F', border: 'XK', mw: 10, priceEur: '2.00' });
  await giveRights(market, { ...right, border: 'GR', mw: 50, priceEur: '9.00', imported: true });
});

it('invoices fees in EUR, as their page shows them, and keeps them out of the balancing account', async () => {
  const documents = await invoiceMonth(market, MONTH, '97.5');
  // 1.11 × 3 × 745 = 2,480.85, with 20% on 1,240.43.
  expect(documents).toMatchObject([
    { code: 'A', currency: 'EUR', total: '2728.94', account: 'capacity:A' },
    { code: 'F', currency: 'EUR', total: '14900.00' },
    { code: 'ME', currency: 'EUR', total: '1240.42', direction: 'payable', dueOn: null },
    { code: 'XK', currency: 'EUR', total: '7450.00', direction: 'payable', dueOn: null },
  ]);
  share = documents[2];
  const fees = await loadFeeLines(market.portal.database, [MONTH]);
  expect(documents.slice(0, 2).map(({ total }) => total)).toEqual(fees.map(({ totalEur }) => totalEur));
  expect(await balances()).toEqual({
    ...{ 'capacity:A': '2728.94', 'capacity:F': '14900.00', congestion: '-8690.43', vat: '-248.09' },
    ...{ 'tso-share:ME': '0.00', 'tso-share:XK': '0.00', 'tso:ME': '-1240.42', 'tso:XK': '-7450.00' },
  });
  expect((await getNeutrality(market.admin, {})).rows).toEqual([]);

  const { bytes } = await downloadInvoice(market.admin, { id: documents[0].id, document: 'ubl', locale: 'en' });
  const taxes = [...String(Buffer.from(bytes)).matchAll(/<cbc:TaxAmount currencyID="(\w+)">([\d.]+)/g)];
  expect(taxes.map(([, currency, amount]) => `${amount} ${currency}`)).toEqual([
    ...['248.09 EUR', '248.09 EUR', '0.00 EUR'],
    '24188.78 ALL',
  ]);
});

it('pays a neighbour its share against its own invoice, which no other neighbour can send', async () => {
  const [own, other] = [await market.as('neighbour', 'ME'), await market.as('neighbour', 'XK')];
  const sent = {
    id: share.id,
    number: '7/26',
    issuedOn: '2026-11-11',
    total: '1240.42',
    name: 'a.pdf',
    bytes: SMALL_PDF,
  };
  expect((await refusalOf(submitNeighbourInvoice(other, sent))).kind).toBe('notFound');
  expect((await refusalOf(submitNeighbourInvoice(own, { ...sent, total: '1240.43' }))).codes).toEqual([
    'billing.refusal.amount',
  ]);
  expect(await submitNeighbourInvoice(own, sent)).toEqual({ dueOn: '2026-11-17' });
  for (const document of ['pdf', 'ubl']) {
    expect((await downloadInvoice(own, { id: share.id, document, locale: 'en' })).bytes.length).toBeGreaterThan(1000);
    expect((await refusalOf(downloadInvoice(other, { id: share.id, document, locale: 'en' }))).kind).toBe('notFound');
  }
  const bytes = Buffer.from(bankTable([['2026-11-11', '-1240.42', share.number]], 'EUR'));
  await importBankStatement(market.admin, { name: 'bank.csv', bytes });
  expect(await balances()).toMatchObject({ 'tso:ME': '0.00', bank: '-1240.42' });
});

it('credits a refund that comes after the invoice', async () => {
  const { id: partyId } = await market.db.party.findUniqueOrThrow({ where: { code: 'A' } });
  const [start, end] = [new Date('2026-10-10T10:00Z'), new Date('2026-10-10T14:00Z')];
  const right = { partyId, borderId: borders.ME, flow: 'export', horizon: 'monthly', reference: 'M', imported: false };
  await market.db.rightCredit.create({
    data: { ...right, kind: 'curtailment', start, end, mw: 2, priceEur: '1.11', createdAt: end },
  });
  // 8.88, with 20% on half of it.
  expect(await invoiceMonth(market, MONTH)).toMatchObject([
    { kind: 'credit_note', direction: 'payable', total: '9.77' },
    { code: 'ME', kind: 'credit_note', direction: 'receivable', total: '4.44' },
  ]);
});
