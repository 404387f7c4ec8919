import { expect, test } from '@playwright/test';
import axe from 'axe-core';
import pg from 'pg';
import { runningDatabaseUrl } from '@/lib/platform/database/embedded/start-embedded-postgres';
import { fillIn, ROWS } from '../access/addresses';
import { findObjects } from '../access/objects';
import { sharedDemo } from '../support/demo-server';
import { signIn, WCAG_AA } from '../support/pages';

const METER_READER = { '/portal/points/uploads': 'RRJETA' };

/** Every page of the access matrix, by the e-mail address of someone who may open it. */
async function planVisits() {
  const sql = new pg.Pool({ connectionString: runningDatabaseUrl(sharedDemo().dataDir ?? '.data/demo') });
  const { objects, users, headOf } = await findObjects(sql).finally(() => sql.end());
  const visits = new Map([[null, []]]);
  for (const row of ROWS.filter(({ door }) => door.isPage)) {
    const { object, filled } = fillIn(row, objects);
    const candidates = object.author
      ? users.filter(({ id }) => id === object.author)
      : [headOf(METER_READER[row.address]), object.owner, headOf('ZANA'), headOf('XK'), ...users];
    const visitor = candidates.find((user) => row.roles.includes(user?.role));
    // A what-if result opens to its author alone, so it is seen in one area.
    if (!visitor) continue;
    const email = row.roles.includes('anonymous') ? null : visitor.email;
    visits.set(email, [...(visits.get(email) ?? []), { row, href: filled }]);
  }
  return visits;
}

/** Goes there as a link does, since loading the scripts and axe anew would take longer than the check. */
async function violationsAt(page, address) {
  await page.waitForFunction(() => window.next?.router);
  await page.evaluate((to) => window.next.router.push(to), address);
  await page.waitForURL(address, { timeout: 30_000 });
  await page.waitForFunction(() => document.title && document.querySelector('h1'));
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  return page.evaluate(
    (runOnly) => window.axe.run({ runOnly, resultTypes: ['violations'] }).then(({ violations }) => violations),
    WCAG_AA,
  );
}

test('axe finds no serious violation on any page of any role', async ({ page }) => {
  test.setTimeout(600_000);
  const { url, accounts } = sharedDemo();
  const faults = [];
  page.on('pageerror', (error) => faults.push(`${page.url()}: ${error.message}`));
  await page.goto('/');
  for (const [email, visits] of await planVisits()) {
    if (email) await signIn(page, url, { email, password: accounts[0].password });
    for (const { row, href } of visits) {
      const response = await page.request.get(href);
      if (!response.ok()) {
        if (!row.statuses?.includes(response.status())) faults.push(`${href} as ${email}: ${response.status()}`);
        continue;
      }
      for (const { id, impact, nodes } of await violationsAt(page, response.url()))
        if (impact === 'serious' || impact === 'critical')
          faults.push(`${href}: ${id}: ${nodes[0].html} (${nodes.length})`);
    }
  }
  expect(faults).toEqual([]);
});
