import { beforeAll, expect, it } from 'vitest';
import { downloadInvoice } from '@/lib/market/billing/download-invoice';
import { loadFeeLines } from '@/lib/market/income/fee-lines';
import { getNeutrality } from '@/lib/market/ledger/neutrality';
import { getTrialBalance } from '@/lib/market/ledger/read-ledger';
import { invoiceMonth } from '../../support/billing';
import { giveRights, setUpBorders } from '../../support/borders';
import { useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';

const MONTH = '2026-10';
const market = useTestMarket('2026-11-11T09:00:00Z');
let borders;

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
  ]);
  const fees = await loadFeeLines(market.portal.database, [MONTH]);
  expect(documents.map(({ total }) => total)).toEqual(fees.map(({ totalEur }) => totalEur));
  const { accounts } = await getTrialBalance(market.admin, {});
  expect(Object.fromEntries(accounts.map(({ account, closing }) => [account, closing]))).toEqual({
    ...{ 'capacity:A': '2728.94', 'capacity:F': '14900.00', congestion: '-8690.43', vat: '-248.09' },
    ...{ 'tso-share:ME': '-1240.42', 'tso-share:XK': '-7450.00' },
  });
  expect((await getNeutrality(market.admin, {})).rows).toEqual([]);

  const { bytes } = await downloadInvoice(market.admin, { id: documents[0].id, document: 'ubl', locale: 'en' });
  const taxes = [...String(Buffer.from(bytes)).matchAll(/<cbc:TaxAmount currencyID="(\w+)">([\d.]+)/g)];
  expect(taxes.map(([, currency, amount]) => `${amount} ${currency}`)).toEqual([
    ...['248.09 EUR', '248.09 EUR', '0.00 EUR'],
    '24188.78 ALL',
  ]);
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
  ]);
});
