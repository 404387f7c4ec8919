import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { addDays } from '@/lib/engine/time/days';
import { dayAt, hourAt } from '@/lib/engine/time/market-time';
import { sharedDemo } from '../support/demo-server';
import { pasteInto } from '../support/grid';
import { expectAccessible, signIn } from '../support/pages';

// Whatever the time, this day's last period is still open intraday, so the shared clock can stay as it is.
const day = addDays(dayAt(Date.now()), hourAt(Date.now()) < 20 ? 0 : 1);

const accountOf = (role, place = 0) => sharedDemo().accounts.filter((each) => each.role === role)[place];
const as = ({ token }) => ({ headers: { authorization: `Bearer ${token}` } });

async function download(page, name) {
  const started = page.waitForEvent('download');
  await page.getByRole('link', { name, exact: true }).click();
  return readFileSync(await (await started).path(), 'utf8');
}

async function upload(scope, name, text) {
  await scope.getByLabel('Schedule file').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await scope.getByRole('button', { name: 'Send the file' }).click();
}

async function open(page, account, path) {
  await signIn(page, sharedDemo().url, account);
  await page.goto(path);
}

/** One more megawatt in the last period of these columns. */
function raised(csv, ...headings) {
  const rows = csv
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(','));
  for (const at of headings.map((heading) => rows[0].indexOf(heading)))
    rows.at(-1)[at] = new Decimal(rows.at(-1)[at]).plus(1).toFixed();
  return rows.join('\r\n');
}

test('a trader fills in the template, is refused, gets a receipt and finds it all again; its system does the same', async ({
  page,
  request,
}) => {
  const [trader, other] = [accountOf('participant'), accountOf('participant', 1)];
  await open(page, trader, `/portal/schedules/${day}`);
  const template = await download(page, 'CSV');
  await upload(page, 'e-pabalancuar.csv', raised(template, 'Generation (MW)'));
  await expect(page.getByRole('alert').filter({ hasText: 'balance' })).toContainText(/Periods: 23:\d\d–24:00/);
  const filled = raised(template, 'Generation (MW)', 'Consumption (MW)');
  await upload(page, 'plani-ditor.csv', filled);
  await expect(page.getByRole('status').filter({ hasText: 'accepted as version' })).toContainText(/[\da-f]{64}/);
  await page.getByRole('link', { name: 'Open it in the archive' }).click();
  await expect(page.getByRole('heading', { name: 'Schedule', exact: true })).toBeVisible();
  expect(await download(page, 'Download')).toBe(filled);
  await expectAccessible(page);

  await page.goto('/portal/documents');
  await page.getByRole('searchbox').fill('pabalancuar');
  await page.getByRole('combobox', { name: 'Status' }).selectOption('refused');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.locator('tbody tr')).toHaveCount(1);
  await expectAccessible(page);
  await page.locator('tbody').getByRole('link').click();
  await page.getByRole('link', { name: 'See the acknowledgement' }).click();
  await expect(page.getByRole('group', { name: 'Content' })).toContainText('<code>A54</code>');

  const inForce = await (await request.get(`/api/v1/schedules/${day}/schedule`, as(trader))).text();
  const data = inForce.replace(/<mRID>[^<]+/, '<mRID>BY-MACHINE');
  const post = (account, body = data) => request.post('/api/v1/schedules', { ...as(account), data: body });
  const first = await post(trader);
  expect(first.headers()).toMatchObject({ 'content-type': 'application/xml', 'ost-outcome': 'accepted' });
  expect(await (await post(trader)).text()).toBe(await first.text());
  const kept = first.headers()['content-location'];
  expect(await (await request.get(kept, as(trader))).text()).toBe(await first.text());
  expect((await request.get(kept, as(other))).status()).toBe(404);
  const { items } = await (await request.get('/api/v1/documents?q=BY-MACHINE', as(trader))).json();
  expect(items).toMatchObject([{ kind: 'schedule', status: 'accepted', delivery_on: day }]);

  for (const [answer, code] of [
    [await post(other), 'A78'],
    [await post(trader, `<!DOCTYPE a><a/>`), 'A94'],
  ]) {
    expect(answer.status()).toBe(200);
    expect(await answer.text()).toMatch(new RegExp(`<code>A02</code>[^]*<code>${code}</code>`));
  }
  for (const role of ['neighbour', 'regulator', 'operator']) expect((await post(accountOf(role))).status()).toBe(403);
  expect(await (await request.get(`/api/v1/schedules/${day}/confirmation`, as(trader))).text()).toContain('BY-MACHINE');
});

test('the neighbour gives its values in the grid, by file and by API, and staff import its file', async ({
  page,
  request,
}) => {
  const neighbour = accountOf('neighbour');
  await open(page, neighbour, `/neighbour/schedules?day=${day}`);
  await expect(page.getByRole('heading', { level: 1 })).toContainText('AL–ME');
  const before = await download(page, 'CSV');
  const lastCell = page.getByRole('grid').first().locator('[data-row][data-column="0"]').last();
  await pasteInto(lastCell, [['123.5']]);
  await page.getByRole('button', { name: 'Send the values' }).click();
  await expect(page.getByText('Your values were accepted as version')).toBeVisible();
  await expectAccessible(page);
  const anomaly = await request.get(`/api/v1/schedules/${day}/anomaly`, as(neighbour));
  expect(await anomaly.text()).toContain('<quantity>123.5</quantity>');
  expect((await request.get(`/api/v1/schedules/${day}/anomaly?border=GR`, as(neighbour))).status()).toBe(404);

  await upload(page, 'kufiri.csv', before);
  await expect(page.getByText('The file was accepted as version')).toBeVisible();
  await expect(lastCell).not.toContainText('123.5');
  const again = await request.post('/api/v1/border-schedules', { ...as(neighbour), data: before });
  expect(again.headers()['ost-outcome']).toBe('accepted');

  await open(page, accountOf('operator'), `/operator/schedules?day=${day}`);
  await page.getByRole('button', { name: 'Import a neighbour’s file' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Border').selectOption('ME');
  await dialog.getByLabel('Reason').fill('Sent by mail');
  await upload(dialog, 'nga-posta.csv', `${before}\r\n`);
  await expect(dialog.getByText('The file was accepted as version')).toBeVisible();
  await expectAccessible(page);
  expect((await (await request.get('/api/v1/documents?q=nga-posta.csv', as(neighbour))).json()).items).toHaveLength(1);
});
