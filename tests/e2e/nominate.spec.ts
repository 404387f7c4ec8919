import { expect, test } from '@playwright/test';
import { addDays, weekdayOf } from '@/lib/engine/time/days';
import { startDemo } from '../support/demo-server';
import { figure, press, uploadAndSave } from '../support/desk';
import { cellOf, pasteInto } from '../support/grid';
import { expectAccessible, signIn } from '../support/pages';
import { METER, table } from '../support/small-market-files';

/** Next year's day of 25 hours: the last Sunday of October. */
const END_OF_OCTOBER = `${new Date().getUTCFullYear() + 1}-10-31`;
const DAY = addDays(END_OF_OCTOBER, -(weekdayOf(END_OF_OCTOBER) % 7));
const [EVE, NEXT] = [addDays(DAY, -1), addDays(DAY, 1)];
const hours = (cellsAt) => Array.from({ length: 25 }, (_, row) => cellsAt(row));

test.describe.serial('two traders, from an empty grid to a statement', () => {
  let demo, staff, seller, buyer;
  const open = (page, path) => page.goto(`${demo.url}/portal/schedules${path}`, { waitUntil: 'networkidle' });

  async function moveClock(day, time) {
    await staff.goto(`${demo.url}/operator/clock`);
    await staff.locator('[name=day]').fill(day);
    await staff.locator('[name=time]').fill(time);
    await staff.locator('main [type=submit]').click();
    await expect(
      staff.getByRole('heading', { name: new RegExp(` ${Number(day.slice(8))} .*, ${time}`) }),
    ).toBeVisible();
  }

  async function admitTrader(partyName, email) {
    await staff.goto(`${demo.url}/operator/users`, { waitUntil: 'networkidle' });
    await press(staff, 'Invite a user');
    const dialog = staff.getByRole('dialog');
    await dialog.locator('[name=name]').fill('Made-up Trader');
    await dialog.locator('[name=email]').fill(email);
    await dialog.locator('[name=role]').selectOption('participant_trader');
    await dialog
      .locator('[name=partyId]')
      .selectOption(await dialog.getByRole('option', { name: partyName }).getAttribute('value'));
    await dialog.locator('[type=submit]').click();
    const link = await dialog.locator('code').innerText();
    const own = await (await staff.context().browser().newContext()).newPage();
    await own.goto(link);
    for (const name of ['password', 'repeat']) await own.locator(`[name=${name}]`).fill('a made-up password');
    await own.locator('main [type=submit]').click();
    await own.waitForURL('**/portal');
    return own;
  }

  test.beforeAll(async ({ browser }) => {
    demo = await startDemo({ empty: true });
    staff = await (await browser.newContext()).newPage();
    await signIn(
      staff,
      demo.url,
      demo.accounts.find(({ role }) => role === 'operator'),
    );
    await moveClock(EVE, '13:00');
    const parties = `code,name,kind,valid_from\nHYDRO,Made-up Hydro,generator,${EVE}\nSUPPLY,Made-up Supply,supplier,${EVE}`;
    await uploadAndSave(staff, demo.url, 'parties', parties);
    await uploadAndSave(staff, demo.url, 'points', `point,direction,party,valid_from\nL1,consumption,SUPPLY,${DAY}`);
    seller = await admitTrader('Made-up Hydro', 'trader@hydro.example');
    buyer = await admitTrader('Made-up Supply', 'trader@supply.example');
  });
  test.afterAll(() => demo.stop());

  test('the keyboard types, fills and undoes, and the draft survives a reload', async () => {
    await seller
      .getByRole('link')
      .filter({ hasText: /Nominate for .* closes at 14:00, in 0:5\d:/ })
      .click();
    await expect(seller.getByRole('rowheader', { name: /^02:00–03:00 CES?T$/ })).toHaveCount(2);
    await press(seller, 'Remove Consumption');
    await press(seller, 'Add a series');
    await seller.getByLabel('Counterparty').selectOption('SUPPLY');
    await press(seller, 'Add');
    await expect(seller.getByRole('textbox', { name: /^Sale to SUPPLY.* 00:00–01:00$/ })).toBeFocused();

    const { keyboard } = seller;
    await keyboard.type('12,5\n1,234\n');
    await expect(cellOf(seller, 1, 1)).toHaveAttribute('title', /could be a decimal or thousands/);
    await keyboard.press('Control+Home');
    await keyboard.type('40');
    await keyboard.press('Control+d');
    await expect(cellOf(seller, 24, 0)).toHaveText('40');
    await expect(cellOf(seller, 0, 2)).toHaveText('27.5');
    for (const key of ['Shift+ArrowDown', 'Shift+ArrowRight', 'Delete']) await keyboard.press(key);
    await expect(cellOf(seller, 1, 0)).toHaveText('');
    for (const key of ['Control+z', 'Control+z']) await keyboard.press(key);
    await expect(cellOf(seller, 24, 0)).toHaveText('');
    await keyboard.press('Control+y');
    await expect(seller.getByText('Draft saved')).toBeVisible();

    await seller.reload({ waitUntil: 'networkidle' });
    await expect(cellOf(seller, 24, 0)).toHaveText('40');
    await expect(cellOf(seller, 1, 1)).toHaveText('1,234?');
    await press(seller, 'Submit');
    await expect(seller.getByRole('main').getByRole('alert')).toContainText(
      /must be from 0.*01:00–02:00.*out of balance/,
    );
    await expectAccessible(seller);
  });

  test('a pasted block is accepted, and a mismatch shows on both sides and is put right', async () => {
    await pasteInto(
      cellOf(seller, 0, 0),
      hours(() => ['100,500', '100,500']),
    );
    await press(seller, 'A decimal: about 100.5');
    await press(seller, 'Submit');
    await expect(seller.getByText(/^Accepted as version 1, received on .*13:\d\d:\d\d\.$/)).toBeVisible();
    await cellOf(seller, 20, 0).click();
    await seller.keyboard.type('9');

    await open(buyer, `/${DAY}`);
    await pasteInto(
      cellOf(buyer, 0, 1),
      hours((row) => (row < 2 ? ['110,25', '110,25'] : ['100,5', '100,5'])),
    );
    await press(buyer, 'Submit');
    await expect(buyer.getByText('Accepted as version 1')).toBeVisible();
    await expect(cellOf(buyer, 1, 2)).toHaveAttribute('title', 'HYDRO declares 100.5 MW.');

    // The seller's page learns of it by itself, in the middle of a number.
    await expect(seller.getByRole('listitem').filter({ hasText: 'does not match' })).toContainText('00:00–02:00');
    for (const key of ['0', 'Tab', '9', '0', 'Enter']) await seller.keyboard.press(key);
    await expect(cellOf(seller, 20, 0)).toHaveText('90');
    await press(seller, 'Submit');
    await expect(seller.getByText('Accepted as version 2')).toBeVisible();

    await expect(cellOf(buyer, 20, 2)).toHaveAttribute('title', 'HYDRO declares 90 MW.');
    await press(buyer, 'Take HYDRO’s values');
    await press(buyer, 'Balance with consumption');
    await expect(buyer.getByText('Balanced, with no mismatch')).toBeVisible();
    // The buyer still asks for more than is sold in the last hour.
    await pasteInto(cellOf(buyer, 24, 1), [['103', '103']]);
    await press(buyer, 'Submit');
    await expect(buyer.getByText('Accepted as version 2')).toBeVisible();

    await buyer.getByRole('link', { name: 'Versions' }).click();
    await expect(buyer.getByRole('heading', { name: 'Version 2, compared with Version 1' })).toBeVisible();
    await expect(cellOf(buyer, 0, 1)).toHaveText('110.25 →100.5');
    await expectAccessible(buyer);
  });

  test('a day is copied across the change of the clocks, and made a standing schedule', async () => {
    await open(seller, `/${NEXT}`);
    await press(seller, 'Copy a day');
    await press(seller, 'Copy');
    await expect(cellOf(seller, 19, 1)).toHaveText('90');
    await expect(seller.getByRole('button', { name: 'Submit' })).toBeDisabled();
    await press(seller, 'Save as template');
    await seller.getByLabel('Name', { exact: true }).fill('Base load');
    await press(seller, 'Save the template');
    await expect(seller.getByText('The template “Base load” is saved.')).toBeVisible();
    await pasteInto(cellOf(seller, 0, 0), [['7', '7']]);
    await expect(seller.getByText('Draft saved')).toBeVisible();

    await open(seller, '/templates');
    await press(seller, 'Make standing');
    await expectAccessible(seller);
    await press(seller, 'Submit it on these days');
    await expect(seller.getByRole('row', { name: /Base load/ })).toContainText('Every day');
  });

  test('after the gate the lower value stands, and early periods are closed', async () => {
    await moveClock(DAY, '11:10');
    await open(buyer, `/${DAY}`);
    await cellOf(buyer, 13, 0).click();
    await expect(buyer.getByRole('textbox', { name: /12:00–13:00$/ })).not.toBeEditable();
    await buyer.keyboard.press('ArrowDown');
    await expect(buyer.getByRole('textbox', { name: /13:00–14:00$/ })).toBeEditable();
    await buyer.getByRole('link', { name: 'See what is confirmed' }).click();
    await expect(buyer.getByRole('row', { name: /^Purchase from HYDRO 23:00–24:00/ })).toContainText(
      'The lower value stands.',
    );

    await open(seller, '');
    await expect(seller.getByRole('row', { name: /Tomorrow/ })).toContainText(/Version 1 in force.*Standing schedule/);
    await expectAccessible(seller);

    // The standing schedule came in under the seller's draft, which is neither lost nor sent over it.
    await open(seller, `/${NEXT}`);
    await expect(cellOf(seller, 0, 0)).toHaveText('7');
    await press(seller, 'Submit');
    await expect(seller.getByText('Version 1 came in while you were working.')).toBeVisible();
    await press(seller, 'Load version 1');
    await expect(cellOf(seller, 0, 0)).toHaveText('100.5');
  });

  test('the statement settles what was confirmed', async () => {
    const files = {
      system: table('state,balancing_eur_mwh', [DAY], () => ['-1,100']),
      meter: table(METER, [DAY], () => ['L1,0,100.5']),
    };
    await moveClock(NEXT, '06:00');
    for (const [kind, content] of Object.entries(files)) await uploadAndSave(staff, demo.url, kind, content);
    await moveClock(NEXT, '07:01');
    // Only the hour bought at 90 is short: 10.5 MWh at 1.5 × 100.
    await expect(async () => {
      await buyer.goto(`${demo.url}/portal`);
      await expect(figure(buyer, 'You pay')).toHaveText('1,575.00 EUR', { timeout: 500 });
    }).toPass({ timeout: 30_000 });
  });
});
