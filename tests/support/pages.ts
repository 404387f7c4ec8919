import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export async function signIn(page, url, { email, password }) {
  await page.context().clearCookies({ name: /session-token/ });
  await page.goto(`${url}/sign-in`);
  await page.locator('[name=email]').fill(email);
  await page.locator('[name=password]').fill(password);
  await page.locator('main [type=submit]').click();
  await page.waitForURL((address) => address.pathname !== '/sign-in');
}

export async function expectAccessible(page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} (${nodes.length})`);
  expect(found, page.url()).toEqual([]);
}
