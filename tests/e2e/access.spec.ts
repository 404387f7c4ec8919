import { expect, test } from '@playwright/test';
import { runCommand, sharedDemo, startServe, VIOLATION } from '../support/demo-server';
import { enrolApp, expectAccessible, giveCode, signIn } from '../support/pages';

const ADMINISTRATOR = { email: 'arta.kola@example.test', password: 'tre lumenj dhe një liqen' };
const OFFICER = { email: 'ilir.duka@example.test', password: 'katër male dhe një det' };

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const heading = (page) => page.getByRole('heading', { level: 1 });

async function choosePassword(page, password, repeat = password) {
  await page.locator('[name=password]').fill(password);
  await page.locator('[name=repeat]').fill(repeat);
  await page.locator('form:has([name=repeat]) [type=submit]').click();
}

/** Reads what a dialog shows once, and closes it. */
async function takeSecret(page) {
  const secret = await page.getByRole('dialog').locator('code').innerText();
  await expectAccessible(page);
  await press(page.getByRole('dialog'), 'Close');
  await expect(page.getByText(secret)).toHaveCount(0);
  return secret;
}

/** Staff of a real market set up an app before they see anything else. */
async function enrol(page, password) {
  const { recoveryCodes, leave } = await enrolApp(page, password);
  await leave();
  await page.waitForURL('**/operator');
  return recoveryCodes;
}

test.describe.serial('a new market', () => {
  let server;
  let recoveryCodes;
  const administrator = () => ({ ...ADMINISTRATOR, code: recoveryCodes.pop() });
  test.beforeAll(async () => void (server = await startServe()));
  test.afterAll(() => server.stop());

  test('gets its first administrator through a link that works once', async ({ page }) => {
    await page.goto(server.firstAdministratorUrl);
    await page.getByLabel('Full name').fill('Arta Kola');
    await page.getByLabel('E-mail address').fill(ADMINISTRATOR.email);
    await choosePassword(page, 'too short');
    await expect(page.getByText('Use at least 12 characters.')).toBeVisible();
    await choosePassword(page, ADMINISTRATOR.password, 'something else entirely');
    await expect(page.getByText('The two passwords differ.')).toBeVisible();
    await expectAccessible(page);
    await choosePassword(page, ADMINISTRATOR.password);
    await page.waitForURL('**/second-factor');
    await page.goto(`${server.url}/operator/users`);
    await expect(page.getByText('OST’s staff need it before they can use the portal.')).toBeVisible();
    await enrol(page, ADMINISTRATOR.password);

    expect((await page.goto(`${server.url}/operator/clock`)).status()).toBe(404);
    await page.goto(server.firstAdministratorUrl);
    await expect(heading(page)).toHaveText('This link no longer works');
    await expectAccessible(page);
  });

  test('lets a sole administrator back in through the command line', async ({ page }) => {
    const link = (...args) => runCommand(['password-link', ...args, '--data-dir', server.dataDir, '--json']);
    expect(await link('nobody@example.test')).toMatchObject({ code: 1, stdout: '' });
    await page.goto(server.url + JSON.parse((await link(ADMINISTRATOR.email, '--reset-second-factor')).stdout).path);
    await choosePassword(page, ADMINISTRATOR.password);
    recoveryCodes = await enrol(page, ADMINISTRATOR.password);
  });

  test('keeps the address after a wrong password', async ({ page }) => {
    await page.goto(`${server.url}/sign-in`);
    await page.getByLabel('E-mail address').fill(ADMINISTRATOR.email);
    await page.getByLabel('Password').fill('not the password');
    await press(page, 'Sign in');
    await expect(page.getByText('The e-mail address or the password is wrong.')).toBeVisible();
    await expect(page.getByLabel('E-mail address')).toHaveValue(ADMINISTRATOR.email);
  });

  test('lets an invited user in, and out as soon as the user is disabled', async ({ page, browser }) => {
    await signIn(page, server.url, administrator());
    await page.goto(`${server.url}/operator/users`);
    await press(page, 'Invite a user');
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Full name').fill('Ilir Duka');
    await dialog.getByLabel('E-mail address').fill(OFFICER.email);
    await dialog.getByLabel('Role').selectOption('Trader');
    await press(dialog, 'Send the invitation');
    await expect(dialog.getByText('Choose the party that this user works for.')).toBeVisible();
    await dialog.getByLabel('Role').selectOption('Settlement officer');
    await press(dialog, 'Send the invitation');
    const link = await takeSecret(page);
    await expect(page.getByRole('row', { name: /Ilir Duka/ })).toContainText('Invited');
    await expectAccessible(page);

    const officer = await (await browser.newContext({ locale: 'sq' })).newPage();
    await officer.goto(link);
    await expect(heading(officer)).toHaveText('Zgjidhni fjalëkalimin');
    await expectAccessible(officer);
    await choosePassword(officer, OFFICER.password);
    const officerCodes = await enrol(officer, OFFICER.password);
    await signIn(officer, server.url, { ...OFFICER, code: officerCodes.pop() });
    for (const path of ['/operator/users', '/operator/audit']) {
      expect((await officer.goto(server.url + path)).status()).toBe(403);
    }
    await officer.goto(`${server.url}/operator/parameters/knx1`);
    await expect(heading(officer)).toContainText('Knx1');
    await expect(officer.locator('main').getByRole('button')).toHaveCount(0);

    await page.getByRole('link', { name: 'Ilir Duka' }).click();
    await expect(heading(page)).toHaveText('Ilir Duka');
    await page.getByLabel('Role').selectOption('Dispatcher');
    await press(page, 'Save');
    await expect(page.getByText('Saved.')).toBeVisible();
    await expectAccessible(page);
    await officer.goto(`${server.url}/account`);
    await expect(officer.locator('main')).toContainText('Dispeçer');
    await expectAccessible(officer);

    await press(page, 'Disable');
    await dialog.getByLabel('Reason').fill('Left <b>OST</b>');
    await press(dialog, 'Disable');
    await expect(page.getByText('Disabled', { exact: true })).toBeVisible();
    await officer.reload();
    await expect(officer).toHaveURL(/\/sign-in$/);

    await press(page, 'Enable');
    await press(page, 'New password link');
    await press(dialog, 'Make the link');
    await officer.goto(await takeSecret(page));
    await choosePassword(officer, 'pesë ura mbi një lumë');
    await giveCode(officer, officerCodes.pop());
    await officer.waitForURL('**/operator');

    await press(page, 'Reset two-step sign-in');
    await dialog.getByLabel('Reason').fill('Phone lost');
    await dialog.getByLabel('Your password').fill(ADMINISTRATOR.password);
    await dialog.getByLabel('Code from your app').fill(recoveryCodes.pop());
    await press(dialog, 'Reset two-step sign-in');
    await expect(dialog).toHaveCount(0);
    await signIn(officer, server.url, { ...OFFICER, password: 'pesë ura mbi një lumë' });
    await officer.waitForURL('**/second-factor');
    await officer.context().close();
  });

  test('shows all this in an audit trail that verifies', async ({ page }) => {
    await signIn(page, server.url, administrator());
    await page.goto(`${server.url}/operator/audit`);
    await expect(page.getByText('Dispatcher; before: Settlement officer')).toBeVisible();
    await page.getByRole('combobox', { name: 'Action' }).selectOption('Disabled a user');
    await press(page, 'Search');
    await expect(page.locator('tbody tr')).toHaveText([/Arta Kola.*ilir\.duka.*Reason: Left <b>OST<\/b>/]);
    await page.getByRole('link', { name: 'Verify the chain' }).click();
    await expect(page.getByText(/The chain is intact: \d\d entries checked/)).toBeVisible();
    await expectAccessible(page);
  });

  test('lets a user change the password', async ({ page }) => {
    await signIn(page, server.url, administrator());
    await page.goto(`${server.url}/account`);
    await page.getByLabel('Current password').fill(ADMINISTRATOR.password);
    await choosePassword(page, 'gjashtë porte në një breg');
    await expect(page.getByText('Your password is changed.')).toBeVisible();
    await signIn(page, server.url, { ...administrator(), password: 'gjashtë porte në një breg' });
    await expect(page).toHaveURL(/\/operator$/);
  });

  test('runs no script that got into a page, and hears of it', async ({ page }) => {
    await page.goto(`${server.url}/sign-in`);
    expect(server.output.stderr).not.toContain(VIOLATION);
    await page.evaluate(() => {
      document.body.insertAdjacentHTML('afterbegin', '<button onclick="window.ran = true">Planted</button>');
    });
    await press(page, 'Planted');
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    await expect.poll(() => server.output.stderr).toContain('"area":"sign-in","directive":"script-src-attr"');
    await expect(server.stop()).rejects.toThrow(VIOLATION);
  });
});

test('a token made on screen fetches statements until it is revoked', async ({ page, request }) => {
  const { url, accounts } = sharedDemo();
  await signIn(
    page,
    url,
    accounts.find(({ role }) => role === 'participant'),
  );
  await page.goto('/account');
  await press(page, 'New token');
  await page.getByRole('dialog').getByLabel('Name').fill('Accounts system');
  await press(page, 'Create the token');
  const headers = { authorization: `Bearer ${await takeSecret(page)}` };
  const { items } = await (await request.get('/api/v1/statements', { headers })).json();
  expect(items.length).toBeGreaterThan(0);

  const row = page.getByRole('row', { name: /Accounts system/ });
  await expect(row).toContainText('Read only');
  await press(row, 'Revoke');
  await press(page.getByRole('dialog'), 'Revoke');
  await expect(row).toHaveCount(0);
  expect((await request.get('/api/v1/statements', { headers })).status()).toBe(401);
});
