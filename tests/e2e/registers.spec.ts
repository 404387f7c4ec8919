import { expect, test } from '@playwright/test';
import { startDemo } from '../support/demo-server';
import { expectAccessible, signIn } from '../support/pages';

let demo;
test.beforeAll(async () => void (demo = await startDemo({ empty: true })));
test.afterAll(() => demo?.stop());

test('staff set up a small market by hand', async ({ page }) => {
  const dialog = page.getByRole('dialog');
  const control = (label) => dialog.getByLabel(label, { exact: true });
  const row = (text) => page.getByRole('row').filter({ hasText: text });
  const heading = (name) => expect(page.getByRole('heading', { level: 1 })).toHaveText(name);

  async function send(values, button = 'Save') {
    for (const [label, value] of Object.entries(values)) {
      const isSelect = await control(label).evaluate((element) => element.tagName === 'SELECT');
      await (isSelect ? control(label).selectOption(value) : control(label).fill(value));
    }
    await dialog.getByRole('button', { name: button, exact: true }).click();
  }

  /** A click before the page has come alive opens nothing. */
  async function open(name, within = page) {
    await expect(async () => {
      await within.getByRole('button', { name, exact: true }).click();
      await expect(dialog).toBeVisible({ timeout: 2000 });
    }).toPass();
  }

  async function save(name, values, within = page) {
    await open(name, within);
    await send(values);
    await expect(dialog).toBeHidden();
  }

  const visit = (register) => page.goto(`${demo.url}/operator/${register}`);
  await signIn(
    page,
    demo.url,
    demo.accounts.find(({ email }) => email === 'market@ost.example'),
  );

  await test.step('parties, with a refused form that keeps its values', async () => {
    await visit('parties');
    await expect(page.getByText('No party is registered yet.')).toBeVisible();
    await expect(page.getByRole('link', { name: 'Import from a table' })).toHaveAttribute(
      'href',
      '/operator/uploads/new?kind=parties',
    );
    await open('Add a party');
    await send({
      Code: 'LUMI',
      Name: 'Lumi Energji',
      Kind: 'generator',
      NIPT: 'K123',
      'Registered from': '2024-01-01',
    });
    await expect(control('NIPT')).toHaveAccessibleDescription(/eight digits/);
    await expect(control('NIPT')).toBeFocused();
    await expect(control('Name')).toHaveValue('Lumi Energji');
    await expect(control('Kind')).toHaveValue('generator');
    await expectAccessible(page);
    await send({ NIPT: 'K12345678A' });
    await heading('Lumi Energji');

    await visit('parties');
    await save('Add a party', { Code: 'DRITA', Name: 'Drita', Kind: 'supplier', 'Registered from': '2024-01-01' });
    await heading('Drita');
    await save('Edit the party', { Name: 'Drita Furnizim' });
    await heading('Drita Furnizim');
  });

  await test.step('a group, its members and a change of leader', async () => {
    await visit('groups');
    await save('Add a group', { Code: 'VERI', Name: 'Grupi i Veriut', Leader: 'LUMI', From: '2024-02-01' });
    await save('Add a member', { Party: 'DRITA', From: '2024-01-15' });
    await expect(page.getByText('no leader from 15 January 2024 until 31 January 2024')).toBeVisible();
    await expectAccessible(page);
    await save('Edit', { From: '2024-02-01' }, row('DRITA'));
    await expect(page.getByText('Days without a leader')).toBeHidden();
    await save('Change the leader', { 'New leader': 'DRITA', From: '2024-06-01' });
    await expect(row('LUMI').first()).toContainText('31 May 2024');
    await open('Remove', row('LUMI').last());
    await expect(dialog).toContainText('had not been in the group from 1 June 2024');
    await send({}, 'Remove');
    await expect(row('LUMI')).toHaveCount(1);
    await visit('groups');
    await expect(row('VERI')).toContainText('Drita Furnizim');
  });

  await test.step('a profile pasted from a spreadsheet', async () => {
    await visit('profiles');
    const column = Array.from({ length: 24 }, (_, hour) => (hour < 7 ? '0,35' : '0,9')).join('\n');
    await save('Add a profile', { Code: 'BIZ', Name: 'Biznes', 'Type of day': 'working', 'Factors by hour': column });
    await expect(page.getByText('Saturday: every month')).toBeVisible();
    await save('Add a shape', { 'Factors by hour': Array(24).fill('0.2').join('\t') });
    await expect(page.getByText('Some days have no shape')).toBeHidden();
    await expect(row('06:00–07:00').getByRole('cell')).toHaveText(['06:00–07:00', '0.35', '0.20', '0.20']);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Version 1' }).click();
    await expect(row('06:00–07:00').getByRole('cell')).toHaveText(['06:00–07:00', '0.35', '–', '–']);
  });

  await test.step('a point that moves to another party', async () => {
    await visit('points');
    await save('Add a point', {
      Code: 'MP-1',
      Direction: 'consumption',
      Party: 'LUMI',
      From: '2024-01-01',
      'Standard profile': 'BIZ',
      'Profile power, MW': '2,5',
    });
    await save('Move to another party', { 'New party': 'DRITA', From: '2024-09-01' });
    await expect(row('LUMI')).toContainText('31 August 2024');
    await expect(row('DRITA')).toContainText('2.5');
    await expectAccessible(page);
    await row('DRITA').getByRole('link', { name: 'DRITA' }).click();
    await heading('Drita Furnizim');
    await expect(row('MP-1')).toContainText('In force');
    await expectAccessible(page);
  });

  await test.step('a rate and its correction', async () => {
    await visit('rates');
    await save('Enter a rate', { Day: '2024-09-02', 'Rate, ALL/EUR': '99,81' });
    await save('Correct', { 'Rate, ALL/EUR': '99.18' }, row('2 September 2024'));
    await expect(row('2 September 2024')).toContainText(/99\.18.*99\.81/);
  });

  await test.step('in Albanian', async () => {
    await page.locator('[name=locale][value=sq]:visible').click();
    await heading('Kurset e këmbimit');
    await expect(row('2 shtator 2024')).toContainText('99,18');
    for (const register of ['rates', 'profiles', 'points', 'groups', 'parties']) {
      await visit(register);
      await expectAccessible(page);
    }
    await page.getByRole('link', { name: 'LUMI' }).click();
    await open('Ndrysho palën');
    await send({ 'Deri më': '2024-07-31' }, 'Ruaj');
    await expect(control('Deri më')).toHaveAccessibleDescription(/MP-1 nga 1 janar 2024 deri më 31 gusht 2024/);
  });
});
