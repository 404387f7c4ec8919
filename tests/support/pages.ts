import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { codeOf } from './authenticator';

export async function giveCode(page, code) {
  await page.locator('[name=code]').fill(code);
  await page.locator('form:has([name=code]) [type=submit]').click();
}

/** `code` is for a user with a second factor. */
export async function signIn(page, url, { email, password, code = '' }) {
  await page.context().clearCookies({ name: /session-token/ });
  await page.goto(`${url}/sign-in`);
  await page.locator('[name=email]').fill(email);
  await page.locator('[name=password]').fill(password);
  await page.locator('main [type=submit]').click();
  if (code) await giveCode(page, code);
  await page.waitForURL((address) => address.pathname !== '/sign-in');
}

export const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

export async function expectAccessible(page) {
  // The one-step mode spares a second page for each run, and there are no frames here.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await axe.withTags(WCAG_AA).analyze();
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} (${nodes.length})`);
  expect(found, page.url()).toEqual([]);
}

/** On the page that sets up an authenticator app. Gives the key and the recovery codes. */
export async function enrolApp(page, password) {
  await page.waitForURL('**/second-factor');
  const secret = (await page.locator('main code').innerText()).replaceAll(' ', '');
  await page.locator('[name=newCode]').fill(codeOf(secret));
  await page.locator('[name=password]').fill(password);
  await page.locator('form:has([name=newCode]) [type=submit]').click();
  const codes = page.locator('main li');
  await expect(codes).toHaveCount(10);
  const recoveryCodes = await codes.allInnerTexts();
  return { secret, recoveryCodes, leave: () => page.locator('main ul + div a').first().click() };
}
