import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { eicOf } from '@/lib/demo/world/companies';
import { sharedDemo } from '../support/demo-server';
import { expectAccessible, signIn } from '../support/pages';

const EMAIL = 'drita@shtojzovalle.example';
const COMPANY = 'Shtojzovalle <b>Energji</b> sh.p.k.';
const PDF = Buffer.from('%PDF-1.7\nmade up\n%%EOF\n');

const account = (email) => sharedDemo().accounts.find((each) => each.email === email);
const button = (within, name) => within.getByRole('button', { name, exact: true });

async function fill(within, values) {
  for (const [label, value] of Object.entries(values)) await within.getByLabel(label, { exact: true }).fill(value);
}

/** A click before the page has come alive opens nothing. */
async function openDialog(page, name) {
  await expect(async () => {
    await button(page, name).click();
    await expect(page.getByRole('dialog')).toBeVisible({ timeout: 2000 });
  }).toPass();
  return page.getByRole('dialog');
}

async function downloaded(page, link) {
  const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
  return readFileSync(await download.path());
}

test('a company goes from the public page, through changes and a countersignature, to its first sign-in', async ({
  page,
  browser,
  locale,
}) => {
  const { url } = sharedDemo();
  const staff = await (await browser.newContext({ locale })).newPage();
  const mailbox = await page.context().newPage();

  async function lastMail(title) {
    await mailbox.goto(`${url}/demo-mail?to=${EMAIL}`);
    const mail = mailbox.getByRole('article').first();
    await expect(mail.getByRole('heading')).toHaveText(title);
    return mail;
  }
  const follow = async (title) =>
    page.goto(new URL(await (await lastMail(title)).getByRole('link').getAttribute('href'), url).href);

  async function next(values, path) {
    await fill(page, values);
    await button(page, 'Save and continue').click();
    if (path) await page.waitForURL(`**/apply/${path}`);
  }

  async function sign() {
    await button(page, 'E-mail me the signing code').click();
    await expect(page.getByLabel('Signing code')).toBeVisible();
    const [code] = /\b\d{6}\b/.exec(await (await lastMail('Your signing code')).innerText());
    await fill(page, { 'Place of signing': 'Pukë', 'Signing code': code });
    await button(page, 'Sign and send to OST').click();
    await expect(page.getByText('OST is reviewing your application.')).toBeVisible();
  }

  await test.step('the form, with a refused step and a draft that survives a reload', async () => {
    await page.goto(`${url}/apply`);
    await expectAccessible(page);
    await fill(page, { 'Your e-mail address': EMAIL });
    await button(page, 'E-mail me a link').click();
    await expect(page.getByText('We have written to that address.')).toBeVisible();
    await follow('Confirm your address to start your application');
    await button(page, 'Confirm and start').click();

    await page.getByRole('radio', { name: /Annexes A1 and A2/ }).check();
    await page.getByLabel('Main activity').selectOption('generator');
    await next({ 'Applicant’s full name': 'Drita Vallja' }, 'company');
    await next({
      'Company name': COMPANY,
      NIPT: 'Z00000001D',
      EIC: '99XDEMOWRONG---2',
      'Registered address': 'Rruga e Valles 1, Pukë',
    });
    await expect(page.getByLabel('NIPT')).toHaveAccessibleDescription(/already in use/);
    await expect(page.getByLabel('EIC')).toHaveAccessibleDescription(/not an EIC/);
    await expectAccessible(page);
    await next({ NIPT: 'z00000077d', EIC: eicOf('VALLE') }, 'licence');

    await fill(page, { 'Licence number': 'TEST-77' });
    await Promise.all([page.waitForResponse('**/apply/licence'), page.keyboard.press('Tab')]);
    await page.reload();
    await expect(page.getByLabel('Licence number')).toHaveValue('TEST-77');
    await next(
      {
        'Licence valid until': '2099-12-31',
        'Legal representative': 'Drita Vallja',
        'Representative’s position': 'Director',
      },
      'bank',
    );
    const bank = { Bank: 'Made-up Bank', IBAN: 'AL09 0000 0000 0000 0000 0000 0012', 'BIC (SWIFT)': 'TESTALT0' };
    await next({ ...bank, 'Contact person': 'Drita Vallja', 'Contact telephone': '+355 4 000 0077' }, 'documents');
    await page.getByRole('link', { name: 'Continue' }).click();
    await expect(page.getByRole('heading', { name: 'Registration of a balancing service provider' })).toBeVisible();
    await sign();
    await expectAccessible(page);
  });

  await test.step('OST asks for changes', async () => {
    await signIn(staff, url, account('market@ost.example'));
    await staff.getByRole('link', { name: /applications wait for review/ }).click();
    await staff.getByRole('link', { name: COMPANY }).click();
    await expect(staff.getByText('No copy of the licence is attached.')).toBeVisible();
    const dialog = await openDialog(staff, 'Ask for changes');
    await fill(dialog, { 'What must change': 'Attach the licence, and correct its number.' });
    await button(dialog, 'Ask for changes').click();
    await expect(staff.getByText('OST asked for changes')).toBeVisible();
  });

  await test.step('the applicant comes back by the mail’s link, and makes them', async () => {
    await page.context().clearCookies();
    await follow(/OST asks for changes/);
    await button(page, 'Open my application').click();
    await expect(page.getByRole('status').filter({ hasText: 'Attach the licence' })).toBeVisible();
    await page.getByRole('link', { name: /Licence and representative/ }).click();
    await next({ 'Licence number': 'TEST-78' }, 'bank');
    await page.getByRole('link', { name: 'Documents' }).click();
    const file = page.getByLabel('File', { exact: true });
    for (const [buffer, answer] of [
      [Buffer.from('<html>a page</html>'), /not a PDF, PNG or JPEG/],
      [Buffer.concat([PDF, Buffer.alloc(10 * 2 ** 20)]), /larger than 10 MB/],
      [PDF, /^PDF, PNG or JPEG/],
    ]) {
      await file.setInputFiles({ name: 'licence.pdf', mimeType: 'application/pdf', buffer });
      await button(page, 'Attach').click();
      await expect(file).toHaveAccessibleDescription(answer);
    }
    expect(await downloaded(page, page.getByRole('link', { name: 'licence.pdf' }))).toEqual(PDF);
    await page.getByRole('link', { name: 'Continue' }).click();
    await sign();
  });

  await test.step('OST sees what changed, and countersigns', async () => {
    await staff.reload();
    await expect(staff.getByText('Before: TEST-77')).toBeVisible();
    const attachment = await staff.request.get(
      url + (await staff.getByRole('link', { name: 'licence.pdf' }).getAttribute('href')),
    );
    expect(attachment.headers()).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment;/),
      'x-content-type-options': 'nosniff',
    });
    const dialog = await openDialog(staff, 'Countersign');
    await expect(dialog.getByLabel('Party code')).toHaveValue('SHTOJZOVALLE');
    await expectAccessible(staff);
    await dialog.locator('[name=password]').fill(account('market@ost.example').password);
    await button(dialog, 'Countersign').click();
    await expect(staff.getByRole('link', { name: 'Open party SHTOJZOVALLE' })).toBeVisible();
  });

  await test.step('the first sign-in, and the same PDF on both sides', async () => {
    await follow(/OST has countersigned/);
    for (const name of ['password', 'repeat']) await page.locator(`[name=${name}]`).fill('seven fairies dance at noon');
    await page.locator('main [type=submit]').click();
    await page.getByRole('link', { name: /Your registration takes effect on/ }).click();
    await expect(page.getByRole('row').filter({ hasText: 'Registered' })).toHaveCount(2);
    await page.getByRole('row').filter({ hasText: 'Registered' }).getByRole('link', { name: /^A1-/ }).click();
    await expect(page.getByText('the text is the one that was signed')).toBeVisible();
    await expectAccessible(page);
    const own = await downloaded(page, page.getByRole('link', { name: 'PDF', exact: true }));
    expect(own.subarray(0, 5).toString()).toBe('%PDF-');
    expect(own.equals(await downloaded(staff, staff.getByRole('link', { name: /^PDF of A1-/ })))).toBe(true);
  });

  await test.step('a signed scan joins the form', async () => {
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'signed.pdf', mimeType: 'application/pdf', buffer: PDF });
    await button(page, 'Attach').click();
    await expect(page.getByRole('link', { name: 'signed.pdf' })).toBeVisible();
  });
  await staff.context().close();
});

test('a party that staff entered signs its A1, and the API lists each party’s own forms', async ({ page, request }) => {
  const { url } = sharedDemo();
  const flocka = account('admin@flocka.example');
  await signIn(page, url, flocka);
  await page.getByRole('link', { name: /Sign Annex A1/ }).click();
  await button(page, 'Fill in Annex A1').click();
  await fill(page, {
    'Licence number': 'TEST-2',
    'Licence valid until': '2099-12-31',
    'Legal representative': flocka.name,
    'Representative’s position': 'Director',
  });
  await button(page, 'Save and show the annex').click();
  const dialog = await openDialog(page, 'Sign and send to OST');
  await fill(dialog, { 'Your position': 'Director', 'Place of signing': 'Pukë' });
  await dialog.locator('[name=password]').fill(flocka.password);
  await button(dialog, 'Sign').click();
  await expect(page.getByText('OST is reviewing your application.')).toBeVisible();
  await expectAccessible(page);

  const get = (path, email) =>
    request.get(`${url}/api/v1/registrations${path}`, {
      headers: email && { authorization: `Bearer ${account(email).token}` },
    });
  const list = async (email, path = '') => (await (await get(path, email)).json()).items;
  expect(await list(flocka.email, '?annex=A1')).toMatchObject([
    { status: 'submitted', operator_signed_on: null, effective_on: null },
  ]);
  const [form] = await list('admin@zana.example', '?annex=A2');
  expect(form.effective_on > form.operator_signed_on).toBe(true);
  expect(await list('analyst@regulator.example')).toContainEqual(form);
  expect((await get(`/${form.id}/pdf`, 'admin@zana.example')).headers()['content-type']).toBe('application/pdf');
  const strangers = ['admin@kandili.example', 'dispatcher@neighbour.example', undefined];
  expect(await Promise.all(strangers.map(async (email) => (await get(`/${form.id}/pdf`, email)).status()))).toEqual([
    404, 403, 401,
  ]);
});
