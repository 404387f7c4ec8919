import { expect, test } from '@playwright/test';
import { acceptRules, announceAuction, awaitResult, bidByGrid, sendDialog, setLimit } from '../support/auctions';
import { startDemo } from '../support/demo-server';
import { downloadFrom, figure, press, uploadAndSave } from '../support/desk';
import { cellOf, pasteInto } from '../support/grid';
import { expectAccessible, signIn } from '../support/pages';

const YEAR = new Date().getUTCFullYear() + 1;
const [MONTH, DAY] = [`${YEAR}-06`, `${YEAR}-06-15`];

test.describe.serial('a border, from its NTC to a refund', () => {
  let demo, staff, neighbour, seller, buyer;
  const open = (page, path) => page.goto(demo.url + path);
  const row = (page, text) => page.getByRole('row').filter({ hasText: text });

  /** A click before the page has come alive opens nothing. */
  async function fill(page, button, values, within = page) {
    await expect(async () => {
      await press(within, button);
      await expect(page.getByRole('dialog')).toBeVisible({ timeout: 1000 });
    }).toPass();
    await sendDialog(page, values);
  }

  async function save(page, button, values, within = page) {
    await fill(page, button, values, within);
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  async function moveClock(day, time) {
    await open(staff, '/operator/clock');
    await staff.locator('[name=day]').fill(day);
    await staff.locator('[name=time]').fill(time);
    await staff.locator('main [type=submit]').click();
    await expect(
      staff.getByRole('heading', { name: new RegExp(` ${Number(day.slice(8))} .*, ${time}`) }),
    ).toBeVisible();
  }

  async function admit(email, role, field, employer) {
    await open(staff, '/operator/users');
    const dialog = staff.getByRole('dialog');
    await expect(async () => {
      await press(staff, 'Invite a user');
      await expect(dialog).toBeVisible({ timeout: 1000 });
    }).toPass();
    await dialog.locator('[name=role]').selectOption(role);
    const id = await dialog.locator(`[name=${field}] option`).filter({ hasText: employer }).getAttribute('value');
    await sendDialog(staff, { name: 'Made-up Person', email, [field]: id });
    const own = await (await staff.context().browser().newContext()).newPage();
    await own.goto(await dialog.locator('code').innerText());
    for (const name of ['password', 'repeat']) await own.locator(`[name=${name}]`).fill('a made-up password');
    await own.locator('main [type=submit]').click();
    await own.waitForURL(/\/(portal|neighbour)$/);
    return own;
  }

  async function checkFile(text) {
    await staff
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'tabela.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
    await press(staff, 'Check the file');
  }

  test.beforeAll(async ({ browser }) => {
    demo = await startDemo({ empty: true });
    staff = await (await browser.newContext()).newPage();
    await signIn(
      staff,
      demo.url,
      demo.accounts.find(({ role }) => role === 'operator'),
    );
    await moveClock(`${YEAR}-05-20`, '09:00');
    const parties = ['SELLER,Made-up Seller', 'BUYER,Made-up Buyer'].map((party) => `${party},generator,${YEAR}-05-01`);
    await uploadAndSave(staff, demo.url, 'parties', ['code,name,kind,valid_from', ...parties].join('\n'));
  });
  test.afterAll(() => demo?.stop());

  test('staff enter the NTC, the neighbour answers, and the public sees the ATC', async ({ page, request }) => {
    await open(staff, '/operator/borders');
    await save(staff, 'Enter the home operator', {
      code: 'AL',
      name: 'OST',
      eic: '10XAL-KESH-----J',
      areaEic: '10YAL-KESH-----5',
    });
    const border = {
      code: 'ME',
      name: 'CGES',
      areaEic: '10YCS-CG-TSO---S',
      validFrom: `${YEAR}-01-01`,
      tieLines: '2',
      yearlyPercent: '50',
    };
    await fill(staff, 'Add a border', { ...border, eic: '10XCS-CG-TSO---6' });
    await expect(staff.getByText('This is not an EIC')).toBeVisible();
    await expectAccessible(staff);
    await sendDialog(staff, { eic: '10XCS-CG-TSO---5' });
    await expect(staff.getByText('142 MW, from the number of tie lines')).toBeVisible();
    neighbour = await admit('desk@neighbour.example', 'neighbour', 'operatorId', 'CGES');

    await open(staff, '/operator/capacity');
    await save(staff, 'Enter NTC', { flow: 'both', ttcMw: '242' });
    await expect(row(staff, 'AL → ME')).toContainText('Awaits an answer');

    await neighbour.reload();
    await neighbour.getByRole('link', { name: /2 NTC figures await your answer/ }).click();
    await save(neighbour, 'Answer', { ntcMw: '90', note: 'N−1 on our side' }, row(neighbour, 'AL → ME'));
    await expect(row(neighbour, 'AL → ME')).toContainText('Figures differ');
    await save(neighbour, 'Agree all', {});
    await expect(row(neighbour, 'ME → AL')).toContainText('Agreed');
    await expectAccessible(neighbour);

    await staff.getByRole('link', { name: 'Capacity rights' }).click();
    await staff.getByRole('link', { name: 'Import', exact: true }).click();
    const table = (mw) =>
      `Pala;Ankandi;Afati;Nga zona;Në zonën;Dita e parë;Dita e fundit;Kapaciteti (MW);Çmimi\nBUYER;CAO-6;Mujor;ME;AL;01.06.${YEAR};30.06.${YEAR};${mw};1,25`;
    await checkFile(table(101));
    await expect(staff.locator('main').getByRole('alert')).toContainText(/tabela.csv: Row 2: .*101 MW.*only 100 MW/);
    await checkFile(table(35));
    await expect(row(staff, 'CAO-6')).toContainText('1.25');
    await expectAccessible(staff);
    await press(staff, 'Save these rows');
    await expect(row(staff, 'Take back')).toContainText('25,200');

    await page.setViewportSize({ width: 375, height: 800 });
    await open(page, `/capacity?month=${MONTH}`);
    await expect(row(page, 'lower of 100 and 90')).toContainText('TTC 242 − TRM 142');
    await page.getByRole('link', { name: 'ME → AL, Daily: 65' }).click();
    await expect(page.getByRole('heading', { name: 'ME → AL, daily' })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await expectAccessible(page);
    const address = `${demo.url}/api/v1/public/atc?month=${MONTH}`;
    const span = { start: `${YEAR}-05-31T22:00:00Z`, end: `${YEAR}-06-30T22:00:00Z` };
    expect((await (await request.get(address)).json()).items).toContainEqual({
      from: 'ME',
      to: 'AL',
      horizon: 'daily',
      ...span,
      ntc_mw: '100',
      allocated_mw: '35',
      atc_mw: '65',
    });
    expect(await (await request.get(`${address}&format=csv`)).text()).toContain(
      `AL,ME,monthly,${span.start},${span.end},90,0,90`,
    );
    for (const format of ['xlsx', 'xml']) expect((await request.get(`${address}&format=${format}`)).status()).toBe(200);
  });

  test('rights are bid for, cleared, transferred, nominated, curtailed and refunded', async () => {
    const { url } = demo;
    const id = await announceAuction(staff, url, {
      direction: 'AL-ME',
      horizon: 'monthly',
      firstDay: `${MONTH}-01`,
      closesAt: `${YEAR}-05-21T12:00`,
    });
    seller = await admit('desk@seller.example', 'participant_admin', 'partyId', 'Made-up Seller');
    buyer = await admit('desk@buyer.example', 'participant_admin', 'partyId', 'Made-up Buyer');
    for (const [party, page, bid] of [
      ['SELLER', seller, [60, 5]],
      ['BUYER', buyer, [50, 3]],
    ]) {
      await setLimit(staff, url, party, '500000');
      await acceptRules(page, url);
      await bidByGrid(page, url, id, [bid]);
    }
    await moveClock(`${YEAR}-05-21`, '12:01');
    await awaitResult(seller, url, id);

    await open(seller, `/portal/rights?month=${MONTH}`);
    await fill(seller, 'Transfer', { receiver: 'BUYER', mw: '61', firstDay: DAY, lastDay: DAY });
    await expect(seller.getByText(/you have only 60 MW/)).toBeVisible();
    await expectAccessible(seller);
    await sendDialog(seller, { mw: '20' });
    await expect(row(seller, 'To Made-up Buyer')).toContainText('Awaits acceptance');
    await open(buyer, '/portal');
    await buyer.getByRole('link', { name: /Made-up Seller offers you 20 MW.*Accept or decline/ }).click();
    await save(buyer, 'Accept', {});
    await expect(row(buyer, 'From Made-up Seller')).toContainText('Accepted');
    await buyer.getByRole('link', { name: 'Notice board' }).click();
    await save(buyer, 'Post a notice', {
      side: 'buy',
      border: 'ME',
      flow: 'export',
      lastDay: DAY,
      mw: '5',
      contact: 'desk@buyer.example',
    });
    await expect(row(buyer, 'BUYER')).toContainText('Buys');

    await moveClock(`${MONTH}-14`, '11:00');
    await buyer.goto(`${url}/portal/schedules/${DAY}`, { waitUntil: 'networkidle' });
    await pasteInto(cellOf(buyer, 0, 0), Array(24).fill([45, 0, 0, 45]));
    await press(buyer, 'Submit');
    await expect(buyer.getByText('Accepted as version 1')).toBeVisible();

    await staff.goto(`${url}/operator/rights/curtailments/new?border=ME&flow=export&firstDay=${DAY}&lastDay=${DAY}`, {
      waitUntil: 'networkidle',
    });
    await staff.getByLabel('Until, on the last day').selectOption('02:00');
    await staff.getByLabel('Rights that may remain, MW').fill('45');
    await staff.getByLabel('Reason').fill('Line outage');
    await press(staff, 'Show the consequence');
    await expect(row(staff, 'BUYER').getByRole('cell')).toHaveText([/BUYER/, '50', '25', '50', '40', '150.00']);
    await expectAccessible(staff);
    await press(staff, 'Curtail now');
    await expect(row(staff, 'Line outage')).toContainText('270.00');

    await open(buyer, `/portal/rights/days/${DAY}`);
    const nominated = buyer.getByRole('table', { name: /AL → ME/ }).getByRole('row', { name: /^Nominated/ });
    await expect(nominated.getByRole('cell')).toHaveText(['Nominated', '25', '25', ...Array(22).fill('45')]);
    await expectAccessible(buyer);
    expect((await downloadFrom(buyer, 'Rights document, XML')).bytes.toString()).toContain('<quantity>25</quantity>');
    await open(buyer, `/portal/fees?month=${MONTH}`);
    await expect(figure(buyer, 'Refunds')).toContainText('150.00');
  });
});
