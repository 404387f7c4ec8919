import { expect, test } from '@playwright/test';
import { sendDialog } from '../support/auctions';
import { sharedDemo } from '../support/demo-server';
import { downloadFrom, figure, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';

async function enter(browser, email, path) {
  const page = await (await browser.newContext()).newPage();
  await signIn(page, sharedDemo().url, { email, password: 'demo-password' });
  await page.goto(sharedDemo().url + path);
  return page;
}

/** A click before the page has come alive opens nothing. */
async function save(page, button, values = {}, within = page) {
  await expect(async () => {
    await press(within, button);
    await expect(page.getByRole('dialog')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await sendDialog(page, values);
  await expect(page.getByRole('dialog')).toBeHidden();
}

const row = (page, text) => page.getByRole('row').filter({ hasText: text }).first();
const record = (page, step, values?) =>
  save(page, 'Record', values, page.getByRole('listitem').filter({ hasText: step }));

async function upload(page, mws) {
  const rows = mws.map((mw, minute) => `23.03.2020 10:${String(minute).padStart(2, '0')};${mw}`);
  const buffer = Buffer.from(['Koha;FRCE', ...rows].join('\r\n'));
  await page.getByLabel('File of FRCE').setInputFiles({ name: 'frce.csv', mimeType: 'text/csv', buffer });
  await press(page, 'Upload');
}

test('FRCE is imported and reported, and two operators walk an incident', async ({ browser }) => {
  const ost = await enter(browser, 'dispatcher@ost.example', '/operator/control?month=2020-03');
  await save(ost, 'Enter published levels', { level1Mw: '29.106', level2Mw: '55.045', source: 'Annex 3' });
  await upload(ost, ['1,5', 'n/a?']);
  await expect(ost.getByText(/Row 3/i)).toBeVisible();
  await upload(ost, [...Array(15).fill('-60,5'), ...Array(15).fill('2,5')]);
  await expect(ost.getByText('of which the operators were told: 1')).toBeVisible();
  await expect(row(ost, 'Level 2 (art. 14.9.1)')).toContainText('23 March 2020, 10:00');
  await expect(row(ost, 'March 2020')).toContainText('1 (50.0%)');
  await save(ost, 'Issue the report');
  await expect(ost.getByText('Revision 1, issued')).toBeVisible();
  await expectAccessible(ost);

  const kostt = await enter(browser, 'dispatcher@kosovo.example', '/neighbour/control?month=2020-03');
  await expect(kostt.getByRole('navigation', { name: 'Block and areas' }).getByRole('link')).toHaveText([
    /^Block/,
    'Area KOSTT',
  ]);
  const { name, bytes } = await downloadFrom(kostt, 'PDF');
  expect([name, bytes.subarray(0, 5).toString()]).toEqual(['frce-2020-Q1-1-en.pdf', '%PDF-']);

  await kostt.getByRole('link', { name: 'Incidents', exact: true }).click();
  await save(kostt, 'Report a shortage', { lostMw: '520', cause: 'Two units tripped' });
  await record(kostt, 'Own reserve activated', { mw: '197' });
  await record(kostt, 'Block’s reserve requested', { mw: '73' });

  await ost.goto(`${sharedDemo().url}/operator`);
  await ost.getByRole('link', { name: /Incident \d+ is open/ }).click();
  await save(ost, 'Confirm');
  await expect(figure(ost, 'Full activation').first()).toContainText('In time');
  await save(ost, 'State the cost', { costEur: '9125.50' });
  await record(ost, 'reserve is insufficient');
  await expectAccessible(ost);

  await expect(kostt.getByText('KOSTT must declare an alarm')).toBeVisible();
  await record(kostt, 'Alarm declared');
  await record(kostt, 'Replacement energy', { mw: '520' });
  await record(kostt, 'Incident closed');
  await expect(kostt.getByText('KOSTT bears the cost')).toBeVisible();

  const regulator = await enter(browser, 'analyst@regulator.example', '/regulator/incidents');
  await expect(row(regulator, 'Two units tripped')).toContainText(/Closed.*Alarm.*9,125\.50/);
  await expect(regulator.getByRole('button', { name: 'Report a shortage' })).toHaveCount(0);
});
