import { expect, test } from '@playwright/test';
import { sharedDemo } from '../support/demo-server';
import { downloadFrom, figure, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';

const accountOf = (email) => sharedDemo().accounts.find((each) => each.email === email);
const bearer = (email) => ({ authorization: `Bearer ${accountOf(email).token}` });
const KOSTT = 'dispatcher@kosovo.example';

async function enter(page, email, path) {
  await signIn(page, '', accountOf(email));
  await page.goto(path);
}

/** A click before the page has come alive opens nothing. */
async function confirm(page, button, values = {}) {
  const dialog = page.getByRole('dialog');
  await expect(async () => {
    await press(page, button);
    await expect(dialog).toBeVisible({ timeout: 1000 });
  }).toPass();
  for (const [name, value] of Object.entries(values)) await dialog.locator(`[name=${name}]`).fill(value);
  await dialog.locator('[type=submit]').click();
  await expect(dialog).toBeHidden();
}

test('corrected set-points are signed by both operators and settled again', async ({ page, request }) => {
  await enter(page, KOSTT, '/neighbour/set-points');
  await expect(page.getByRole('link', { name: 'ZANA-aFRR' })).toHaveCount(0);
  await page.getByRole('link', { name: 'AK-aFRR' }).click();
  await page.waitForURL(/month=/);
  await expect(page.getByText('Signed by both')).toBeVisible();
  const { pathname, search, searchParams } = new URL(page.url());
  const month = searchParams.get('month');
  const api = `/api/v1/set-points?contract=AK-aFRR&month=${month}`;

  // One quarter-hour is raised by 4 MW: 1 MWh more, at 30 EUR.
  const before = await (await request.get(`${api}&day=${month}-02`, { headers: bearer(KOSTT) })).text();
  const raised = before
    .split('\n')
    .slice(1, 226)
    .map((row) => row.replace(/[^,]+$/, (mw) => (Number(mw) + 4).toFixed(1)));
  const csv = ['time,mw', ...raised].join('\n');
  async function upload(content) {
    await page
      .locator('[name=file]')
      .setInputFiles({ name: 'scada.csv', mimeType: 'text/csv', buffer: Buffer.from(content) });
    await press(page, 'Upload');
  }
  await upload(`${csv}\n${month}-02 03:00:01,1`);
  await expect(page.locator('main').getByRole('alert')).toContainText(
    'Row 227, column “time”: Set-points come every four seconds',
  );
  await upload(csv);
  await expect(page.getByText('Saved as version 2. New samples: 0. Changed: 225.')).toBeVisible();
  await expect(page.getByText('To be signed')).toBeVisible();

  const post = (email) => request.post(api, { headers: bearer(email), data: csv });
  expect((await post('dispatcher@neighbour.example')).status()).toBe(404);
  expect((await post('admin@zana.example')).status()).toBe(403);
  expect(await (await post('admin@ost.example')).json()).toMatchObject({ version: '2', changed: '225' });
  await page.reload();
  await confirm(page, 'Sign off');
  await expectAccessible(page);

  await enter(page, 'settlement@ost.example', pathname.replace('neighbour', 'operator') + search);
  await confirm(page, 'Sign off');
  await expect(page.getByText('Signed by both')).toBeVisible();
  await page.getByRole('link', { name: /^1 \w+ \d{4}$/ }).click();
  await expect(page.getByRole('img', { name: 'Set-points, 10:00–10:15' })).toBeVisible();
  await page.goto(`/operator/reserve-statements?month=${month}`);
  await page.getByRole('link', { name: 'Review the differences' }).click();
  await confirm(page, 'Put forward', { reason: 'Corrected SCADA export' });
  await expect(page.getByText('A second member of staff must publish them.')).toBeVisible();
  await enter(page, 'admin@ost.example', `/operator/reserve-statements?month=${month}&revision=now`);
  await confirm(page, 'Publish');
  await expect(page.getByText(/^Revision 2, published/)).toBeVisible();
  await expectAccessible(page);

  await enter(page, KOSTT, '/neighbour/reserve-statements');
  await page
    .getByRole('group', { name: /^Requested by KOSTT/ })
    .getByRole('link', { name: /^OST/ })
    .click();
  await expect(page.getByText(/Before VAT\. Change from revision 1: (29\.99|30\.0[01])\sEUR/)).toBeVisible();
  await expect(figure(page, 'You pay')).toBeVisible();
  await page.getByRole('link', { name: /^2 \w+ \d{4}$/ }).click();
  await expect(page.getByRole('row', { name: /^00:00–00:15/ })).toBeVisible();
});

test('a provider opens its statement to an activation, and the regulator sees the costs', async ({ page }) => {
  await enter(page, 'admin@zana.example', '/portal/reserve-statements');
  await page
    .getByRole('group', { name: /^Requested by OST/ })
    .getByRole('link')
    .click();
  await expect(figure(page, 'Capacity')).toBeVisible();
  await expectAccessible(page);
  const statement = new URL(page.url()).pathname;
  for (const [type, start] of Object.entries({ PDF: '%PDF', XLSX: 'PK' }))
    expect((await downloadFrom(page, type)).bytes.subarray(0, 4).toString()).toContain(start);
  await page.getByRole('group', { name: 'Activations' }).getByRole('link').first().click();
  await expect(page.getByRole('cell', { name: /^1\.2 × .* \(HUPX\) = / }).first()).toBeVisible();

  await signIn(page, '', accountOf('admin@kandili.example'));
  expect((await page.goto(statement)).status()).toBe(404);
  await enter(page, 'analyst@regulator.example', '/regulator/reserve-statements');
  await expect(
    page.getByRole('group', { name: /^Volumes and costs/ }).getByRole('row', { name: / OST aFRR/ }),
  ).toBeVisible();
});
