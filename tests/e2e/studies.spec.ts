import { expect, test } from '@playwright/test';
import { regionalModel } from '@/lib/demo/world/grid-model';
import { addMonths } from '@/lib/engine/time/days';
import { sharedDemo } from '../support/demo-server';
import { downloadFrom, figure, press } from '../support/desk';
import { expectAccessible, signIn } from '../support/pages';

const [TIE_400, TIE_220] = ['AKRYEQ1-XKR_GO11-0GORJE1', 'ALIQEN2-XLI_GO21-0GORJE2'];
const FILES = regionalModel().map(({ name, bytes }) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(bytes) }));

const enter = (page, email) => signIn(page, sharedDemo().url, { email, password: 'demo-password' });

/** A click before the page has come alive opens nothing. */
const openDialog = (page, button, within = page) =>
  expect(async () => {
    await press(within, button);
    await expect(page.getByRole('dialog')).toBeVisible({ timeout: 1000 });
  }).toPass();

test('a regional model is uploaded and studied, and its NTC is agreed and published as ATC', async ({
  page,
  request,
}) => {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await enter(page, 'market@ost.example');
  await page.goto('/operator/studies');
  await openDialog(page, 'Upload a model');
  const dialog = page.getByRole('dialog');
  // A month that the demo has no monthly figure for.
  const month = addMonths(await dialog.locator('[name=month]').inputValue(), 4);
  await dialog.getByLabel('Name').fill('Made-up region');
  await dialog.locator('[name=month]').selectOption(month);
  const damaged = { ...FILES[0], buffer: Buffer.from(FILES[0].buffer.toString().replace('    330', '    33O')) };
  await dialog.getByLabel('Files').setInputFiles(FILES.with(0, damaged));
  await press(dialog, 'Upload and check');
  await expect(dialog.getByText('AL.uct: Line 7, column 34: “33O” is not a number')).toBeVisible();
  await dialog.getByLabel('Files').setInputFiles(FILES);
  await press(dialog, 'Upload and check');
  await expect(page.getByText(/^The load flow converges/)).toBeVisible();
  await expect(figure(page, 'Nodes')).toHaveText('23');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'New study' }).click();
  await page.locator('[name=border]').selectOption('ME');
  await page.getByLabel(`Planned outages: ${TIE_400}`).check();
  await press(page, 'Run the study');
  await expect(page.getByText(/^The base case is insecure/)).toBeVisible();
  await expect(page.getByRole('table', { name: 'Violations in the base case' })).toContainText('Overload');

  await page.getByRole('link', { name: 'Change and run again' }).click();
  await page.getByLabel(`Planned outages: ${TIE_400}`).uncheck();
  await page.locator('[name=method]').selectOption('merit');
  await page.getByLabel('Cost, EUR/MWh: AUJEVA1').fill('12,5');
  await press(page, 'Set a limit aside');
  await page.getByLabel('Element or node').fill('AUJEVA2-ALIQEN2-1');
  await press(page, 'Run the study');
  await expect(page.getByLabel('Measure and reason')).toBeFocused();
  await page.getByLabel('Measure and reason').fill('The busbar is split');
  await press(page, 'Run the study');
  await expect(page.getByText('needs the cost of at least one unit in ME')).toBeVisible();
  await expectAccessible(page);
  await page.locator('[name=method]').selectOption('reserve');
  await press(page, 'Run the study');

  const limit = `the thermal limit of ${TIE_220}, after the outage of ${TIE_400}`;
  await expect(
    page.getByRole('img', { name: new RegExp(`^Diagram of the border, ME → AL. .*${limit}`) }),
  ).toContainText('Limiting element');
  await expect(page.getByRole('img', { name: /^Worst loading against the shift/ })).toHaveCount(2);
  await expect(page.getByRole('table', { name: 'Limits set aside' })).toContainText('The busbar is split');
  const cells = page
    .getByRole('table', { name: 'Transfer capacity' })
    .getByRole('row', { name: 'AL → ME' })
    .getByRole('cell');
  const [ttc, trm, ntc] = (await cells.allInnerTexts()).slice(3).map(Number);
  expect([trm, ntc > 0]).toEqual([ttc - ntc, true]);
  await expectAccessible(page);
  expect((await downloadFrom(page, 'PDF')).name).toMatch(/^ntc-AL-ME-\d+\.pdf$/);
  await openDialog(page, 'Propose to CGES');
  await press(dialog, 'Propose to CGES');
  await expect(page.getByText('With the neighbour', { exact: true })).toBeVisible();
  const study = new URL(page.url()).pathname;
  const source = `From grid study ${/\d+/.exec(await page.getByRole('heading', { level: 1 }).innerText())[0]}`;

  const neighbour = await (await page.context().browser().newContext()).newPage();
  await enter(neighbour, 'dispatcher@neighbour.example');
  await neighbour.goto(`${sharedDemo().url}/neighbour/capacity`);
  const proposal = neighbour.getByRole('row').filter({ hasText: source }).filter({ hasText: 'AL → ME' });
  await expect(proposal.getByRole('link')).toHaveCount(0);
  await openDialog(neighbour, 'Answer', proposal);
  await neighbour.getByRole('dialog').locator('[type=submit]').click();
  await expect(proposal).toContainText('Agreed');
  for (const path of [study, `${study.replace('operator', 'files')}/inputs`]) {
    expect((await neighbour.request.get(sharedDemo().url + path)).status()).toBe(403);
  }

  const { items } = await (await request.get(`/api/v1/public/atc?month=${month}`)).json();
  const published = items.find(({ from, to, horizon }) => `${from} ${to} ${horizon}` === 'AL ME monthly');
  expect([published.ntc_mw, Number(published.atc_mw)]).toEqual([`${ntc}`, ntc - Number(published.allocated_mw)]);
  await page.getByRole('link', { name: 'Published ATC' }).click();
  await page.waitForURL(/\/capacity\?/);
  await expect(page.getByRole('cell', { name: `${ntc}`, exact: true }).first()).toBeVisible();
  await page.goto('/operator/capacity?border=ME');
  await page.getByRole('link', { name: source }).first().click();
  await page.waitForURL(`**${study}`);
  expect(faults).toEqual([]);
});
