import { expect } from '@playwright/test';
import { press } from './desk';

// What staff and participants do with invoices on the screens.

/** A click before the page has come alive opens nothing. */
export async function openDialog(page, button, within = page) {
  await expect(async () => {
    await press(within, button);
    await expect(page.getByRole('dialog')).toBeVisible({ timeout: 1000 });
  }).toPass();
  return page.getByRole('dialog');
}

export async function confirmStep(page, button, confirmation = button) {
  await press(await openDialog(page, button), confirmation);
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** `proposer` and `approver` are the pages of two members of staff. */
export async function issueMonth(proposer, approver, url, month) {
  await proposer.goto(`${url}/operator/invoices/months/${month}`);
  await confirmStep(proposer, 'Send for approval');
  await approver.goto(`${url}/operator/invoices/months/${month}`);
  await confirmStep(approver, 'Approve and issue', 'Issue for good');
  await expect(approver.getByText(/is left to invoice/)).toBeVisible();
}

/** On the page of figures that the portal prepared. */
export async function fillOwnInvoice(page, number, total) {
  await page.waitForLoadState('networkidle');
  await page.locator('[name=number]').fill(number);
  await page.locator('[name=total]').fill(total);
  await page
    .locator('[name=file]')
    .setInputFiles({ name: 'fatura.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.4\n%%EOF\n') });
  await press(page, 'Send the invoice');
}
