import { expect, test } from '@playwright/test';
import { extractText } from 'unpdf';
import { daysOf } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { actorOfToken } from '@/lib/market/access/actors';
import { setSellerDetails } from '@/lib/market/billing/seller';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { enterRate } from '@/lib/market/registers/rates';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { requestRun } from '@/lib/market/settlement/request-run';
import { requestSave } from '@/lib/market/uploads/decide-upload';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { runningDatabaseUrl } from '@/lib/platform/database/embedded/start-embedded-postgres';
import { SELLER } from '../support/billing';
import { confirmStep, fillOwnInvoice, openDialog } from '../support/billing-desk';
import { sharedDemo, startDemo } from '../support/demo-server';
import { downloadFrom, figure, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';
import { METER, POSITIONS, table } from '../support/small-market-files';

const accountOf = (role, place = 0) => sharedDemo().accounts.filter((each) => each.role === role)[place];
const as = ({ token }) => ({ headers: { authorization: `Bearer ${token}` } });
const heading = (page) => page.getByRole('heading', { level: 1 });

async function pdfOn(page) {
  const { bytes } = await downloadFrom(page, 'PDF');
  return (await extractText(new Uint8Array(bytes), { mergePages: true })).text;
}

test('a party invoices its credit, asks for netting and reads its account', async ({ page }) => {
  await signIn(page, sharedDemo().url, accountOf('participant', 1));
  await page
    .getByRole('link', { name: /Send OST your invoice for/ })
    .first()
    .click();
  await expect(heading(page)).toContainText('Figures for an invoice');
  await expectAccessible(page);
  const total = (await figure(page, 'You receive').innerText()).replace(/[^\d.]/g, '');

  await fillOwnInvoice(page, '77/A', '1');
  await expect(page.getByText(/^The total must be .* This one differs by/)).toBeVisible();
  await expect(page.locator('[name=number]')).toHaveValue('77/A');
  await fillOwnInvoice(page, '77/A', total);
  await expect(figure(page, 'Invoice number')).toContainText('77/A');
  expect((await downloadFrom(page, 'Download')).name).toBe('fatura.pdf');
  expect((await downloadFrom(page, 'UBL')).bytes.toString()).toContain(`<cbc:PayableAmount currencyID="ALL">${total}<`);
  await page.getByRole('link', { name: 'How it was calculated' }).click();
  await expect(heading(page)).toContainText('Imbalance statement');

  await page.goto('/portal/invoices/netting');
  await confirmStep(page, 'Ask for netting');
  await press(page, 'Withdraw the request');
  await expect(page.getByRole('button', { name: 'Ask for netting' })).toBeVisible();

  await page.goto('/portal/ledger');
  await press(page, 'Shqip');
  await expect(heading(page)).toHaveText('Gjendja e llogarisë');
  await expectAccessible(page);
  expect(await pdfOn(page)).toMatch(/Notë (debiti|krediti)/);
  await press(page, 'English');
  await expect(heading(page)).toHaveText('Account statement');
});

test('staff record a NIVF, and follow the invoice into the ledger and the year’s result', async ({ page }) => {
  const nivf = '0f8fad5b-d9cb-469f-a165-70867728950e';
  await signIn(page, sharedDemo().url, accountOf('operator'));
  await page.goto('/operator/invoices?status=unregistered&source=imbalance');
  await expectAccessible(page);
  await page.getByRole('table', { name: 'Invoices' }).getByRole('link', { name: /^FT-/ }).first().click();
  const dialog = await openDialog(page, 'Record the NIVF');
  await dialog.getByLabel('NIVF').fill(nivf);
  await press(dialog, 'Save');
  await expect(figure(page, 'NIVF')).toHaveText(nivf);
  expect(await pdfOn(page)).toContain(nivf);

  await page.getByRole('link', { name: 'Journal' }).click();
  await expect(page.getByRole('table', { name: 'Journal' })).toContainText('Common balancing account');
  await expectAccessible(page);
  expect((await downloadFrom(page, 'Export, XLSX')).bytes.subarray(0, 2).toString()).toBe('PK');
  await page.getByRole('main').getByRole('link', { name: 'Neutrality' }).click();
  await expect(heading(page)).toContainText('Neutrality report');
  const receipts = (await figure(page, 'Receipts').innerText()).replace(/\sALL/, '');
  expect(await pdfOn(page)).toContain(receipts);
});

test('the ledger route gives balanced transactions to staff and the regulator alone', async ({ request }) => {
  const sums = new Map();
  for (let path = '/api/v1/ledger'; path;) {
    const { items, next } = await (await request.get(path, as(accountOf('regulator')))).json();
    for (const { transaction, currency, amount } of items) {
      const key = `${transaction} ${currency}`;
      sums.set(key, (sums.get(key) ?? 0n) + BigInt(amount.replace('.', '')));
    }
    path = next;
  }
  expect(sums.size).toBeGreaterThan(40);
  expect(new Set(sums.values())).toEqual(new Set([0n]));
  expect((await request.get('/api/v1/ledger?after=x', as(accountOf('participant')))).status()).toBe(403);
  expect((await request.get('/api/v1/ledger?after=x', as(accountOf('operator')))).status()).toBe(400);
});

/** A provider that is always 2 MWh over its nomination, also in the hour in which it is ordered down. */
async function publishInterimMonth(admin, month) {
  const { db } = admin.portal.database;
  const days = daysOf(month);
  async function reach(records, id, status) {
    await runQueuedJobs(admin.portal);
    await expect.poll(async () => (await records.findUnique({ where: { id } })).status).toBe(status);
  }
  const files = {
    parties: 'code,name,kind,provider,valid_from\nHYDRO,Made-up Hydro,generator,yes,2021-01-01',
    points: 'point,direction,party,valid_from\nH1,generation,HYDRO,2021-01-01',
    prices: table('eur_mwh', days, () => ['100']),
    ace: table('ace_mw', days, () => ['-5']),
    meter: table(METER, days, () => ['H1,102,0']),
    positions: table(POSITIONS, days, () => ['HYDRO,,0,100']),
    orders: table('party,up_mwh,down_mwh', days, (start) => [`HYDRO,0,${start.includes('-04T11') ? 3 : 0}`]),
  };
  for (const [kind, text] of Object.entries(files)) {
    const source = kind === 'prices' ? 'HUPX' : null;
    const { id } = await receiveUpload(admin, { kind, source, name: `${kind}.csv`, bytes: Buffer.from(text) });
    await reach(db.upload, id, 'ready');
    await requestSave(admin, { id });
    await reach(db.upload, id, 'saved');
  }
  const { id } = await requestRun(admin, { month });
  await reach(db.run, id, 'calculated');
  await publishRun(admin, { id });
}

test('a missing rate blocks invoicing, and service against the order waits for approval', async ({ page }) => {
  const demo = await startDemo({ empty: true });
  const portal = await openPortal(runningDatabaseUrl(demo.dataDir));
  try {
    const admin = { portal, actor: await actorOfToken(portal, demo.accounts[0].token) };
    const today = dayAt((await portal.clock.now()).getTime());
    await setParameter(admin, { name: 'second_approval', value: 'no', validFrom: today, basis: 'A small desk' });
    await setSellerDetails(admin, SELLER);
    await publishInterimMonth(admin, '2021-02');

    await signIn(page, demo.url, demo.accounts[0]);
    await page.getByRole('link', { name: /^Invoice February 2021/ }).click();
    await expect(page.getByText(/EUR\/ALL rate for \d+ \w+ \d{4} is missing/)).toBeVisible();
    await expect(page.getByRole('button', { name: 'Issue invoices' })).toHaveCount(0);
    await expectAccessible(page);
    await enterRate(admin, { day: today, eurAll: '100' });

    const drafts = page.getByRole('table', { name: 'Still to invoice' });
    await expect(drafts).not.toContainText('Balancing services');
    const dialog = await openDialog(page, 'Decide');
    await dialog.getByLabel('Decision').selectOption('Invoice it');
    await dialog.getByLabel('Reason').fill('The order was reversed by telephone');
    await press(dialog, 'Save');
    // 2 MWh at 1.2 × 100 EUR, at 100 ALL and with 20% VAT.
    await expect(drafts.getByRole('row', { name: /Balancing services/ })).toContainText('28,800.00');
    await confirmStep(page, 'Issue invoices', 'Issue for good');
    await expect(page.getByRole('link', { name: '2 documents' })).toBeVisible();
  } finally {
    await closePortal(portal);
    await demo.stop();
  }
});
