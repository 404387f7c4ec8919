import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { codeOf } from '../support/authenticator';
import { sharedDemo } from '../support/demo-server';
import { enrolApp, expectAccessible, signIn } from '../support/pages';

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const heading = (page) => page.getByRole('heading', { level: 1 });
const account = (email) => sharedDemo().accounts.find((each) => each.email === email);

async function setPasswordFromMail(page, { email, password }, title) {
  await page.goto(`${sharedDemo().url}/demo-mail?to=${email}`);
  const mail = page.getByRole('article').first();
  await expect(mail).toContainText(title);
  await mail.getByRole('link', { name: 'Open the link' }).click();
  await page.locator('[name=password]').fill(password);
  await page.locator('[name=repeat]').fill(password);
  await press(page, 'Save and sign in');
}

test('a colleague is invited, adds an app, loses the password, and is at last disabled', async ({ page, browser }) => {
  const { url } = sharedDemo();
  const colleague = { email: `tregtar.${Date.now()}@kandili.example`, password: 'tre lumenj dhe një liqen' };
  const dialog = page.getByRole('dialog');
  await signIn(page, url, account('admin@kandili.example'));
  await page.goto('/portal/users');
  await press(page, 'Invite a user');
  await dialog.getByLabel('Full name').fill('Ana Prova');
  await dialog.getByLabel('E-mail address').fill(colleague.email);
  await dialog.getByLabel('Role').selectOption('Trader');
  await press(dialog, 'Send the invitation');
  const row = page.getByRole('row').filter({ hasText: colleague.email });
  await expect(row).toContainText('Invited');
  await expectAccessible(page);

  const office = await (await browser.newContext({ locale: 'en' })).newPage();
  await setPasswordFromMail(office, colleague, 'Your invitation');
  await office.waitForURL('**/portal');
  expect((await office.goto(`${url}/portal/users`)).status()).toBe(403);
  await office.goto(`${url}/account`);
  await office.getByRole('link', { name: 'Set up two-step sign-in' }).click();
  await expect(office.getByRole('img', { name: 'QR code of the key' })).toBeVisible();
  await expectAccessible(office);
  const { secret, recoveryCodes, leave } = await enrolApp(office, colleague.password);
  const [file] = await Promise.all([
    office.waitForEvent('download'),
    office.getByRole('link', { name: 'Download' }).click(),
  ]);
  expect(
    readFileSync(await file.path(), 'utf8')
      .trim()
      .split('\n'),
  ).toEqual(recoveryCodes);
  await leave();
  await office.waitForURL('**/account');

  const home = await (await browser.newContext({ locale: 'en' })).newPage();
  await home.goto(`${url}/sign-in`);
  await home.getByRole('link', { name: 'Lost your password?' }).click();
  await expect(heading(home)).toHaveText('Lost password');
  await home.getByLabel('E-mail address').fill(colleague.email);
  await press(home, 'Mail me a link');
  await expect(home.getByText('If this address has an account')).toBeVisible();
  await expectAccessible(home);
  colleague.password = 'katër male dhe një det';
  await setPasswordFromMail(home, colleague, 'Choose a new password');
  await expect(heading(home)).toHaveText('Two-step sign-in');
  await home.goto(`${url}/portal`);
  await home.getByLabel('Code from your app').fill('not a code');
  await press(home, 'Sign in');
  await expect(home.getByText('This code is wrong or has been used.')).toBeVisible();
  await expectAccessible(home);
  await home.getByLabel('Code from your app').fill(recoveryCodes[0]);
  await press(home, 'Sign in');
  await home.waitForURL('**/portal');

  await signIn(office, url, { ...colleague, code: codeOf(secret, 1) });
  await office.goto(`${url}/account`);
  await expect(office.locator('main')).toContainText('Recovery codes left9');
  await expectAccessible(office);
  await press(office.getByRole('table', { name: 'Sign-ins' }), 'End');
  await expect(office.getByRole('button', { name: 'End', exact: true })).toHaveCount(0);
  await home.reload();
  await expect(home).toHaveURL(/\/sign-in$/);

  await row.getByRole('link').click();
  await press(page, 'Disable');
  await dialog.getByLabel('Reason').fill('Left the company');
  await press(dialog, 'Disable');
  await expect(page.getByRole('button', { name: 'Enable' })).toBeVisible();
  await expectAccessible(page);
  await office.reload();
  await expect(office).toHaveURL(/\/sign-in$/);
  await Promise.all([office.context().close(), home.context().close()]);
});

test('a party delegates its bidding, the other gives it up, and the audit trail names both', async ({ page }) => {
  const { url } = sharedDemo();
  const dialog = page.getByRole('dialog');
  await signIn(page, url, account('admin@flocka.example'));
  await page.goto('/portal/delegations');
  await press(page, 'New delegation');
  await dialog.getByLabel('Party that will act for you').selectOption('KANDILI');
  await dialog.getByLabel('Work').selectOption('Bidding');
  await dialog.getByLabel('Until').fill('2020-01-01');
  await press(dialog, 'Delegate');
  await expect(dialog.getByText('The last day is before the first.')).toBeVisible();
  await expectAccessible(page);
  await dialog.getByLabel('Until').fill('2099-01-01');
  await press(dialog, 'Delegate');
  await expect(page.getByRole('row', { name: /KANDILI.*Bidding.*In force/ })).toBeVisible();

  await signIn(page, url, account('admin@kandili.example'));
  await page.goto('/portal/delegations');
  const row = page.getByRole('row', { name: /FLOCKA.*In force/ });
  await expect(row.getByRole('link', { name: 'Bid' })).toHaveAttribute('href', '/portal/auctions?for=FLOCKA');
  await press(row, 'End');
  await press(dialog, 'End the delegation');
  await expect(row).toHaveCount(0);
  await expectAccessible(page);
  await page.goto('/demo-mail?to=admin@flocka.example');
  await expect(page.getByRole('article').first()).toContainText(/Kandili Magjik.*(no longer bid|ofertojë më)/);

  await signIn(page, url, account('analyst@regulator.example'));
  await page.goto('/regulator/audit?action=revokeDelegation');
  await expect(page.locator('tbody tr').first()).toContainText(/Ilir Fabula.*FLOCKA → KANDILI.*Bidding/);
});
