import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '@playwright/test';
import axe from 'axe-core';
import { sharedDemo } from '../support/demo-server';
import { signIn, WCAG_AA } from '../support/pages';

const APP = join(import.meta.dirname, '..', '..', 'app');
const ROLE_OF_AREA = {
  operator: 'operator',
  regulator: 'regulator',
  neighbour: 'neighbour',
  portal: 'participant',
  account: 'participant',
  inbox: 'participant',
};
const DETOURS = 12;
/** These hold the only link to a page of another section. */
const TABS = ['/regulator/deadlines?view=interventions'];
/** Staff come before those who share their pages, since the demo has more for staff to see. */
const VISITORS = [
  'admin@zana.example',
  'admin@rrjeta.example',
  'admin@ost.example',
  'dispatcher@neighbour.example',
  'analyst@regulator.example',
];

/** No link in the demo leads to these. */
const OUT_OF_REACH = {
  '/welcome/[secret]': 'opens from a mailed link',
  '/apply/open/[secret]': 'opens from a mailed link',
  '/apply/[step]': 'needs an applicant’s visit',
};

/** Every page file. Those that only re-export the same things share a `body`, and one of them stands for all. */
const PAGES = readdirSync(APP, { recursive: true })
  .filter((file) => basename(file) === 'page.tsx')
  .map((file) => {
    const route = `/${file}`.replace(/\/\([^)]*\)|\/page\.tsx$/g, '') || '/';
    const code = readFileSync(join(APP, file), 'utf8');
    const onlyExports = code.replace(/export \{[^}]*\} from '@\/[^']*';/g, '').trim() === '';
    const pattern = new RegExp(`^${route.replace(/\[\w+\]/g, '[^/]+')}$`);
    return { route, pattern, body: onlyExports ? code : file, role: ROLE_OF_AREA[route.split('/')[1]] ?? null };
  })
  .sort((one, other) => one.route.split('[').length - other.route.split('[').length);

const found = new Map();
function pageAt(href) {
  const [path] = href.split('?');
  if (!found.has(path))
    found.set(
      path,
      PAGES.find(({ pattern }) => pattern.test(path)),
    );
  return found.get(path);
}
const linksIn = (html) =>
  [...html.matchAll(/<a [^>]*href="(\/[^"#]*)/g)].map(([, href]) => href.replaceAll('&amp;', '&'));
/** A statement links to its dispute form only while its review is open. */
const withDisputeForm = (href) =>
  pageAt(href)?.route === '/portal/statements/[id]' ? [href, `${href.split('?')[0]}/dispute`] : [href];
const sectionOf = (path) => path.split(/[/?]/).slice(0, 3).join('/');

test('axe finds no serious violation on any page of any role', async ({ page }) => {
  test.setTimeout(600_000);
  const { url, accounts } = sharedDemo();
  const checked = new Set();
  const faults = [];

  /** Goes there as a link does, since loading the scripts and axe anew would take longer than the check. */
  async function check(address, { route, body }) {
    if (pageAt(new URL(address).pathname)?.body !== body) return;
    checked.add(body);
    await page.waitForFunction(() => window.next?.router);
    await page.evaluate((to) => window.next.router.push(to), address);
    await page.waitForURL(address, { timeout: 30_000 });
    await page.waitForFunction(() => document.title && document.querySelector('h1'));
    if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
    const violations = await page.evaluate(
      (runOnly) => window.axe.run({ runOnly, resultTypes: ['violations'] }).then(({ violations }) => violations),
      WCAG_AA,
    );
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical')
        faults.push(`${route}: ${id}: ${nodes[0].html} (${nodes.length})`);
  }

  /** The ids come from the demo's own links. A page that is already checked is read only for the links on it. */
  async function walk(role) {
    const own = PAGES.filter((each) => each.role === role && !(each.route in OUT_OF_REACH));
    const links = new Set(own.map(({ route }) => route).filter((route) => !route.includes('[')));
    for (const tab of TABS) if (own.includes(pageAt(tab))) links.add(tab);
    const [visited, detours] = [new Set(), new Map()];
    for (;;) {
      const wanted = own.filter(({ body }) => !checked.has(body));
      const fresh = [...links].filter((href) => !visited.has(href));
      const direct = fresh.find((href) => wanted.includes(pageAt(href)));
      const taken = (href) => detours.get(pageAt(href)) ?? 0;
      const sections = new Set(wanted.map(({ route }) => sectionOf(route)));
      const [detour] = fresh
        .filter((href) => TABS.includes(href) || (taken(href) < DETOURS && sections.has(sectionOf(href))))
        .sort((one, other) => taken(one) - taken(other));
      const href = direct ?? detour;
      if (!href) return;
      visited.add(href);
      const response = await page.request.get(href);
      if (!direct) detours.set(pageAt(href), taken(href) + 1);
      else if (response.ok()) await check(response.url(), pageAt(href));
      for (const link of linksIn(await response.text()).flatMap(withDisputeForm))
        if (own.includes(pageAt(link))) links.add(link);
    }
  }

  await page.goto('/');
  await walk(null);
  for (const email of VISITORS) {
    const account = accounts.find((each) => each.email === email);
    await signIn(page, url, account);
    await walk(account.role);
  }
  expect.soft(faults).toEqual([]);
  const missed = PAGES.filter(({ body, route }) => !checked.has(body) && !(route in OUT_OF_REACH));
  expect(missed.map(({ route }) => route)).toEqual([]);
});
