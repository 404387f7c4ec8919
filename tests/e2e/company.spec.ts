import { expect, test } from '@playwright/test';
import { sharedDemo } from '../support/demo-server';
import { downloadFrom, figure, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';

const signInAs = (page, email) => signIn(page, sharedDemo().url, { email, password: 'demo-password' });
const open = (page, path) => page.goto(path, { waitUntil: 'networkidle' });

async function answer(page, trigger, fields, submit = trigger) {
  await press(page, trigger);
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label, { exact: true }).fill(value);
  await press(dialog, submit);
  await expect(dialog).toBeHidden();
}

test('a company’s new bank account waits for OST, and it hears of a suspension in its inbox and by mail', async ({
  page,
  browser,
}) => {
  const staff = await (await browser.newContext()).newPage();
  await signInAs(staff, 'market@ost.example');
  await signInAs(page, 'admin@flocka.example');

  await open(page, '/inbox');
  await page.getByLabel('Language of your mail').selectOption('English');
  await press(page, 'Save');
  await expect(page.getByText('Saved.')).toBeVisible();

  const iban = 'AL47212110090000000235698741';
  const account = page.locator('section', { has: page.getByRole('heading', { name: 'Bank account' }) });
  await open(page, '/portal/company');
  const bank = { Bank: 'Made-up Bank', IBAN: iban, 'BIC (SWIFT)': 'ABCDALTR' };
  await answer(
    page,
    'Ask to change it',
    { ...bank, Reason: 'A new bank', 'Your password': 'demo-password' },
    'Send the request',
  );
  await expect(page.getByText('Waiting for OST')).toBeVisible();
  await expect(account).not.toContainText(iban);
  await expectAccessible(page);

  await open(staff, '/operator/standing');
  await expectAccessible(staff);
  await staff.getByRole('link', { name: 'FLOCKA' }).click();
  await staff.waitForURL('**/parties/*');
  await answer(staff, 'Approve', { 'How you checked it': 'By telephone' });
  await answer(staff, 'Suspend', { Reason: 'No guarantee' });
  await expect(staff.getByText(/^Suspended since/)).toBeVisible();

  await page.reload();
  await page.getByRole('link', { name: /^Notices, \d+ unread$/ }).click();
  await expect(page.getByText('OST approved your new bank account')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: /OST has suspended your company/ }).click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('No guarantee');
  await expect(account).toContainText(iban);
  await answer(staff, 'Lift the suspension', { Reason: 'Guarantee received' });

  await open(page, '/inbox');
  await press(page, 'Mark all as read');
  await expect(page.getByRole('link', { name: 'Notices', exact: true })).toBeVisible();
  await page.goto('/demo-mail?to=admin@flocka.example');
  await expect(page.getByRole('article').first()).toContainText('OST has lifted your company’s suspension');
});

test('staff report the year’s congestion income and record its use, in Albanian', async ({ page }) => {
  await signInAs(page, 'settlement@ost.example');
  await press(page, 'Shqip');
  await expect(page.locator('html')).toHaveAttribute('lang', 'sq');
  await open(page, '/operator/income');
  await expectAccessible(page);
  const cents = async (label) =>
    Number((await figure(page, label).innerText()).replace('−', '-').replace(/[^\d-]/g, ''));
  const before = await cents('Ende të ruajtura');
  await press(page, 'Regjistro një përdorim');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Dita').fill(`${(await page.locator('h1').innerText()).slice(-4)}-01-01`);
  await dialog.getByLabel('Qëllimi').selectOption('investment');
  await dialog.getByLabel('Punimi').fill('Studim');
  await dialog.getByLabel('Shuma').fill('100,25');
  await press(dialog, 'Ruaj');
  await expect.poll(() => cents('Ende të ruajtura')).toBe(before - 10025);
  expect((await downloadFrom(page, 'PDF')).bytes.subarray(0, 4).toString()).toBe('%PDF');

  await page.locator('#parties td a').first().click();
  await expect(page.getByRole('table', { name: 'Sipas ankandit' })).toContainText('Kapacitet i fituar');
  await expectAccessible(page);
  expect((await downloadFrom(page, 'CSV')).bytes.toString()).toContain(',fee,');
});
