import { expect, test } from '@playwright/test';
import { sharedDemo } from '../support/demo-server';
import { downloadFrom, figure, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';

const accountOf = (role, place = 0) => sharedDemo().accounts.filter((each) => each.role === role)[place];

let faults;
test.beforeEach(({ page }) => {
  faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
});
test.afterEach(() => expect(faults).toEqual([]));

/** Follows the first link that matches, and checks the page that it leads to. */
async function follow(page, selector) {
  const from = page.url();
  await page.locator(selector).first().click();
  await page.waitForURL((address) => address.href !== from);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await expectAccessible(page);
}

const fitsTheScreen = async (page) =>
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), page.url()).toBe(true);

test('a group’s leader goes from the month so far down to one period, in Albanian', async ({ page }) => {
  await signIn(page, sharedDemo().url, accountOf('participant'));
  await expect(page.getByRole('heading', { level: 1 })).toContainText('so far');
  await expectAccessible(page);
  await press(page, 'Shqip');
  await expect(page.locator('html')).toHaveAttribute('lang', 'sq');

  await follow(page, 'nav a[href="/portal/statements"]');
  await follow(page, 'main td a');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Pasqyra e disbalancës');
  await expect(figure(page, 'Të pagueshme')).toHaveText(/^\d{1,3}(\s\d{3})*,\d\d\sEUR$/);
  await expect(page.getByRole('table', { name: 'Pjesët e anëtarëve' }).locator('tbody tr')).toHaveCount(3);
  await expect(page.locator('.recharts-bar-rectangle').first()).toBeVisible();
  await follow(page, 'main th a');
  await follow(page, 'main td a');
  await expect(page.getByText('Procedura e Komponentes Nxitëse, pika 2')).toBeVisible();
});

test('a member sees only its own share', async ({ page }) => {
  await signIn(page, sharedDemo().url, accountOf('participant', 2));
  await page.goto('/portal/statements');
  await follow(page, 'main td a');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Share in the group');
  await expect(page.getByRole('link', { name: 'Inputs' })).toHaveCount(0);
  expect((await downloadFrom(page, 'PDF')).name).toContain('-in-');
  await follow(page, 'main td a[title]');
  const points = await page
    .getByRole('table', { name: 'Meter readings' })
    .locator('tbody td:first-child .block')
    .allInnerTexts();
  expect(new Set(points.map((point) => point.split('-')[0]))).toEqual(new Set([accountOf('participant', 2).party]));
});

test('staff find last month ready to run, and refresh the preliminary figures', async ({ page }) => {
  await signIn(page, sharedDemo().url, accountOf('operator'));
  await expectAccessible(page);
  await follow(page, 'a:has-text("is ready to run")');
  await expect(page.getByRole('button', { name: 'Run the settlement' })).toBeVisible();
  await press(page, 'Update them now');
  await expect(page.getByText('The parties now see the new figures.')).toBeVisible();

  await follow(page, 'nav a[href="/operator/months"]');
  await page.getByLabel('Month', { exact: true }).fill('September');
  await press(page, 'Open');
  await expect(page.getByText('Give a month from 2000 to 2099')).toBeVisible();
  await follow(page, 'tr:has-text("Published") a');
  await follow(page, 'a:has-text("Revision 1")');
  await follow(page, 'nav a[href="/operator/uploads"]');
  await page.getByLabel('Content').selectOption('Meter readings');
  await press(page, 'Search');
  await expect(page.locator('tbody tr').filter({ hasNotText: 'Meter readings' })).toHaveCount(0);
  await follow(page, 'main td a');

  await follow(page, 'nav a[href="/operator"]');
  await follow(page, 'main a[href="/operator/jobs"]');
  const failed = page.getByRole('row', { name: /Announcing an auction’s result/ });
  await expect(failed.getByRole('link')).toHaveAttribute('href', /^\/operator\/auctions\//);
  await press(page, 'Shqip');
  await press(page.getByRole('row', { name: /Njoftimi i rezultatit/ }), 'Lëre mënjanë');
  await expect(page.getByText('Lënë mënjanë', { exact: true })).toBeVisible();
  await press(page, 'English');
  await press(failed, 'Try again');
  await expect(failed).toContainText('Done on a new try', { timeout: 30_000 });
});

test('the regulator reads every published statement and is offered no change', async ({ page }) => {
  await signIn(page, sharedDemo().url, accountOf('regulator'));
  await expect(page.getByText('On time')).toHaveCount(2);
  await expectAccessible(page);
  await follow(page, 'main td a');
  await follow(page, 'main td a');
  await expect(page.getByText(/^The party (pays|receives)$/)).toBeVisible();
  await expect(page.locator('main form')).toHaveCount(0);
  expect((await page.goto('/operator/uploads')).status()).toBe(403);
});

test('the public reads and downloads prices on a phone, and is sent to sign in for the rest', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.goto('/');
  await expectAccessible(page);
  await fitsTheScreen(page);
  await follow(page, 'main a[href="/prices"]');
  await page.getByRole('link', { name: '12', exact: true }).click();
  await expect(page.getByRole('heading', { name: /, 12 / })).toBeVisible();
  await expect(page.locator('tbody tr')).toHaveCount(24);
  await fitsTheScreen(page);
  expect((await downloadFrom(page, 'CSV')).bytes.toString()).toContain('short_all_mwh');
  expect((await downloadFrom(page, 'XLSX')).name).toMatch(/^imbalance-prices-\d{4}-\d\d-12\.xlsx$/);

  await page.goto('/portal/statements');
  await expect(page).toHaveURL(/\/sign-in$/);
});
