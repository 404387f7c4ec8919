import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import writeXlsxFile from 'write-excel-file/node';
import { daysOf } from '@/lib/engine/time/days';
import { runCommand, startDemo } from '../support/demo-server';
import {
  admitUser,
  downloadFrom,
  figure,
  press,
  publishRun,
  runAndReview,
  saveUpload,
  upload,
  uploadAndSave,
} from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';
import { METER, REGISTER_FILES, steadyFiles, table, without } from '../support/small-market-files';

const MONTH = '2021-02';
const days = daysOf(MONTH);
const files = steadyFiles(days);

/** HUPX at 100 for all of February but its first hour. */
const PRICE_DOCUMENT = `<?xml version="1.0" encoding="UTF-8"?>
<Publication_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-3:publicationdocument:7:3">
  <type>A44</type>
  <TimeSeries>
    <in_Domain.mRID codingScheme="A01">10YHU-MAVIR----U</in_Domain.mRID>
    <currency_Unit.name>EUR</currency_Unit.name>
    <price_Measure_Unit.name>MWH</price_Measure_Unit.name>
    <curveType>A03</curveType>
    <Period>
      <timeInterval><start>2021-02-01T00:00Z</start><end>2021-02-28T23:00Z</end></timeInterval>
      <resolution>PT60M</resolution>
      <Point><position>1</position><price.amount>100</price.amount></Point>
    </Period>
  </TimeSeries>
</Publication_MarketDocument>`;

const ownLayout = (someDays) =>
  [
    'Dita;Ora;Devijimi',
    ...someDays.flatMap((day) =>
      Array.from({ length: 24 }, (_, hour) => `${day};H${String(hour).padStart(2, '0')};-5,0`),
    ),
  ].join('\r\n');

test.describe.serial('a month, from an empty market to a downloaded statement', () => {
  let demo, page, url, statementPath;

  test.beforeAll(async ({ browser }) => {
    demo = await startDemo({ empty: true });
    url = demo.url;
    page = await (await browser.newContext()).newPage();
    await signIn(
      page,
      url,
      demo.accounts.find(({ role }) => role === 'operator'),
    );
  });
  test.afterAll(() => demo.stop());

  test('staff set up the registers from tables', async () => {
    await expect(page.getByText('The market has no parties yet.')).toBeVisible();
    await page.goto(`${url}/operator/uploads/new?kind=parties`, { waitUntil: 'networkidle' });
    expect((await downloadFrom(page, 'XLSX')).name).toBe('parties-template.xlsx');
    await press(page, 'Upload and check');
    await expect(page.getByText('Choose a file.')).toBeVisible();
    await expectAccessible(page);
    for (const [kind, content] of Object.entries(REGISTER_FILES)) await uploadAndSave(page, url, kind, content);
    await expect(page.getByRole('row', { name: /L1/ })).toContainText('Consumption');
  });

  test('a faulty file lists its rows and saves nothing', async () => {
    const faulty = files.meter.replace('H1,102,0', 'H1,much,0').replace('S1,7,0', '<b>S9</b>,7,0');
    await upload(page, url, 'meter', faulty);
    await expect(page.getByText('2 faults. Nothing was saved.')).toBeVisible();
    await expect(page.getByRole('row', { name: /^2 injection_mwh/ })).toContainText('much');
    await expect(page.getByRole('row', { name: /^3 point/ })).toContainText('There is no metering point “<b>S9</b>”');
    await expect(page.getByRole('button', { name: 'Save this data' })).toHaveCount(0);
    await expectAccessible(page);
    expect((await downloadFrom(page, 'Original file')).bytes.toString()).toBe(faulty);
    await press(page, 'Discard');
    await expect(page.getByRole('row', { name: /meter\.csv/ })).toContainText('Discarded');
  });

  test('XML, a workbook and a CSV are understood before they are saved', async () => {
    await upload(page, url, 'prices', PRICE_DOCUMENT, { name: 'a44.xml', source: 'HUPX' });
    await expect(figure(page, 'Days')).toHaveText('1–28 February 2021');
    await expectAccessible(page);
    await saveUpload(page);

    const rows = files.positions
      .trim()
      .split('\n')
      .map((line) => line.split(',').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
    await uploadAndSave(page, url, 'positions', await writeXlsxFile(rows).toBuffer(), { name: 'pozicionet.xlsx' });
    await uploadAndSave(page, url, 'meter', without(files.meter, /02-01T05.*L1/));
    await uploadAndSave(page, url, 'rates', 'Data;Kursi\n10.03.2021;123,45');
    await uploadAndSave(
      page,
      url,
      'orders',
      table('party,up_mwh,down_mwh', ['2021-02-01'], (start) => (start.includes('T02') ? ['HYDRO,2,0'] : [])),
    );
  });

  test('an unknown layout is mapped once and remembered', async () => {
    await upload(page, url, 'ace', ownLayout(days.slice(0, 14)));
    await page.getByLabel('ACE (MW)', { exact: true }).selectOption('Devijimi');
    await press(page, 'Read it this way');
    await saveUpload(page);
    await upload(page, url, 'ace', ownLayout(days.slice(14)));
    await expect(page.getByText('The mapping of an earlier file')).toBeVisible();
    await saveUpload(page);
  });

  test('the readiness page names what blocks the run', async () => {
    await page.getByRole('link', { name: 'See what February 2021 still lacks' }).click();
    await expect(page.getByText('2 gaps block the run.')).toBeVisible();
    await expect(page.getByText('No exchange has a day-ahead price for one period on 1 February 2021.')).toBeVisible();
    await expect(page.getByText('The standard profile stands in for L1 of SUPPLY')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Run the settlement' })).toHaveCount(0);
    await expectAccessible(page);

    await press(page.getByRole('row', { name: /ordered from HYDRO is not in for 2–28 February/ }), 'There were none');
    await page.getByLabel('Reason').fill('The dispatch log has no order');
    await press(page, 'Save zeros');
    await expect(page.getByText('One gap blocks the run.')).toBeVisible();
    await uploadAndSave(
      page,
      url,
      'prices',
      table('eur_mwh', ['2021-02-01'], () => ['80']),
      { source: 'SEEPEX' },
    );
  });

  test('staff run, review and publish', async () => {
    await runAndReview(page, url, MONTH);
    await expect(page.getByText('The SEEPEX price stands in for one period on 1 February 2021.')).toBeVisible();
    // 670 hours 1 MWh short at 150, one at 1.5 × 80, and one 5 MWh long at 50 by the profile.
    await expect(page.getByRole('row', { name: /Made-up Supply/ })).toContainText('pays 100,370.00');
    await expect(page.getByRole('table', { name: 'Balancing services' })).toContainText('receives 240.00');
    await expectAccessible(page);
    await publishRun(page);

    await page.getByRole('main').getByRole('link', { name: 'Imbalance prices' }).click();
    await expect(page.getByRole('row', { name: /^1 February 2021, 00:00–01:00/ })).toContainText('1.5 × 80.00 SEEPEX');
  });

  test('the party opens a period, downloads its statement and recomputes it', async () => {
    const own = await admitUser(page, url, 'Made-up Supply', 'viewer@supply.example');
    await own.getByRole('link', { name: 'February 2021', exact: true }).click();
    await expect(figure(own, 'You pay')).toHaveText('100,370.00 EUR');
    await expect(own.getByText('12,390,676.50 ALL')).toBeVisible();
    statementPath = new URL(own.url()).pathname;

    const pdf = await downloadFrom(own, 'PDF');
    expect(pdf.name).toBe('imbalance-2021-02-SUPPLY-r1.pdf');
    expect((await extractText(new Uint8Array(pdf.bytes))).text[0]).toContain('100,370.00');
    expect(Object.keys(unzipSync((await downloadFrom(own, 'XLSX')).bytes))).toContain('xl/workbook.xml');
    expect((await downloadFrom(own, 'CSV')).bytes.toString().trim().split('\n')).toHaveLength(673);

    const folder = test.info().outputPath('inputs');
    mkdirSync(folder, { recursive: true });
    for (const [name, bytes] of Object.entries(unzipSync((await downloadFrom(own, 'Inputs')).bytes)))
      writeFileSync(join(folder, name), bytes);
    const { stdout } = await runCommand(['calc', 'imbalance', folder, '--json']);
    expect(JSON.parse(stdout).accounts).toMatchObject([{ account: 'SUPPLY', net_eur: '-100370.00' }]);

    await own.getByTitle(/^1 February 2021, 05:00/).click();
    await expect(own.getByText('5 MWh × 50.00 EUR/MWh = 250.00 EUR')).toBeVisible();
    await expect(own.getByText('Interim Balancing Rules, Article 12(2)(b)')).toBeVisible();
    await expect(own.getByRole('row', { name: /Standard profile FLAT/ })).toContainText('105.000');
    await expect(own.getByRole('row', { name: /^HYDRO/ })).toContainText('100.000');
  });

  test('another party gets 404 on that statement, and sees its own with its service', async () => {
    const other = await admitUser(page, url, 'Made-up Hydro', 'viewer@hydro.example');
    await other.getByRole('link', { name: 'February 2021', exact: true }).click();
    await expect(other.getByRole('row', { name: /Made-up Solar.*15–28 February 2021/ })).toContainText(
      'pays 151,200.00',
    );
    await expect(other.getByRole('table', { name: 'Balancing services' })).toContainText('receives 240.00');
    await expectAccessible(other);

    const files = statementPath.replace('/portal', '/files');
    for (const path of [
      statementPath,
      `${statementPath}/days/2021-02-01`,
      `${statementPath}/periods/0`,
      `${files}/pdf`,
      `${files}/inputs`,
    ]) {
      expect((await other.goto(url + path)).status(), path).toBe(404);
    }
    expect((await other.goto(url + statementPath.replace('/portal', '/operator'))).status()).toBe(403);
  });

  test('staff withdraw a day of readings, and the published run says that its inputs have changed', async () => {
    await page.goto(`${url}/operator/uploads`, { waitUntil: 'networkidle' });
    await press(page, 'Withdraw values');
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Content').selectOption('Meter readings');
    const values = { subject: 'L1', first: '2021-02-10', last: '2021-02-10', reason: 'The meter was faulty' };
    for (const [name, value] of Object.entries(values)) await dialog.locator(`[name=${name}]`).fill(value);
    await press(dialog, 'Withdraw these days');
    await expect(page.getByText('24 earlier values are removed')).toBeVisible();
    await page.goto(`${url}/operator/months/${MONTH}`);
    await expect(page.getByText('for 25 periods on 1, 10 February 2021')).toBeVisible();
    await page.getByRole('link', { name: 'Revision 1' }).click();
    await expect(page.getByText('Inputs of this month have changed since.')).toBeVisible();
  });

  test('a file of more than 11 MiB is imported to its last row', async () => {
    const points = Array.from({ length: 100 }, (_, index) => `BIG-${index}`);
    await uploadAndSave(
      page,
      url,
      'points',
      ['point,direction,party,valid_from', ...points.map((point) => `${point},consumption,SUPPLY,2021-03-01`)].join(
        '\n',
      ),
    );
    const content = table(METER, daysOf('2021-05'), () => points.map((point) => `${point},0,0.125`), 15);
    expect(content.length).toBeGreaterThan(11 * 1024 * 1024);
    await uploadAndSave(page, url, 'meter', content);
    await expect(figure(page, 'New values')).toHaveText('297,600');
    await expect(page.getByText('Withdrawal (MWh), sum: 37,200.00')).toBeVisible();
  });
});
