import { expect, test } from '@playwright/test';
import { timelineAt } from '@/lib/demo/story/timeline';
import { daysOf } from '@/lib/engine/time/days';
import { sharedDemo } from '../support/demo-server';
import { downloadFrom, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';
import { table } from '../support/small-market-files';

// The demo's lines are in service by then, and nothing else has happened yet.
const month = `${Number(timelineAt(Date.now()).firstDay.slice(0, 4)) - 1}-04`;
const quarters = (headings, rows) => table(headings, daysOf(month), () => rows, 15);

async function send(page, kind, text, answer) {
  await page.getByLabel('Contents').selectOption(kind);
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name: `${kind}.csv`, mimeType: 'text/csv', buffer: Buffer.from(text) });
  const answered = page.waitForResponse(/\/files\/exchanges/);
  await press(page, 'Import');
  await answered;
  await expect(page.locator('form [aria-busy=true]')).toHaveCount(0);
  await expect(page.getByText(answer)).toBeVisible();
}

test('a month is imported, agreed, settled and settled again', async ({ browser }) => {
  test.slow();
  const { url } = sharedDemo();
  async function pageOf(email) {
    const page = await (await browser.newContext()).newPage();
    await signIn(page, url, { email, password: 'demo-password' });
    return page;
  }
  const [clerk, admin, neighbour] = await Promise.all(
    ['settlement@ost.example', 'admin@ost.example', 'dispatcher@neighbour.example'].map(pageOf),
  );
  const desk = `${url}/operator/exchanges?month=${month}`;
  async function agree(border) {
    await clerk.goto(`${url}/operator/exchanges/borders/${border}?month=${month}`);
    await press(clerk, 'Agree these values');
    await expect(clerk.getByText('Not signed')).toHaveCount(1);
    if (border === 'ME') await neighbour.goto(`${url}/neighbour/exchanges/borders/ME?month=${month}`);
    else {
      await clerk.getByLabel('Note', { exact: true }).fill('Letter 12');
      await clerk.getByLabel('Record the neighbour').check();
    }
    const second = border === 'ME' ? neighbour : clerk;
    await press(second, 'Agree these values');
    await expect(second.getByText('Agreed', { exact: true })).toBeVisible();
  }
  async function settle(reason) {
    await clerk.goto(`${desk}&revision=now`);
    await press(clerk, 'Put forward');
    if (reason) await clerk.getByLabel('Why it is settled again').fill(reason);
    await press(clerk.getByRole('dialog'), 'Put forward');
    await expect(clerk.getByText('has put this settlement forward')).toBeVisible();
    await admin.goto(`${desk}&revision=now`);
    await press(admin, 'Publish');
    await press(admin.getByRole('dialog'), 'Publish');
    await admin.waitForURL(/revision=\d/);
  }

  await clerk.goto(desk);
  await expect(clerk.getByText('The frequency deviation is missing')).toBeVisible();
  await send(clerk, 'metering', `start,line,export_mwh\n${month}-01T00:00+02:00,NONE,1`, /2.*no tie line NONE/);
  await send(
    clerk,
    'metering',
    quarters('line,export_mwh', ['AL-ME-1,5', 'AL-XK-1,3', 'AL-GR-1,3']),
    'Saved: 8,640 new',
  );
  await send(clerk, 'frequency', quarters('deviation_mhz', ['-30']), 'Saved: 2,880 new');
  await send(clerk, 'prices', quarters('price_eur_mwh', ['100']), 'Saved: 2,880 new');
  await send(clerk, 'areas', quarters('area,schedule_mw', ['AL,40']), 'Saved: 2,880 new');
  for (const border of ['ME', 'XK', 'GR']) await agree(border);
  await settle(null);
  await expect(admin.getByText('OST receives 288,000.00')).toBeVisible();

  const corrected = (mwh) => `start,line,export_mwh\n${month}-01T00:00+02:00,AL-ME-1,${mwh}`;
  await send(neighbour, 'metering', corrected(-7), 'Saved: 1 new');
  await expect(neighbour.getByRole('row', { name: /00:00–00:15.*5\.000.*7\.000/ })).toBeVisible();
  await expectAccessible(neighbour);
  await send(clerk, 'metering', corrected(7), 'and 1 changed');
  await agree('ME');
  await settle('A meter was read again');
  await expect(admin.getByText('OST receives 288,200.00')).toBeVisible();
  await expect(admin.getByText('Settled again: A meter was read again')).toBeVisible();
  expect(await downloadFrom(admin, 'PDF')).toBeTruthy();
  await press(admin, 'Record a payment');
  await admin.getByLabel('The centre’s invoice').fill('C-17');
  await press(admin.getByRole('dialog'), 'Record a payment');
  await expect(admin.getByText('Nothing is open.')).toBeVisible();

  await admin.getByRole('link', { name: /^1 April/ }).click();
  await admin.getByRole('link', { name: '00:00–00:15' }).click();
  await expect(admin.getByText('(0.5625 + 2.4375) × 100 = 300.00')).toBeVisible();
  expect((await neighbour.goto(`${url}/neighbour/exchanges/borders/GR?month=${month}`)).status()).toBe(404);
});
