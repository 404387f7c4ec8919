import { expect } from '@playwright/test';
import { press } from './desk';
import { cellOf, pasteInto } from './grid';

/** Fills the open dialog's fields by name, and sends it. */
export async function sendDialog(page, values) {
  const dialog = page.getByRole('dialog');
  for (const [name, value] of Object.entries(values)) {
    const control = dialog.locator(`[name=${name}]`);
    if (await control.evaluate(({ tagName }) => tagName === 'SELECT')) await control.selectOption(value);
    else await control.fill(value);
  }
  await dialog.locator('[type=submit]').click();
}

/** As a company's administrator. */
export async function acceptRules(page, url) {
  await page.goto(`${url}/portal/auctions`);
  await page.getByLabel(/I accept these rules/).check();
  await press(page, 'Accept the rules');
  await expect(page.getByText('Collateral limit', { exact: true })).toBeVisible();
}

/** As staff. */
export async function setLimit(page, url, party, limitEur) {
  await page.goto(`${url}/operator/bidders`);
  await press(page, 'Set a limit');
  await sendDialog(page, { party, limitEur, reference: 'Made-up guarantee' });
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** As staff, with `direction`, `horizon`, `firstDay` and `closesAt`. It opens at once. Gives its id. */
export async function announceAuction(page, url, values) {
  await page.goto(`${url}/operator/auctions`);
  await press(page, 'New single auction');
  await sendDialog(page, values);
  await page.waitForURL(/auctions\/[\w-]{36}$/);
  return page.url().slice(-36);
}

/** As a trader. Each row is `[mw, price]`: a bid, or in an hourly auction an hour with a pair for each of its bids. */
export async function bidByGrid(page, url, id, rows, { hourly = false } = {}) {
  await page.goto(`${url}/portal/auctions/${id}`);
  await pasteInto(cellOf(page, 0, hourly ? 1 : 0), rows);
  await expect(page.getByText('These changes have not been sent yet.')).toBeVisible();
  await press(page, 'Send the bids');
  await expect(page.getByText('These changes have not been sent yet.')).toBeHidden();
}

/** Once the clock has passed the gate. The page refreshes itself until the worker has cleared the auction. */
export async function awaitResult(page, url, id) {
  await page.goto(`${url}/auctions/${id}`);
  await expect(page.getByText('Cleared', { exact: true })).toBeVisible({ timeout: 40_000 });
}
