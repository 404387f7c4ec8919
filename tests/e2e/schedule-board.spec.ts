import { expect, test } from '@playwright/test';
import { addDays } from '@/lib/engine/time/days';
import { dayAt, hourAt, periodCount } from '@/lib/engine/time/market-time';
import { sharedDemo, startDemo } from '../support/demo-server';
import { admitUser, figure, press, uploadAndSave } from '../support/desk';
import { cellOf, pasteInto } from '../support/grid';
import { expectAccessible, signIn } from '../support/pages';

const PARTIES = `code,name,kind,valid_from
HYDRO,Made-up Hydro,generator,2021-01-01
SUPPLY,Made-up Supply,supplier,2021-01-01`;

const rowOf = (page, table, text) =>
  page.getByRole('table', { name: table }).getByRole('row').filter({ hasText: text });

async function addSale(page, buyer) {
  await press(page, 'Add a series');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'Sale' }).check();
  await dialog.getByRole('combobox').selectOption(buyer);
  await dialog.locator('[type=submit]').click();
}

test('staff see who is missing, enter a schedule with a reason, and reopen the gate after an outage', async ({
  page,
}) => {
  const demo = await startDemo({ empty: true });
  try {
    const { url } = demo;
    const day = addDays(dayAt(Date.now()), 3);
    const openBoard = () => page.goto(`${url}/operator/schedules`, { waitUntil: 'networkidle' });
    async function moveClockTo(time) {
      await page.goto(`${url}/operator/clock`, { waitUntil: 'networkidle' });
      await page.locator('[name=day]').fill(addDays(day, -1));
      await page.locator('[name=time]').fill(time);
      await page.locator('main [type=submit]').click();
      await expect(page.getByRole('heading', { name: time })).toBeVisible();
    }
    await signIn(page, url, demo.accounts[0]);
    await uploadAndSave(page, url, 'parties', PARTIES);
    await moveClockTo('14:10');
    await openBoard();
    await expect(page.getByText('Between the gates')).toBeVisible();
    await expect(figure(page, 'Not nominated')).toHaveText('2');

    await press(page, 'Extend the gate');
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText('It opens again for every party');
    await dialog.getByLabel('New closing time').fill('14:05');
    await dialog.getByLabel('Reason').fill('The portal was down');
    await press(dialog, 'Extend and tell everyone');
    await expect(dialog).toContainText('Choose a time after');
    await expectAccessible(page);
    await dialog.getByLabel('New closing time').fill('15:00');
    await press(dialog, 'Extend and tell everyone');
    await expect(page.getByText(/extended the day-ahead gate to .*15:00\. Reason: The portal was down/)).toBeVisible();
    await expect(page.getByText('Day-ahead gate open')).toBeVisible();

    await rowOf(page, 'Parties', 'HYDRO').getByRole('link').click();
    await addSale(page, 'SUPPLY');
    await pasteInto(cellOf(page, 0, 0), Array(periodCount(day, 60)).fill([40, 0, 40]));
    await press(page, 'Enter for the party');
    await expect(page.getByText('Not accepted.')).toBeVisible();
    await page.getByLabel('Reason').fill('Given by telephone');
    await press(page, 'Enter for the party');
    await expect(page.getByText('Accepted as version 1')).toBeVisible();
    await expectAccessible(page);

    await openBoard();
    await expect(figure(page, 'Not nominated')).toHaveText('1');
    await expect(rowOf(page, 'Mismatches', 'HYDRO')).toContainText(
      /Sale\s*SUPPLY\s*Nothing sent\s*00:00–24:00\s*40\s*0/,
    );
    await expect(rowOf(page, 'Parties', 'HYDRO')).toContainText('Entered by OST');
    await expectAccessible(page);

    const party = await admitUser(page, url, 'Made-up Hydro', 'viewer@hydro.example');
    await party.goto(`${url}/portal/schedules/${day}`);
    await expect(party.locator('main')).toContainText('Given by telephone');
    await expect(party.locator('main')).toContainText('The portal was down');
    expect((await party.goto(`${url}/operator/schedules`)).status()).toBe(403);
  } finally {
    await demo.stop();
  }
});

test('a dispatcher reads the demo’s day, and enters a neighbour’s value', async ({ page }) => {
  const { url, accounts } = sharedDemo();
  await signIn(
    page,
    url,
    accounts.find(({ staffRole }) => staffRole === 'dispatcher'),
  );
  // A day that the demo has nominated, and whose last hour has not begun.
  const day = addDays(dayAt(Date.now()), hourAt(Date.now()) < 18 ? 0 : 1);
  await page.goto(`${url}/operator/schedules?day=${day}`, { waitUntil: 'networkidle' });
  await expect(rowOf(page, 'Mismatches', 'KUCEDRA')).toContainText(/KANDILI\s*18:00–22:00.*20\.000/);
  await expectAccessible(page);

  await rowOf(page, 'Borders', 'KOSTT').getByRole('link').click();
  await expect(page.getByRole('heading', { name: 'Flows by party' })).toBeVisible();
  const lastHour = cellOf(page, periodCount(day, 60) - 1, 1);
  await pasteInto(lastHour, [999]);
  await expect(lastHour).toContainText('999');
  await page.getByLabel('Reason').fill('Corrected by telephone');
  await press(page, 'Enter for the neighbour');
  await expect(rowOf(page, 'The neighbour’s versions', 'Corrected by telephone')).toContainText('Entered by OST');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Nominations for' }).click();
  await expect(rowOf(page, 'Borders', 'KOSTT')).toContainText('Mismatch');
});
