import { expect, test } from '@playwright/test';
import { daysOf } from '@/lib/engine/time/days';
import { sharedDemo, startDemo } from '../support/demo-server';
import { admitUser, downloadFrom, figure, press, publishRun, runAndReview, uploadAndSave } from '../support/desk';
import { decide, fillDispute, sendDispute } from '../support/disputes';
import { expectAccessible, signIn } from '../support/pages';
import { METER, POSITIONS, table } from '../support/small-market-files';

const MONTH = '2021-02';
const days = daysOf(MONTH);

/** One supplier, 1 MWh short in every hour: short costs 150 EUR/MWh, and long earns 50. */
const FILES = {
  parties: 'code,name,kind,valid_from\nSUPPLY,Made-up Supply,supplier,2021-01-01',
  points: 'point,direction,party,valid_from\nL1,consumption,SUPPLY,2021-01-01',
  prices: table('eur_mwh', days, () => ['100']),
  ace: table('ace_mw', days, () => ['-5']),
  meter: table(METER, days, () => ['L1,0,111']),
  positions: table(POSITIONS, days, () => ['SUPPLY,,110,0']),
};

test('a party disputes with evidence, hears from staff and reads why it is rejected', async ({ page }) => {
  const demo = await startDemo({ empty: true });
  try {
    const { url } = demo;
    await signIn(page, url, demo.accounts[0]);
    for (const [kind, content] of Object.entries(FILES)) {
      await uploadAndSave(page, url, kind, content, { source: kind === 'prices' ? 'HUPX' : null });
    }
    await runAndReview(page, url, MONTH);
    await expect(page.getByRole('button', { name: 'Publish' })).toHaveCount(0);
    await press(page, 'Ask for approval');
    await expect(page.getByText('Asked: Besnik Shembulli.')).toBeVisible();
    await publishRun(page);

    const party = await admitUser(page, url, 'Made-up Supply', 'trader@supply.example', 'Trader');
    await party.getByRole('link', { name: 'February 2021', exact: true }).click();
    await expect(party.getByText(/^You can dispute this statement until/)).toBeVisible();
    await fillDispute(party, party.url(), {
      day: '2021-02-20',
      values: { '10:00–11:00': '110.5', '11:00–12:00': '108' },
    });
    await expect(figure(party, 'Difference, EUR')).toHaveText('in your favour 325.00');

    // What is typed outlives a new choice of periods, and a refusal.
    await party.getByLabel('Why is the statement wrong?').fill('<b>See the log</b>');
    await party.getByLabel('Last period').selectOption('00:00–01:00');
    await press(party, 'Add these periods');
    await expect(party.getByRole('grid').getByRole('rowheader')).toHaveText([/^20 Feb.*00:00–/, /10:00–/, /11:00–/]);
    const attach = (name) =>
      party.getByLabel('Attachments').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from('a;b') });
    await attach('log.exe');
    await press(party, 'Send the dispute');
    await expect(party.getByText('log.exe is not a PDF')).toBeVisible();
    await expect(party.getByLabel('Why is the statement wrong?')).toHaveValue('<b>See the log</b>');
    await expectAccessible(party);
    await attach('matësi.csv');
    await sendDispute(party, '<b>See the log</b>');
    await expect(party.getByRole('table', { name: 'Disputed values' }).locator('tbody tr')).toHaveCount(2);

    await page.goto(`${url}/operator/cycle?month=${MONTH}`);
    const step = page.getByRole('row', { name: /^Decide and correct disputes/ });
    await expect(step).toContainText('One dispute waits for a decision.');
    await expectAccessible(page);
    await step.getByRole('link').click();
    await page.getByRole('link', { name: 'Dispute no. 1' }).click();
    await expect(page.getByText('<b>See the log</b>')).toBeVisible();
    expect(await downloadFrom(page, 'matësi.csv')).toEqual({ name: 'matësi.csv', bytes: Buffer.from('a;b') });
    await page.getByLabel('Message', { exact: true }).fill('Which meter is this?');
    await press(page, 'Send the message');
    await expect(page.getByRole('listitem').filter({ hasText: 'Which meter is this?' })).toBeVisible();

    await party.goto(`${url}/portal`);
    await party.getByRole('link', { name: /^OST has written in your dispute/ }).click();
    await expect(party.getByText('Which meter is this?')).toBeVisible();
    await decide(page, 'Rejected', 'The log is of another meter.');
    await party.reload();
    await expect(party.getByText('The log is of another meter.')).toBeVisible();
    await expect(party.locator('main form')).toHaveCount(0);
  } finally {
    await demo.stop();
  }
});

test('the demo’s upheld dispute leads to what changed, and a closed form says why', async ({ page, request }) => {
  const { url, accounts } = sharedDemo();
  await signIn(
    page,
    url,
    accounts.find(({ party }) => party === 'KANDILI'),
  );
  await page.goto('/portal/disputes');
  await page.getByRole('link', { name: 'Dispute no. 1' }).click();
  const claimed = await figure(page, 'Difference, EUR').innerText();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'See what changed' }).click();
  await expect(page.getByText(/^Reading of KANDILI-02, withdrawal: /)).toHaveCount(6);
  await expect(figure(page, 'Difference, EUR')).toHaveText(claimed);
  await expectAccessible(page);

  await page.goto(page.url().replace(/changes$/, 'dispute'));
  await expect(page.getByText(/^The review period ended on .*Article 13\(9\)\)$/)).toBeVisible();
  await expect(page.locator('main form')).toHaveCount(0);

  const feed = await request.get('/feeds/calendar.ics?lang=sq');
  expect(feed.headers()['content-type']).toBe('text/calendar; charset=utf-8');
  expect(await feed.text()).toContain('SUMMARY:Pasqyra e netimit');
});
