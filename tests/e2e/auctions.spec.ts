import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { addDays } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { acceptRules, announceAuction, bidByGrid, sendDialog, setLimit } from '../support/auctions';
import { runCommand, sharedDemo } from '../support/demo-server';
import { figure, press } from '../support/desk';
import { cellOf, pasteInto } from '../support/grid';
import { expectAccessible, signIn } from '../support/pages';

const inDays = (count) => addDays(dayAt(Date.now()), count);
const accountOf = (name) => sharedDemo().accounts.find(({ party, role }) => party === name || role === name);
const withToken = (name) => ({ headers: { authorization: `Bearer ${accountOf(name).token}` } });

test('staff announce auctions, and a newcomer bids by grid, by file and by API', async ({ page, browser, request }) => {
  const { url } = sharedDemo();
  const staff = await (await browser.newContext({ locale: 'en-GB' })).newPage();
  await signIn(staff, url, accountOf('operator'));
  await staff.goto(`${url}/operator/auctions?view=series`);
  await press(staff, 'New recurring auctions');
  const gates = { opensDaysBefore: '2', opensTime: '09:00', closesDaysBefore: '0', closesTime: '09:45' };
  await sendDialog(staff, { direction: 'XK-AL', horizon: 'daily', ...gates, validFrom: inDays(200) });
  await expect(staff.getByText('The gate must close before delivery starts.')).toBeVisible();
  await expectAccessible(staff);
  await sendDialog(staff, { closesDaysBefore: '1' });
  await expect(staff.getByRole('row', { name: /1 day before, 09:45/ })).toContainText('All the ATC');
  const id = await announceAuction(staff, url, {
    direction: 'XK-AL',
    horizon: 'daily',
    maxMw: '50',
    firstDay: inDays(9),
    closesAt: `${inDays(7)}T09:30`,
  });
  await setLimit(staff, url, 'FLOCKA', '200');

  await signIn(page, url, accountOf('FLOCKA'));
  await acceptRules(page, url);
  await bidByGrid(
    page,
    url,
    id,
    [
      [10, '4.50', 20, '1.25'],
      [30, '2'],
    ],
    { hourly: true },
  );
  await expect(page.getByText(/3 bids stand: receipt 1/)).toBeVisible();
  await expect(figure(page, 'Worst-case cost')).toContainText('105.00');

  await pasteInto(cellOf(page, 1, 3), [[25, '9']]);
  await press(page, 'Send the bids');
  const alert = page.locator('main').getByRole('alert');
  await expect(alert).toContainText(/01:00–02:00, Bid 2: .*55 MW, and only 50 MW.*Your earlier bids stand/);
  await expectAccessible(page);

  async function upload(text) {
    await page
      .getByLabel('File of bids')
      .setInputFiles({ name: 'oferta.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
    await press(page, 'Send the file');
  }
  await upload('Ora;Sasia (MW);Çmimi\n00:00-01:00;40;4,50\n01:00-02:00;2,5;1\n');
  await expect(alert.last()).toContainText(/Row 3, column “Sasia \(MW\)”.*earlier bids stand/);
  await upload('Ora;Sasia (MW);Çmimi\n00:00-01:00;40;4,50\n01:00-02:00;25;1\n');
  await expect(page.getByText(/2 bids stand: receipt 2/)).toBeVisible();
  await expect(page.getByText(/does not cover your lowest-priced bid/)).toBeVisible();
  await expect(cellOf(page, 0, 1)).toContainText('40');

  const address = `${url}/api/v1/auctions/${id}/bids`;
  const { bids } = await (await request.get(address, withToken('FLOCKA'))).json();
  expect(bids).toMatchObject([
    { mw: '40', eur_mwh: '4.50', covered: true },
    { mw: '25', covered: false },
  ]);
  const sent = await request.put(address, { ...withToken('FLOCKA'), data: { bids: bids.slice(0, 1), based_on: 2 } });
  expect(await sent.json()).toMatchObject({ receipt: { version: 3, channel: 'api' }, uncovered_bids: 0 });
  for (const other of ['operator', 'regulator'])
    expect((await request.get(address, withToken(other))).status()).toBe(403);
  expect((await request.get(`${address}?for=FLOCKA`, withToken('KANDILI'))).status()).toBe(404);
  const unread = await request.post(`${url}/api/v1/bids`, { ...withToken('FLOCKA'), data: '<Bid' });
  expect(await unread.text()).toMatch(/Acknowledgement_MarketDocument[^]*A02/);

  await staff.goto(`${url}/operator/auctions/${id}`);
  await expect(staff.locator('main')).not.toContainText('FLOCKA');
  await press(staff, 'Postpone');
  await sendDialog(staff, { closesAt: `${inDays(8)}T09:30`, reason: 'A fault at the neighbour' });
  await expect(staff.getByText('A fault at the neighbour')).toBeVisible();
  await page.reload();
  await press(page, 'Withdraw all');
  await sendDialog(page, {});
  await expect(page.getByText(/You withdrew your bids: receipt 4/)).toBeVisible();
  await press(staff, 'Cancel the auction');
  await sendDialog(staff, { reason: 'The line is out' });
  await expect(staff.getByText('Cancelled', { exact: true })).toBeVisible();
  await staff.context().close();
});

test('results are explained to the bidder, and anyone can recompute them', async ({ page, request }) => {
  const { url } = sharedDemo();
  const listed = async (query) => (await (await request.get(`${url}/api/v1/public/auctions?${query}`)).json()).items;
  const cleared = await listed('status=cleared');
  expect(new Set(cleared.map(({ horizon }) => horizon)).size).toBe(5);
  expect(await listed('status=open')).not.toEqual([]);

  const { id } = cleared.find(({ horizon }) => horizon === 'weekly');
  const files = unzipSync(await (await request.get(`${url}/api/v1/public/auctions/${id}/inputs`)).body());
  const folder = mkdtempSync(join(tmpdir(), 'auction-'));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const { stdout } = await runCommand(['calc', 'auction', folder, '--json']);
  rmSync(folder, { recursive: true });
  expect(JSON.parse(stdout)).toMatchObject(JSON.parse(Buffer.from(files['result.json']).toString()));

  await page.setViewportSize({ width: 375, height: 800 });
  await page.goto(`${url}/auctions?view=over&horizon=daily&direction=AL-ME`);
  await page.getByRole('link', { name: /Daily/ }).last().click();
  await page.getByRole('link', { name: '18:00–19:00' }).click();
  await expect(page.getByRole('img', { name: 'Bid curve: 18:00–19:00' })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Masked bids' })).toContainText('B01');
  await expect(page.locator('main')).not.toContainText('ZANA');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expectAccessible(page);

  await page.setViewportSize({ width: 1280, height: 800 });
  await signIn(page, url, accountOf('KANDILI'));
  await page.goto(`${url}/portal/auctions/results?horizon=weekly`);
  await page
    .getByRole('link', { name: /Weekly/ })
    .last()
    .click();
  await expect(page.getByRole('table', { name: 'Your bids and their outcome' })).toContainText(
    /above the marginal price.*below the marginal price/,
  );
  await expect(figure(page, 'You pay')).toContainText('EUR');
  await expectAccessible(page);
  const allocation = await page.request.get(
    url + (await page.getByRole('link', { name: 'Allocation document' }).getAttribute('href')),
  );
  expect(await allocation.text()).toContain('AllocationResult_MarketDocument');
});
