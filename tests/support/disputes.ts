import { expect } from '@playwright/test';
import { createFormat } from '@/lib/platform/i18n/format';
import { press } from './desk';

// A dispute and its correction, on the screens.

const openDay = (page, statementUrl, day) => page.goto(`${statementUrl}/days/${day}`, { waitUntil: 'networkidle' });

/** Ticks a day's periods and fills the form's grid. `values` is by period, in order: `{ '10:00–11:00': '109' }`. */
export async function fillDispute(page, statementUrl, { day, values, item = 'L1' }) {
  await openDay(page, statementUrl, day);
  for (const period of Object.keys(values)) await page.getByLabel(`Dispute ${period}`).check();
  await press(page, 'Dispute the ticked periods');
  const choice = page.getByLabel('What you dispute');
  await choice.selectOption(await choice.locator('option', { hasText: item }).first().getAttribute('value'));
  await press(page, 'Add this input');
  for (const [period, value] of Object.entries(values)) {
    const row = page.getByRole('grid').getByRole('row', { name: `${createFormat('en').day(day)}, ${period}` });
    await row.locator('td').nth(1).click();
    await page.keyboard.type(String(value));
    await page.keyboard.press('Enter');
  }
  await expect(page.getByText('With your values, EUR')).toBeVisible();
}

export async function sendDispute(page, reason = 'The meter’s own log shows other values.') {
  await page.getByLabel('Why is the statement wrong?').fill(reason);
  await press(page, 'Send the dispute');
  await page.waitForURL('**/portal/disputes/*');
  return page.url().split('/').at(-1);
}

/** Gives the dispute's id. */
export async function disputeReading(page, statementUrl, { reason = undefined, ...what }) {
  await fillDispute(page, statementUrl, what);
  return sendDispute(page, reason);
}

export async function decide(page, outcome, reasons) {
  await press(page, 'Decide');
  await page.getByLabel('Outcome').selectOption(outcome);
  await page.getByLabel('Reasons').fill(reasons);
  await press(page, 'Send the decision');
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** Upholds it, saves the party's readings and runs the month again. It ends on the new run's page. */
export async function upholdAndCorrect(page, url, id) {
  await page.goto(`${url}/operator/disputes/${id}`, { waitUntil: 'networkidle' });
  await decide(page, 'Upheld', 'The distribution operator confirms the log.');
  await press(page, 'Save the corrected readings');
  await expect(page.getByText(/^Saved as version \d+\.$/)).toBeVisible();
  await press(page, 'Run the month again');
  await expect(page.getByRole('heading', { name: /^Changes from revision/ })).toBeVisible({ timeout: 90_000 });
}
