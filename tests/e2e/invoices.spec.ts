import { expect, test } from '@playwright/test';
import { extractText } from 'unpdf';
import { confirmStep, fillOwnInvoice, openDialog } from '../support/billing-desk';
import { sharedDemo } from '../support/demo-server';
import { downloadFrom, figure, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';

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
