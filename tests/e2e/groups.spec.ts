import { expect, test } from '@playwright/test';
import { extractText } from 'unpdf';
import { addMonths, daysOf, monthOf } from '@/lib/engine/time/days';
import { dayAt, periodCount } from '@/lib/engine/time/market-time';
import { language } from '@/lib/platform/i18n/translator';
import { startDemo } from '../support/demo-server';
import {
  admitUser,
  downloadFrom,
  figure,
  press,
  publishRun,
  runAndReview,
  saveUpload,
  uploadAndSave,
} from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';
import { METER, REGISTER_FILES, steadyFiles, table, without } from '../support/small-market-files';

const { format } = language('en');
// Two months on, so that its first day is still to come however late in a month the test starts.
const MONTH = addMonths(monthOf(dayAt(Date.now())), 2);
const days = daysOf(MONTH);
const files = steadyFiles(days);
const hoursOf = (some) => some.reduce((sum, day) => sum + periodCount(day, 60), 0);
const [early, late] = [hoursOf(days.slice(0, 15)), hoursOf(days.slice(15))];

const POINTS = `point,direction,party,valid_from,profile,profile_mw,reader
H1,generation,HYDRO,2021-01-01,,,
S1,generation,SOLAR,2021-01-01,,,
L1,consumption,SUPPLY,2021-01-01,FLAT,111,GRID`;

let demo;
test.beforeAll(async () => void (demo = await startDemo({ empty: true })));
test.afterAll(() => demo?.stop());

/** Opens a dialog and fills it in. A click before the page has come alive opens nothing. */
async function fill(page, name, values = {}) {
  const dialog = page.getByRole('dialog');
  await expect(async () => {
    await press(page, name);
    await expect(dialog).toBeVisible({ timeout: 2000 });
  }).toPass();
  for (const [label, value] of Object.entries(values)) {
    const control = dialog.getByLabel(label, { exact: true });
    if (value === true) await control.check();
    else if (await control.evaluate((element) => element.tagName === 'SELECT')) await control.selectOption(value);
    else await control.fill(value);
  }
  return dialog;
}

async function send(page, name, values = {}, button = name) {
  const dialog = await fill(page, name, values);
  await press(dialog, button);
  await expect(dialog).toBeHidden();
}

test('three parties go from an invitation to a netted statement, and one leaves in mid-month', async ({
  page: staff,
}) => {
  const { url, accounts } = demo;
  const operator = accounts.find(({ role }) => role === 'operator');
  const signature = (password) => ({
    'Your position': 'Director',
    'Place of signing': 'Tiranë',
    'Your password': password,
  });
  const sign = (page) => send(page, 'Sign Annex C', signature('a made-up password'), 'Sign');
  const row = (page, text) => page.getByRole('row').filter({ hasText: text });
  async function followTask(page, home, name) {
    await page.goto(`${url}${home}`);
    await page.getByRole('main').getByRole('link', { name }).click();
    await page.waitForURL('**/requests/*');
  }
  async function confirm() {
    await followTask(staff, '/operator', /Annex C of The River is signed/);
    await send(staff, 'Confirm the date', signature(operator.password), 'Sign and confirm');
  }

  await signIn(staff, url, operator);
  await uploadAndSave(staff, url, 'parties', `${REGISTER_FILES.parties}\nGRID,Made-up Grid,operator,no,2021-01-01`);
  await uploadAndSave(staff, url, 'profiles', REGISTER_FILES.profiles);
  await uploadAndSave(staff, url, 'points', POINTS);
  const admit = (name) => admitUser(staff, url, `Made-up ${name}`, `${name}@made-up.example`, 'Company administrator');
  const [hydro, solar, supply, grid] = [
    await admit('Hydro'),
    await admit('Solar'),
    await admit('Supply'),
    await admit('Grid'),
  ];

  await test.step('a cascade lacks its group', async () => {
    await staff.goto(`${url}/operator/cascades`);
    const cascade = {
      Name: 'Made-up River',
      'Plant 1': 'H1',
      'Plant 2': 'S1',
      'Agreed fee': '5000',
      From: '2021-01-01',
    };
    await send(staff, 'Register a cascade', cascade, 'Save');
    await expect(staff.getByText('HYDRO, SOLAR must be in one balancing group, led by HYDRO.')).toBeVisible();
    await expectAccessible(staff);
  });

  await test.step('the leader invites, all sign, and OST confirms', async () => {
    await hydro.goto(`${url}/portal/group`);
    const invitation = {
      'The group’s name': 'The River',
      'SOLAR · Made-up Solar': true,
      'SUPPLY · Made-up Supply': true,
    };
    const dialog = await fill(hydro, 'Form a group', { ...invitation, 'Earliest day': '2021-01-01' });
    await press(dialog, 'Send the invitation');
    await expect(dialog.getByLabel('Earliest day')).toHaveAccessibleDescription(/still to come/);
    await expectAccessible(hydro);
    await dialog.getByLabel('Earliest day').fill(days[0]);
    await press(dialog, 'Send the invitation');
    await expect(hydro.getByText('Waiting for SOLAR, SUPPLY')).toBeVisible();

    for (const page of [solar, supply]) {
      await followTask(page, '/portal', /HYDRO invites you/);
      await send(page, 'Accept the invitation');
    }
    await sign(supply);
    for (const page of [solar, hydro]) {
      await page.reload();
      await sign(page);
    }
    await confirm();
    await expect(staff.getByText(`Takes effect on ${format.day(days[0])}`)).toBeVisible();
    await expectAccessible(staff);
    const { text } = await extractText(new Uint8Array((await downloadFrom(hydro, 'PDF')).bytes), { mergePages: true });
    for (const part of ['Made-up Solar', 'L1', format.day(days[0])]) expect(text).toContain(part);
  });

  await test.step('a member leaves on the 16th, and the leader warns the plant below', async () => {
    await supply.goto(`${url}/portal/group`);
    await send(supply, 'Leave the group', { 'Earliest day': days[15] }, 'Draw up the form');
    await sign(supply);
    await confirm();

    await hydro.goto(`${url}/portal/group`);
    await expect(hydro.getByText('Left by SUPPLY')).toBeVisible();
    const warning = {
      'Our output': 'up',
      'By, MW': '20',
      Day: days[1],
      'From, market time': '08:00',
      'Until, market time': '12:00',
    };
    await send(hydro, 'Warn those below', warning, 'Send the warning');
    await solar.goto(`${url}/portal`);
    await expect(solar.getByRole('main').getByRole('link', { name: /HYDRO raises its output by 20 MW/ })).toBeVisible();
  });

  await test.step('staff record an exemption and a supplier switch for later', async () => {
    const from = `${addMonths(MONTH, 3)}-01`;
    await staff.goto(`${url}/operator/points/exemptions`);
    await send(
      staff,
      'Add an exemption',
      { Producer: 'SOLAR', 'Takes its energy': 'SUPPLY', Basis: 'Made up', From: from },
      'Save',
    );
    await expectAccessible(staff);
    await staff.goto(`${url}/operator/points`);
    await staff.getByRole('link', { name: 'L1', exact: true }).click();
    await send(staff, 'Move to another party', { 'New party': 'HYDRO', From: from }, 'Save');
    await supply.goto(`${url}/portal/points`);
    await expect(supply.getByText('count in the imbalance of Made-up Supply')).toBeVisible();
    await expect(row(supply, 'Leaves you')).toContainText('L1');
  });

  await test.step('the month passes, and the distribution operator sends the readings of its point', async () => {
    await staff.goto(`${url}/operator/clock`, { waitUntil: 'networkidle' });
    await staff.getByLabel('Day', { exact: true }).fill(`${addMonths(MONTH, 1)}-03`);
    await press(staff, 'Move the clock');
    await expect(staff.getByText('The clock is moved.')).toBeVisible();

    await grid.goto(`${url}/portal/points/uploads`, { waitUntil: 'networkidle' });
    const readings = without(
      table(METER, days, () => ['L1,0,111']),
      /-05T1[01]/,
    );
    await grid
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'L1.csv', mimeType: 'text/csv', buffer: Buffer.from(readings) });
    await press(grid, 'Upload and check');
    await saveUpload(grid);
    await expectAccessible(grid);

    await supply.goto(`${url}/portal/points?month=${MONTH}`);
    await expect(row(supply, 'L1').first()).toContainText('2 periods estimated');
    await expectAccessible(supply);
    await supply.getByRole('link', { name: 'L1', exact: true }).first().click();
    expect((await downloadFrom(supply, 'XLSX')).name).toBe(`readings-L1-${MONTH}.xlsx`);
    await supply.getByRole('link', { name: format.day(days[4]), exact: true }).click();
    await expect(row(supply, '10:00–11:00')).toContainText('Estimated');
  });

  await test.step('the statement nets the members day by day', async () => {
    await uploadAndSave(staff, url, 'meter', without(files.meter, /L1/));
    await uploadAndSave(
      staff,
      url,
      'system',
      table('state,balancing_eur_mwh', days, () => ['-1,100']),
    );
    const idle = table('', days, () => ['GRID,SUPPLY,0,0']).replace(/^.*\n/, '');
    await uploadAndSave(staff, url, 'positions', files.positions + idle);
    await uploadAndSave(staff, url, 'orders', files.orders);
    await runAndReview(staff, url, MONTH);
    await publishRun(staff);

    // Each hour HYDRO is 2 MWh long, SOLAR 3 short and SUPPLY 1 short, and a short account pays 1.5 × 100.
    await hydro.goto(`${url}/portal/group`);
    await hydro.getByRole('link', { name: format.month(MONTH), exact: true }).click();
    const figures = hydro.getByRole('table', { name: 'The members’ imbalances' });
    await expect(row(figures, 'Made-up Supply')).toContainText(`1–15 ${format.month(MONTH)}`);
    await expectAccessible(hydro);
    await hydro.getByRole('link', { name: 'Open the statement' }).click();
    await expect(figure(hydro, 'You pay')).toHaveText(format.money(String(150 * (2 * early + late))));

    await supply.goto(`${url}/portal/group`);
    await supply.getByRole('link', { name: format.month(MONTH), exact: true }).click();
    const share = supply.getByRole('table', { name: 'Your share of the group’s imbalance' }).locator('tbody tr');
    await expect(share).toHaveText([new RegExp(`^Made-up Supply.*pays ${format.number(150 * early, 2)}$`)]);
    await supply.goto(`${url}/portal/statements`);
    await expect(row(supply, format.number(150 * late, 2)).first()).toContainText('you pay');
  });
});
