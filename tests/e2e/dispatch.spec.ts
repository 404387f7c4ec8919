import { expect, test } from '@playwright/test';
import { eicCheckCharacter } from '@/lib/engine/quantities/identifiers';
import { startDemo } from '../support/demo-server';
import { downloadFrom, press, uploadAndSave } from '../support/desk';
import { cellOf, pasteInto } from '../support/grid';
import { expectAccessible, signIn } from '../support/pages';

const YEAR = new Date().getUTCFullYear() + 1;
const [MONTH, DAY] = [`${YEAR}-11`, `${YEAR}-11-02`];
const DAYS = { validFrom: `${MONTH}-01`, validTo: `${MONTH}-30` };

test.describe.serial('reserves, from a provider’s units to the activation of the whole block', () => {
  let demo, staff, dispatcher, kostt, bsp;
  const faults = [];
  const open = (page, path) => page.goto(demo.url + path);
  const row = (page, text) => page.getByRole('row').filter({ hasText: text });
  const card = (page, number) => page.getByRole('region', { name: `A/DO/DDO/ZO/${number}/${YEAR}` });

  async function fill(scope, values) {
    for (const [name, value] of Object.entries(values)) {
      const control = scope.locator(`[name="${name}"]`);
      if (Array.isArray(value)) for (const label of value) await scope.getByRole('checkbox', { name: label }).check();
      else if (await control.evaluate(({ tagName }) => tagName === 'SELECT')) await control.selectOption(value);
      else await control.fill(value);
    }
    await scope.locator('[type=submit]').click();
  }

  /** A click before the page has come alive opens nothing. */
  async function send(page, button, values, within = page) {
    await expect(async () => {
      await press(within, button);
      await expect(page.getByRole('dialog')).toBeVisible({ timeout: 1000 });
    }).toPass();
    await fill(page.getByRole('dialog'), values);
  }

  async function save(page, button, values, within = page) {
    await send(page, button, values, within);
    await expect(page.getByRole('dialog')).toBeHidden();
  }

  async function moveClock(day, time) {
    await open(staff, '/operator/clock');
    await fill(staff.locator('main'), { day, time });
    await expect(
      staff.getByRole('heading', { name: new RegExp(` ${Number(day.slice(8))} .*, ${time}`) }),
    ).toBeVisible();
  }

  async function newPage(browser) {
    const page = await (await browser.newContext()).newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    return page;
  }

  async function admit(browser, email, role, employer) {
    await open(staff, '/operator/users');
    await send(staff, 'Invite a user', { name: 'Made-up Person', email, role, ...employer });
    const own = await newPage(browser);
    await own.goto(await staff.getByRole('dialog').locator('code').innerText());
    await fill(own.locator('main'), { password: 'a made-up password', repeat: 'a made-up password' });
    await own.waitForURL(/\/(portal|neighbour)$/);
    return own;
  }

  async function enterNeed(page, values) {
    await fill(page.locator('form:has([name=mw]):has([name=until])'), { day: DAY, ...values });
    await expect(page.getByRole('heading', { name: 'Proposed split' })).toBeVisible();
  }

  test.beforeAll(async ({ browser }) => {
    demo = await startDemo({ empty: true });
    [staff, dispatcher] = [await newPage(browser), await newPage(browser)];
    await signIn(staff, demo.url, demo.accounts[0]);
    await signIn(
      dispatcher,
      demo.url,
      demo.accounts.find(({ staffRole }) => staffRole === 'dispatcher'),
    );
    await moveClock(`${YEAR}-09-20`, '09:00');
    await uploadAndSave(
      staff,
      demo.url,
      'parties',
      `code,name,kind,provider,valid_from\nBSP,Made-up Hydro,generator,yes,${YEAR}-09-01`,
    );
    await open(staff, '/operator/borders');
    await save(staff, 'Enter the home operator', {
      code: 'AL',
      name: 'OST',
      eic: '10XAL-KESH-----J',
      areaEic: '10YAL-KESH-----5',
    });
    const kosovo = { code: 'XK', name: 'KOSTT', eic: '10XRKS-KOSTT-007', areaEic: '10Y1001C--00100H' };
    await save(staff, 'Add a border', { ...kosovo, validFrom: `${YEAR}-01-01`, tieLines: '2', yearlyPercent: '50' });
    kostt = await admit(browser, 'desk@kosovo.example', 'neighbour', { operatorId: { index: 1 } });
    bsp = await admit(browser, 'desk@hydro.example', 'participant_trader', { partyId: { index: 1 } });
    await open(staff, '/operator/capacity');
    await save(staff, 'Enter NTC', { flow: 'both', firstDay: DAYS.validFrom, lastDay: DAYS.validTo, ttcMw: '542' });
    await open(kostt, '/neighbour/capacity');
    await save(kostt, 'Agree all', {});
  });
  test.afterEach(() => expect(faults).toEqual([]));
  test.afterAll(() => demo?.stop());

  test('a provider registers units, offers and bids, and staff record the contracts and the needs', async () => {
    await bsp.getByRole('link', { name: 'Units and offers' }).click();
    await bsp.getByRole('link', { name: 'Units', exact: true }).click();
    const limits = { products: ['mFRR'], minMw: '0', maxMw: '200', rampUpMwMin: '30', rampDownMwMin: '30' };
    for (const name of ['Unit A', 'Unit B']) await save(bsp, 'Register a unit', { name, ...limits });
    await open(staff, '/operator/reserves?view=units');
    for (const name of ['Unit A', 'Unit B']) {
      await press(row(staff, name), 'Approve');
      await expect(row(staff, name)).toContainText('Approved');
    }

    const terms = {
      product: 'mfrr',
      ...DAYS,
      upMw: '73',
      downMw: '35',
      capacityUpEur: '1',
      capacityDownEur: '1',
      energyUp: '1.2',
      energyDown: '0.5',
    };
    await bsp.getByRole('link', { name: 'Offers', exact: true }).click();
    await send(bsp, 'Make an offer', { ...terms, unitIds: ['Unit A'], validFrom: `${YEAR}-10-19` });
    await expect(bsp.getByText('at least 30 calendar days ahead')).toBeVisible();
    await expectAccessible(bsp);
    await fill(bsp.getByRole('dialog'), DAYS);
    await expect(row(bsp, 'With OST')).toContainText('Answer by');

    await open(staff, '/operator');
    await staff.getByRole('link', { name: /Answer the mFRR offer of Made-up Hydro/ }).click();
    await save(staff, 'Approve', { reference: 'OST-BSP' });
    await staff.getByRole('link', { name: 'Virtual lines' }).click();
    const eic = `99TMADEUP000001${eicCheckCharacter('99TMADEUP000001')}`;
    await save(staff, 'Add a line', { name: 'AL–XK', eic, neighbour: 'XK', product: 'mfrr' });
    await staff.getByRole('link', { name: 'Contracts' }).click();
    await save(staff, 'Record a contract', { ...terms, reference: 'KOSTT-OST', requester: 'XK' });
    await save(staff, 'Record a contract', {
      ...terms,
      reference: 'KOSTT-BSP',
      requester: 'XK',
      party: 'BSP',
      unitIds: ['Unit B'],
      upMw: '197',
      energyUp: '1.35',
    });
    await expect(row(staff, 'KOSTT-BSP')).toContainText('1.35 × exchange');

    await open(staff, '/operator/dimensioning');
    await save(staff, `Set the needs for ${YEAR}`, {
      fcrMw: '8',
      kFactorMwHz: '75',
      peakLoadMw: '1500',
      mfrrUpMw: '73',
      mfrrDownMw: '35',
    });
    await expect(row(staff, 'aFRR up').first()).toContainText('44 MW short');

    await moveClock(DAY, '15:00');
    await bsp.goto(`${demo.url}/portal/reserves?view=bids&day=${DAY}`, { waitUntil: 'networkidle' });
    await pasteInto(cellOf(bsp, 20, 0), [['10', '55.5']]);
    await press(bsp, 'Send the bids');
    await expect(bsp.getByText('The bids stand as version 1.')).toBeVisible();
    const { bytes } = await downloadFrom(bsp, 'ReserveBid');
    const buffer = Buffer.from(bytes.toString().replace('55.50', '54.25'));
    const file = bsp.getByLabel('File', { exact: true });
    await file.setInputFiles({ name: 'bids.csv', mimeType: 'text/csv', buffer: Buffer.alloc(0) });
    await press(bsp, 'Check the file');
    await expect(bsp.getByText(/^bids.csv: .*empty/)).toBeVisible();
    await file.setInputFiles({ name: 'bids.xml', mimeType: 'text/xml', buffer });
    await press(bsp, 'Check the file');
    await press(bsp, 'Save these rows');
    await expect(bsp.getByText('The bids stand as version 2.')).toBeVisible();
  });

  test('example 6 of the procedure comes to 48,907.75 EUR of energy', async () => {
    const prices = [55, 60, 65].map((eur, hour) => `${DAY}T${16 + hour}:00+01:00,${eur}`);
    await uploadAndSave(staff, demo.url, 'prices', ['start,eur_mwh', ...prices].join('\n'), { source: 'HUPX' });
    await moveClock(DAY, '15:45');
    await Promise.all([
      open(bsp, '/portal/orders'),
      open(dispatcher, '/operator/dispatch'),
      open(kostt, '/neighbour/dispatch'),
    ]);
    await enterNeed(kostt, { mw: '270', from: '16:10', until: '18:30' });
    await expect(row(kostt, 'TSO–BSP').getByRole('textbox')).toHaveValue('197');
    await expect(row(kostt, 'TSO–TSO').getByRole('textbox')).toHaveValue('73');
    await expectAccessible(kostt);
    await press(kostt, 'Send the orders');

    // From here on nobody reloads: each screen follows the others by itself.
    for (const number of [1, 2]) await save(dispatcher, 'Agree the capacity', {}, card(dispatcher, number));
    for (const number of [1, 2]) await press(card(kostt, number), 'Send the request');
    await expect(card(bsp, 1)).toContainText('Answer the order');
    await expectAccessible(bsp);
    await press(card(bsp, 1), 'Accept');
    await expect(bsp.getByLabel('Unit B, MW')).toHaveValue('197');
    await expect(bsp.getByLabel('Unit A, MW')).toHaveCount(0);
    await fill(bsp.getByRole('dialog'), {});
    await press(card(dispatcher, 2), 'Accept');
    for (const [page, number] of [
      [dispatcher, 1],
      [kostt, 1],
      [kostt, 2],
    ]) {
      await expect(card(page, number)).toContainText('Accepted:');
      await press(card(page, number), 'Confirm receipt');
    }
    await expect(row(kostt, 'Confirmed')).toHaveCount(2);

    await dispatcher.getByRole('link', { name: 'Pass on to providers' }).click();
    await press(dispatcher, 'Send the orders');
    await expect(card(bsp, 3)).toContainText('73 MW up');
    await press(card(bsp, 3), 'Accept');
    await expect(row(bsp, 'Confirmed')).toHaveCount(2);

    await moveClock(DAY, '18:35');
    for (const [page, number] of [
      [bsp, 1],
      [bsp, 3],
      [dispatcher, 2],
    ]) {
      await press(card(page, number), 'Confirm execution');
      await expect(card(page, number)).toHaveCount(0);
    }
    await kostt.getByRole('link', { name: 'Virtual lines' }).click();
    await expect(row(kostt, 'AL–XK')).toContainText('630.000');
    expect((await downloadFrom(kostt, 'XML')).bytes.toString()).toContain('<quantity>67.5</quantity>');
    await kostt.getByRole('link', { name: 'All orders' }).click();
    await kostt.getByRole('link', { name: `A/DO/DDO/ZO/1/${YEAR}` }).click();
    await expect(kostt.getByRole('listitem').filter({ hasText: 'Accepted: 197 MW' })).toContainText(
      /T−8 · 16:02.*KOSTT received it.*OST received it/,
    );
    await expectAccessible(kostt);
    expect((await downloadFrom(kostt, 'PDF')).bytes.subarray(0, 4).toString()).toBe('%PDF');

    await open(kostt, `/neighbour/reserve-statements?month=${MONTH}`);
    await expect(kostt.getByRole('table', { name: 'Requested by KOSTT' }).locator('tfoot')).toContainText('48,907.75');
  });

  test('a local order takes the cheapest bid, and its provider accepts a part', async () => {
    await open(dispatcher, '/operator/dispatch');
    await enterNeed(dispatcher, { mw: '10', from: '20:00', until: '20:45' });
    await expect(row(dispatcher, 'Bid ↑1')).toContainText('54.25');
    await press(dispatcher, 'Send the orders');
    await expect(card(bsp, 4)).toContainText('10 MW up');
    await save(bsp, 'Accept in part', { mw: '6', cause: 'forcedOutage' }, card(bsp, 4));
    await expect(row(dispatcher, `ZO/4/${YEAR}`)).toContainText('4.500');
  });
});
