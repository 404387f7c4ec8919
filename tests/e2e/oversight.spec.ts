import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { sharedDemo } from '../support/demo-server';
import { downloadFrom, figure, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';

const ROOT = join(import.meta.dirname, '..', '..');

const accountOf = (role, place = 0) => sharedDemo().accounts.filter((each) => each.role === role)[place];
const enter = (page, role, place = 0) => signIn(page, sharedDemo().url, accountOf(role, place));
const tableOf = (page, name) => page.getByRole('table', { name, exact: true });
const heading = (page) => page.getByRole('heading', { level: 1 });

async function open(page, link, title) {
  await link.first().click();
  await expect(heading(page)).toContainText(title);
}

async function ask(page, question) {
  await page.goto('/regulator');
  await open(page, page.getByRole('link', { name: question }), question);
  await expectAccessible(page);
}

test('the regulator follows each question down to a record, and downloads the figures', async ({ page }) => {
  await enter(page, 'regulator');
  await expect(page.getByText(/OST has a (surplus|deficit) of [\d,.]+\sALL/)).toBeVisible();
  await ask(page, 'Is OST neutral?');
  const receipts = (await figure(page, 'Receipts').innerText()).replace(/\sALL/, '');
  await expect(tableOf(page, 'The balancing account by month').locator('tfoot')).toContainText(receipts);
  expect((await downloadFrom(page, 'All tables, XLSX')).name).toMatch(/^neutrality_\d{4}\.xlsx$/);
  await open(page, tableOf(page, 'By source').getByRole('link'), 'Invoices');

  await ask(page, 'Does OST keep its deadlines?');
  await page.getByRole('link', { name: 'Manual interventions' }).click();
  await expect(tableOf(page, 'Manual interventions')).toContainText('Curtailed rights');
  await open(page, tableOf(page, 'Manual interventions').getByRole('link'), 'Audit trail');
  await expect(page.locator('tbody tr')).toHaveText([/Seal: [\da-f]{64}/]);
  expect((await downloadFrom(page, 'CSV')).bytes.toString().trim().split('\r\n')).toHaveLength(2);

  await ask(page, 'Who causes imbalance?');
  const party = tableOf(page, 'By party').getByRole('link').first();
  expect((await downloadFrom(page, 'CSV: By party')).bytes.toString()).toContain(`\r\n${await party.innerText()},`);
  await party.click();
  await tableOf(page, 'By statement').getByRole('link').first().click();
  await page.waitForURL('**/regulator/statements/*');

  await ask(page, 'Do the auctions work?');
  await open(page, tableOf(page, 'Prices and congestion').getByRole('link'), 'Auctions');
  await page.locator('main td a').first().click();
  await page.waitForURL('**/regulator/auctions/*');
  await page.locator('main a[href^="/regulator/rights"]').first().click();
  await page.waitForURL('**/regulator/rights?*');
  for (const path of ['/regulator/schedules', '/regulator/documents']) {
    await page.goto(path);
    await page.locator('main td a').first().click();
    await page.waitForURL(`**${path}/**`);
    await expect(page.locator('main a[href^="/operator"]')).toHaveCount(0);
  }

  await page.goto('/regulator/imbalance?from=2020-01&to=2026-01');
  await expect(page.getByText('Choose at most 24 months.')).toBeVisible();
  const refused = await page.request.get('/files/reports/imbalance/csv?from=2020-01&to=2026-01');
  expect([refused.status(), (await refused.json()).errors[0].field]).toEqual([400, 'to']);
  expect((await page.request.get('/files/reports/insight/csv')).status()).toBe(403);
});

test('staff try another incentive component before they set it, in Albanian', async ({ page }) => {
  await enter(page, 'operator');
  await page.goto('/operator/parameters/knx3');
  await press(page, 'Shqip');
  await open(page, page.getByRole('link', { name: 'Provo vlera të tjera' }), 'Çfarë do të sillte');
  await page.getByLabel(/^Knx3/).fill('shumë');
  await press(page, 'Rillogarit');
  await expect(page.getByLabel(/^Knx3/)).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(page);
  await page.getByLabel(/^Knx3/).fill('0,25');
  await press(page, 'Rillogarit');
  await expect(figure(page, 'Llogaria e balancimit e OST')).toHaveText(/^humbet [\d\s]+,\d\d\sEUR$/);
  await expect(figure(page, 'Llogari që humbasin')).toHaveText('0');
  await expectAccessible(page);
  expect((await downloadFrom(page, 'CSV: Kush fiton e kush humbet')).bytes.toString()).toContain('Diferenca');
});

test('a leader sees what its group saves each member, and a member only its own', async ({ page }) => {
  for (const [place, members] of [
    [0, 3],
    [2, 1],
  ]) {
    await enter(page, 'participant', place);
    await page.goto('/portal/insight?view=savings');
    const cells = await tableOf(page, 'What the group saves').locator('tbody td:nth-child(2)').allInnerTexts();
    expect(new Set(cells).size).toBeGreaterThanOrEqual(members);
    expect(cells.every((cell) => cell.startsWith(accountOf('participant', place).party))).toBe(members === 1);
  }
  await page.getByRole('link', { name: 'Forecast error by hour', exact: true }).click();
  await expect(tableOf(page, 'Forecast error by hour').locator('tbody tr')).toHaveCount(24);
  await expectAccessible(page);
  await tableOf(page, 'Forecast error by hour').getByRole('link').first().click();
  await page.waitForURL('**/periods/*');
  for (const report of ['imbalance', 'audit'])
    expect((await page.request.get(`/files/reports/${report}/csv`)).status()).toBe(403);
});

/** An address that reaches this page or route. */
const addressOf = (folder) => folder.replace(/\/\([^/]*\)/g, '').replace(/\[+[^/]*\]/g, crypto.randomUUID()) || '/';

/** What any user or visitor does about their own account, inbox or application, and the what-if's working papers. */
const NOT_MARKET_DATA =
  /app\/(account|inbox|\(public\)\/(apply|lost-password|sign-in|welcome)|_insight\/what-if)\/|_lib\/shell-actions/;

/** As React sends them. A use case checks the role before its input, so an empty form is enough. */
const EMPTY_FORM = '[{"status":"new"},"$K1"]';
const ARGUMENTS = { saveDefaultBidsAction: '[{},[]]', submitBidsAction: '[{},[]]' };

/** These run no command: one opens a page, and one reads a schedule for the editor. */
const ONLY_READING = ['app/_nominate/actions.ts copyScheduleAction', 'app/operator/months/actions.ts openMonthAction'];

test('every other server action in the build refuses the regulator', async ({ page }) => {
  await enter(page, 'regulator');
  const { node } = JSON.parse(readFileSync(join(ROOT, '.next/server/server-reference-manifest.json'), 'utf8'));
  const actions = Object.keys(node).filter((id) => !NOT_MARKET_DATA.test(node[id].filename));
  expect(actions.length).toBeGreaterThan(100);
  const letIn = [];
  for (const id of actions) {
    const { workers, filename, exportedName } = node[id];
    const response = await page.request.post(addressOf(dirname(Object.keys(workers)[0]).replace(/^app/, '')), {
      headers: { 'next-action': id, origin: sharedDemo().url, 'accept-language': 'en' },
      multipart: { 0: ARGUMENTS[exportedName] ?? EMPTY_FORM },
    });
    const refused = response.status() === 403 || (await response.text()).includes('Your role does not allow this.');
    if (!refused) letIn.push(`${filename} ${exportedName}`);
  }
  expect(letIn.sort()).toEqual(ONLY_READING);
});

test('every route that takes more than GET refuses the regulator, by cookie and by token', async ({ page }) => {
  await enter(page, 'regulator');
  const headers = { origin: sharedDemo().url, authorization: `Bearer ${accountOf('regulator').token}` };
  const letIn = [];
  for (const file of readdirSync(join(ROOT, 'app'), { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('route.ts')) continue;
    for (const method of new Set(readFileSync(join(ROOT, 'app', file), 'utf8').match(/\b(POST|PUT|PATCH|DELETE)\b/g))) {
      const response = await page.request.fetch(addressOf(`/${dirname(file)}`), { method, headers, data: {} });
      if (![403, 405].includes(response.status())) letIn.push(`${method} /${dirname(file)}`);
    }
  }
  expect(letIn.sort()).toEqual([
    'POST /api/auth/[...nextauth]',
    'POST /api/csp-report',
    'POST /files/apply/attachments',
  ]);
});
