import { expect, test } from '@playwright/test';
import { sharedDemo } from '../support/demo-server';
import { expectAccessible, signIn } from '../support/pages';

const API = '/api/v1/public';

async function settledMonths(request) {
  const { items } = await (await request.get(`${API}/calendar`)).json();
  const before = await (await request.get(`${API}/calendar?year=${items[0].month.slice(0, 4) - 1}`)).json();
  return [...before.items, ...items].filter((each) => each.published_at).map(({ month }) => month);
}

test('machines page through a range, revalidate, and are told which parameter is wrong', async ({ request }) => {
  const [first, second] = await settledMonths(request);
  const range = `from=${first}-28&to=${second}-02`;
  const whole = await (await request.get(`${API}/imbalance-prices?${range}`)).json();
  expect(whole.versions.map(({ month }) => month)).toEqual([first, second]);
  const paged = [];
  for (let next = `${API}/imbalance-prices?${range}&limit=50`; next;) {
    const page = await (await request.get(next)).json();
    expect(page.items.length).toBeLessThanOrEqual(50);
    paged.push(...page.items);
    next = page.next;
  }
  expect(paged).toEqual(whole.items);

  for (const path of [
    `imbalance-prices?${range}&format=xlsx`,
    `atc?month=${first}`,
    'incentive-components?format=xml',
  ]) {
    const { etag, 'last-modified': modified } = (await request.get(`${API}/${path}`)).headers();
    const status = async (headers) => (await request.get(`${API}/${path}`, { headers })).status();
    expect(await status({ 'if-none-match': etag }), path).toBe(304);
    expect(await status({ 'if-modified-since': modified }), path).toBe(304);
    expect(await status({ 'if-none-match': '"other"', 'if-modified-since': modified }), path).toBe(200);
    expect(await status({ 'if-modified-since': 'Sat, 01 Jan 2000 00:00:00 GMT' }), path).toBe(200);
  }

  for (const series of ['imbalance-prices', 'atc', 'auction-results', 'auctions']) {
    for (const [query, field] of [
      ['month=2026-13', 'month'],
      ['from=2020-01-01&to=2026-01-01', 'to'],
      [`${range}&page=0`, 'page'],
    ]) {
      const response = await request.get(`${API}/${series}?${query}`);
      expect([response.status(), (await response.json()).errors[0].field]).toEqual([400, field]);
    }
  }
  const { paths } = await (await request.get('/api/v1/openapi.json')).json();
  for (const name of ['register', 'announcements', 'calendar', 'versions']) {
    expect(paths[`${API}/${name}`].get.security).toEqual([]);
    const { items } = await (await request.get(`${API}/${name}?series=atc`)).json();
    expect(items.length, name).toBeGreaterThan(0);
  }
});

test('the public reads every page on a phone, and reaches an earlier version', async ({ page, request }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const [month] = await settledMonths(request);
  for (const path of [
    '/',
    '/auctions/results',
    '/incentive',
    '/participants',
    '/calendar',
    `/prices?day=${month}-03`,
  ]) {
    await page.goto(path);
    await expect(page.locator('tbody tr').first(), path).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
    await expectAccessible(page);
  }
  await expect(page.getByText(/^(Final|Corrected) Version \d, published/).first()).toBeVisible();
  const [, long] = await page.locator('tbody tr').first().locator('td').allInnerTexts();
  const chart = page.getByRole('img', { name: 'Imbalance prices' });
  await chart.click({ position: { x: 3, y: 150 } });
  await expect(chart).toContainText(`Long price${long.split('\n')[0]}`);

  await page.getByLabel('Until').fill('2099-01-01');
  await page.getByRole('button', { name: 'Show' }).click();
  await expect(page.locator('main [role=alert]')).toContainText('to: A range can be at most 366 days long.');

  await page.goto('/capacity?version=P1&month=' + (await preliminaryMonth(request)));
  await expect(page.getByText('A later version has replaced this one.')).toBeVisible();
  await expect(page.getByRole('link', { name: 'XML' }).first()).toHaveAttribute('href', /version=P1/);
  await page.getByRole('link', { name: 'Show the latest' }).click();
  await expect(page.getByRole('heading', { name: /How the ATC comes about/ })).toBeVisible();
});

/** A month whose ATC has changed since its first preliminary version. */
async function preliminaryMonth(request) {
  const { items } = await (await request.get(`${API}/versions?series=atc`)).json();
  expect(items.length).toBeGreaterThan(1);
  return items[0].month;
}

test('staff write, publish and correct an announcement, and the public reads it in its language', async ({ page }) => {
  const { url, accounts } = sharedDemo();
  await signIn(
    page,
    url,
    accounts.find(({ role }) => role === 'operator'),
  );
  await page.goto('/operator/announcements');
  await page.getByRole('link', { name: 'Write an announcement' }).click();
  await page.waitForURL('**/announcements/new');
  await page.getByLabel('Topic').selectOption('portal');
  await page.getByLabel('Title in English').fill('Works <b>tonight</b>');
  await page.getByLabel('Text in English').fill('From 22:00.');
  await page.getByRole('button', { name: 'Save the draft' }).click();
  await expect(page.getByLabel('Title in Albanian')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Title in Albanian').fill('Punime sonte');
  await page.getByLabel('Text in Albanian').fill('Nga ora 22:00.');
  await page.getByRole('button', { name: 'Save the draft' }).click();
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Publish' }).click();
  await expect(page.getByRole('button', { name: 'Publish the change' })).toBeVisible();
  await page.getByLabel('Text in Albanian').fill('Nga ora 23:00.');
  await page.getByRole('button', { name: 'Publish the change' }).click();
  await expect(page.getByText('Corrected', { exact: true })).toBeVisible();
  await expectAccessible(page);

  await page.context().clearCookies();
  await page.goto('/');
  await page.getByRole('link', { name: 'Works <b>tonight</b>' }).click();
  await expect(page.getByText('From 22:00.')).toBeVisible();
  await page.getByRole('button', { name: 'Shqip' }).click();
  await expect(page.getByText('Nga ora 23:00.')).toBeVisible();
  await page.getByRole('link', { name: /^Versioni 1,/ }).click();
  await expect(page.getByText('Nga ora 22:00.')).toBeVisible();
  await expectAccessible(page);
});
