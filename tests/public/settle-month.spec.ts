import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { extractText } from 'unpdf';
import { startDemo } from '../support/demo-server';
import {
  admitUser,
  downloadFrom,
  press,
  publishRun,
  runAndReview,
  saveUpload,
  upload,
  uploadAndSave,
} from '../support/desk';
import { signIn } from '../support/pages';

const read = (...path) => readFileSync(join(process.env.PUBLIC_DATA_DIR, ...path));
const readCase = (name) => read('..', 'cases', 'imbalance', 'public-albania-2024-09', name);

/** Only the trades: the metering must come from OST's own file. */
function tradesOfCase() {
  const rows = readCase('positions.csv')
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const places = ['start', 'party', 'bought_mwh', 'sold_mwh'].map((heading) => rows[0].indexOf(heading));
  return rows.map((row) => places.map((place) => row[place]).join(',')).join('\n');
}

let demo;
test.beforeAll(async () => void (demo = await startDemo({ empty: true })));
test.afterAll(() => demo.stop());

test('September 2024, from OST’s open data and HUPX’s prices, reaches the case’s totals', async ({ page }) => {
  const { url } = demo;
  const operator = demo.accounts.find(({ role }) => role === 'operator');
  await signIn(page, url, operator);
  await uploadAndSave(
    page,
    url,
    'parties',
    'code,name,kind,valid_from\nGENERATION,All generation,generator,2024-09-01\nSUPPLY,All supply,supplier,2024-09-01',
  );
  await uploadAndSave(
    page,
    url,
    'points',
    'point,direction,party,valid_from\nPLANTS,generation,GENERATION,2024-09-01\nLOAD,consumption,SUPPLY,2024-09-01',
  );

  await page.goto(`${url}/operator/parameters/rules`, { waitUntil: 'networkidle' });
  await press(page, 'Enter a new value');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Value').selectOption('Interim rules');
  await dialog.locator('[name=validFrom]').fill('2024-09-01');
  await dialog.locator('[name=validTo]').fill('2024-09-30');
  await dialog.locator('[name=basis]').fill('A trial on real input');
  await press(dialog, 'Save');
  await expect(dialog).toHaveCount(0);

  await uploadAndSave(page, url, 'prices', read('prices', 'hu-2024-entsoe.csv'), { source: 'HUPX' });
  await uploadAndSave(page, url, 'positions', tradesOfCase());

  const openData = read('system', 'ost-open-data-2024-09.csv');
  await upload(page, url, 'ace', openData);
  await expect(page.getByLabel('ACE (MW)', { exact: true })).toHaveValue('AGC Integral of ACE');
  await saveUpload(page);

  await upload(page, url, 'meter', openData);
  await page.getByText('The file has a column for each point or party').click();
  for (const [column, point, holds] of [
    ['Prodhimi Total', 'PLANTS', 'Injection (MWh)'],
    ['Ngarkesa Totale', 'LOAD', 'Withdrawal (MWh)'],
  ]) {
    await page.getByLabel(`${column}: code`).fill(point);
    await page.getByLabel(`${column}: holds`).selectOption(holds);
  }
  await press(page, 'Read it this way');
  await saveUpload(page);

  await runAndReview(page, url, '2024-09');
  await publishRun(page);

  const { accounts } = JSON.parse(readCase('expected.json').toString());
  const listed = await page.request.get(`${url}/api/v1/statements`, {
    headers: { authorization: `Bearer ${operator.token}` },
  });
  expect((await listed.json()).items).toMatchObject(accounts);

  const supplier = await admitUser(page, url, 'All supply', 'viewer@supply.example');
  await supplier.getByRole('link', { name: 'September 2024', exact: true }).click();
  const { text } = await extractText(new Uint8Array((await downloadFrom(supplier, 'PDF')).bytes));
  expect(text[0].replaceAll(',', '')).toContain(accounts.find(({ account }) => account === 'SUPPLY').debit_eur);

  const generator = await admitUser(page, url, 'All generation', 'viewer@generation.example');
  expect((await generator.goto(supplier.url())).status()).toBe(404);
});
