import { expect, test } from '@playwright/test';
import { sharedDemo, startDemo } from '../support/demo-server';
import { expectAccessible, signIn } from '../support/pages';

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const rowOf = (page, name) => page.getByRole('row', { name }).first();

async function fillDialog(page, values) {
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(values)) await dialog.getByLabel(label, { exact: true }).fill(value);
  await dialog.locator('[type=submit]').click();
}

test.describe('the administrator', () => {
  let demo;
  test.beforeAll(async () => void (demo = await startDemo({ empty: true })));
  test.afterAll(() => demo.stop());
  test.beforeEach(({ page }) =>
    signIn(
      page,
      demo.url,
      demo.accounts.find(({ role }) => role === 'operator'),
    ),
  );

  test('puts the interim rules in force for one month', async ({ page }) => {
    await page.goto(`${demo.url}/operator/parameters`);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Rule set' }).click();
    await press(page, 'Enter a new value');
    await expect(page.getByText('Published runs do not change.')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('dialog').getByLabel('Value').selectOption('Interim rules');
    await fillDialog(page, { 'First delivery day': '2024-09-01', 'Last day': '2024-09-30', Basis: 'Decision 9/2024' });
    await expect(rowOf(page, /1–30 September 2024/)).toContainText('Interim rules');
    await expect(rowOf(page, /From 1 October 2024/)).toContainText('In force');
  });

  test('revises a component, which is announced and takes effect when the clock gets there', async ({ page }) => {
    const year = new Date().getUTCFullYear() + 2;
    await page.goto(`${demo.url}/operator/parameters/knx3`);
    await press(page, 'Enter a new value');
    await fillDialog(page, { Value: '400', 'First delivery day': `${year}-01-01`, Basis: 'Notice 4' });
    await expect(page.getByText('Give a number with at most 6 decimals, from 0 to 100.')).toBeVisible();
    await fillDialog(page, { Value: '0,4' });
    await expect(rowOf(page, /Notice 4/)).toContainText('Coming');

    await page.goto(`${demo.url}/rules`);
    await expect(page.getByText(`Knx3: system short — 0.40 from 1 January ${year}`)).toBeVisible();
    await expect(rowOf(page, /^System short/)).toContainText('1.50 × P');

    await page.goto(`${demo.url}/operator/clock`);
    await expectAccessible(page);
    await page.getByLabel('Day').fill(`${year}-01-01`);
    await press(page, 'Move the clock');
    await expect(page.getByRole('heading', { name: `Market time: 1 January ${year}, 09:00` })).toBeVisible();
    await page.goto(`${demo.url}/rules`);
    await expect(rowOf(page, /^System short/)).toContainText('1.40 × P');
    await expect(rowOf(page, /^Knx3/)).toContainText('Ended: 0.50');
  });

  test('moves a deadline with a decreed day, and an Eid to its decreed day', async ({ page }) => {
    await page.goto(`${demo.url}/operator/calendar?year=2026`);
    const report = rowOf(page, /^November 2026/)
      .getByRole('cell')
      .nth(1);
    await expect(report).toHaveText('9 December 2026');
    await press(page, 'Add a day off');
    await fillDialog(page, { Day: '2026-12-07', 'Name and decree': 'Bridge day, Decision 77' });
    await expect(report).toHaveText('10 December 2026');
    await expectAccessible(page);
    await press(rowOf(page, /Bridge day/), 'Strike out');
    await fillDialog(page, { Basis: 'Decision 78' });
    await expect(report).toHaveText('9 December 2026');

    await page.getByRole('link', { name: '2027' }).click();
    const eid = rowOf(page, /Eid al-Fitr/);
    await expect(eid).toContainText(/9 March 2027.*Estimated/);
    await press(eid, 'Confirm or move');
    await fillDialog(page, { 'Decreed day': '2027-03-10', Basis: 'Notice 2' });
    await expect(eid).toContainText(/10 March 2027.*Decreed/);
  });
});

test.describe('in Albanian', () => {
  test.use({ locale: 'sq' });

  test('anyone reads the rules on a phone', async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto('/rules');
    await expect(rowOf(page, /^Sistemi ka tepricë/)).toContainText(/0,05 × P.*1,20 × P/);
    await expect(page.getByRole('heading', { name: /^Afatet për/ })).toHaveCount(2);
    const cutOff = await page.evaluate(
      () =>
        [document.documentElement, ...document.querySelectorAll('main [role=group]')].filter(
          (box) => box.scrollWidth > box.clientWidth,
        ).length,
    );
    expect(cutOff).toBe(0);
    await expectAccessible(page);
  });

  test('the regulator reads the parameters and verifies the audit trail', async ({ page }) => {
    const { url, accounts } = sharedDemo();
    await signIn(
      page,
      url,
      accounts.find(({ role }) => role === 'regulator'),
    );
    await page.goto('/regulator/parameters');
    await expect(rowOf(page, /^Knx1/)).toContainText('0,95');
    await page.getByRole('link', { name: /^Knx1/ }).click();
    await expect(rowOf(page, /Nga 1 qershor 2021/)).toContainText('Në fuqi');
    await expect(page.locator('main').getByRole('button')).toHaveCount(0);
    await expectAccessible(page);

    await page.goto('/regulator/audit');
    await page.getByRole('link', { name: 'Verifiko zinxhirin' }).click();
    await expect(page.getByText('Zinxhiri është i paprekur')).toBeVisible();
    await expectAccessible(page);
    expect((await page.goto('/operator/calendar')).status()).toBe(403);
  });
});
