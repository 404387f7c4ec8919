import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { signIn } from './pages';

// What staff and participants do on the screens, for the tests that walk a whole month.

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

/** Sends a file and waits for the portal's verdict on it. */
export async function upload(page, url, kind, content, { name = `${kind}.csv`, source = null } = {}) {
  await page.goto(`${url}/operator/uploads/new?kind=${kind}`, { waitUntil: 'networkidle' });
  if (source) await page.getByLabel('Exchange', { exact: true }).selectOption(source);
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  await press(page, 'Upload and check');
  await expect(page.getByText(/Nothing (is saved yet|was saved)\./)).toBeVisible({ timeout: 90_000 });
}

export async function saveUpload(page) {
  await press(page, 'Save this data');
  await expect(page.getByText(/^Saved as version \d+\.$/)).toBeVisible({ timeout: 90_000 });
}

export async function uploadAndSave(page, url, kind, content, options = {}) {
  await upload(page, url, kind, content, options);
  await saveUpload(page);
}

export async function runAndReview(page, url, month) {
  await page.goto(`${url}/operator/months/${month}`);
  await press(page, 'Run the settlement');
  await expect(page.getByRole('heading', { name: 'Flagged periods' })).toBeVisible({ timeout: 90_000 });
}

/** A second member of a demo's staff publishes the run that `page` shows, in a browser of their own. */
export async function publishRun(page, email = 'settlement@ost.example') {
  const second = await (await page.context().browser().newContext()).newPage();
  await signIn(second, new URL(page.url()).origin, { email, password: 'demo-password' });
  await second.goto(page.url(), { waitUntil: 'networkidle' });
  await press(second, 'Publish');
  await expect(second.getByRole('dialog')).toContainText('can never be changed or withdrawn');
  await press(second, 'Publish for good');
  await expect(second.getByRole('dialog')).toBeHidden();
  await second.context().close();
  await page.reload();
  await expect(page.getByText('The parties have their statements, and the prices are public.')).toBeVisible();
}

/** Has the administrator on `page` invite a user of a party, who takes the link in a browser of their own. */
export async function admitUser(page, url, partyName, email, role = 'Viewer') {
  await page.goto(`${url}/operator/users`, { waitUntil: 'networkidle' });
  await press(page, 'Invite a user');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Full name').fill('Made-up Person');
  await dialog.getByLabel('E-mail address').fill(email);
  await dialog.getByLabel('Role').selectOption(role);
  await dialog
    .getByLabel('Party')
    .selectOption(await dialog.getByRole('option', { name: partyName }).getAttribute('value'));
  await press(dialog, 'Send the invitation');
  const link = await dialog.locator('code').innerText();

  const own = await (await page.context().browser().newContext()).newPage();
  await own.goto(link);
  for (const name of ['password', 'repeat']) await own.locator(`[name=${name}]`).fill('a made-up password');
  await own.locator('main [type=submit]').click();
  await own.waitForURL('**/portal');
  return own;
}

export async function downloadFrom(page, linkName) {
  const started = page.waitForEvent('download');
  await page.getByRole('link', { name: linkName, exact: true }).first().click();
  const file = await started;
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** The figure shown under a label at the top of a page. */
export const figure = (page, label) =>
  page
    .locator('dl > div')
    .filter({ has: page.getByText(label, { exact: true }) })
    .locator('dd')
    .first();
