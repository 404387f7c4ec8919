import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { z } from 'zod';
import { sharedDemo } from '../support/demo-server';
import { expectAccessible } from '../support/pages';

const accountsOf = (...roles) => roles.flatMap((role) => sharedDemo().accounts.filter((each) => each.role === role));

/** Where a path's values come from, if not from the ids of the list above it: a route, and what to take from its answer. */
const SOURCES = {
  '/auctions/{id}': ['/auction-results', ({ items }) => items],
  '/schedules/{day}': ['/schedule-days', ({ items }) => items.filter((each) => each.in_force)],
  '/schedule-versions/{id}': ['/schedules/{day}/versions', ({ versions }) => versions],
  '/schedule-confirmations/{id}': ['/schedules/{day}/versions', ({ confirmations }) => confirmations],
  '/rights/days/{day}': ['/schedule-days', ({ items }) => items],
  '/energy-bids/{day}': ['/schedule-days', ({ items }) => items],
  '/invoices/{id}/interest': ['/interest', ({ items }) => items],
  '/users/{user_id}': ['/users', ({ items }) => items.map(({ id }) => ({ user_id: id }))],
  '/statements/{id}': ['/statements', ({ items }) => items.map(({ id }) => ({ id, index: 1 }))],
  '/set-point-records/{id}': [
    '/set-point-records',
    ({ items }) => items.map(({ contract, month }) => ({ id: contract.id, day: `${month}-01` })),
  ],
  '/reserve-statements/{month}/{key}': [
    '/reserve-statements',
    ({ items, month }) => items.map(({ key }) => ({ key, month })),
  ],
  '/reserve-statements/{month}/{key}/afrr': [
    '/reserve-statements/{month}/{key}',
    ({ automatic, key, month }) => automatic.map((each) => ({ ...each, key, month })),
  ],
};

test('every JSON route answers as the description says', async ({ request }) => {
  const document = await (await request.get('/api/v1/openapi.json')).json();
  const [{ month }] = (
    await (
      await request.get('/api/v1/statements', {
        headers: { authorization: `Bearer ${accountsOf('participant')[0].token}` },
      })
    ).json()
  ).items;
  const dayFromNow = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const needed = { first: dayFromNow(-1), last: dayFromNow(1), month };
  const routes = new Map(
    Object.entries(document.paths)
      .map(([path, { get }]) => [path.replace('/api/v1', ''), get])
      .filter(([, get]) => get?.responses[200].content?.['application/json']),
  );
  const [answered, faults] = [new Set(), []];

  async function answersOf(path, token, known) {
    if (known.has(path)) return known.get(path);
    const { parameters, responses } = routes.get(path);
    const stem = Object.keys(SOURCES).findLast((each) => path.startsWith(each));
    const [source, pick] = SOURCES[stem] ?? [path.split('/{')[0], ({ items }) => items];
    const values = path.includes('{') ? (await answersOf(source, token, known)).flatMap(pick).slice(0, 3) : [{}];
    const wantsMonth = /^\/(rights|public\/[\w-]+)$/.test(path);
    const asked = parameters.filter(
      (each) => each.in === 'query' && (each.required || (wantsMonth && each.name === 'month')),
    );
    const params = Object.fromEntries(asked.map(({ name, schema }) => [name, needed[name] ?? schema.enum?.[0]]));
    const schema = z.fromJSONSchema(responses[200].content['application/json'].schema);
    const answers = [];
    for (const value of values) {
      const address = `/api/v1${path.replace(/\{(\w+)\}/g, (_, name) => value[name])}`;
      const response = await request.get(address, { params, headers: { authorization: `Bearer ${token}` } });
      const answer = await response.json();
      if (![200, 403, 404].includes(response.status())) faults.push(`${address}: ${answer.detail}`);
      if (!response.ok()) continue;
      const issue = schema.safeParse(answer, { reportInput: true }).error?.issues[0];
      if (issue) faults.push(`${path}: ${JSON.stringify(issue).slice(0, 300)}`);
      answers.push(answer);
      answered.add(path);
    }
    return known.set(path, answers).get(path);
  }

  for (const { token } of [...accountsOf('participant').slice(0, 3), accountsOf('operator')[0]]) {
    const known = new Map();
    for (const path of routes.keys()) if (!answered.has(path)) await answersOf(path, token, known);
  }
  expect.soft([...new Set(faults)]).toEqual([]);
  expect([...routes.keys()].filter((path) => !answered.has(path))).toEqual([]);
});

test('the manual’s examples run as written, and print what it says', async () => {
  const manual = readFileSync(join(import.meta.dirname, '..', '..', 'docs', 'api.md'), 'utf8');
  const script = [...manual.matchAll(/```sh\n([^]*?)```/g)].map(([, block]) => block).join('');
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  const env = { PATH: process.env.PATH, PORTAL: sharedDemo().url, TOKEN: accountsOf('participant')[0].token };
  const { stdout } = await promisify(execFile)('bash', ['-euo', 'pipefail', '-c', script], { cwd, env });
  const promised = [...script.matchAll(/^# → (.*)$/gm)].map(([, text]) => text);
  expect(promised.length).toBeGreaterThan(5);
  let rest = stdout;
  for (const text of promised) {
    expect(rest).toContain(text);
    rest = rest.slice(rest.indexOf(text) + text.length);
  }
  expect(readFileSync(join(cwd, 'statement.pdf'), 'latin1')).toMatch(/^%PDF/);
});

test('the reference is public, and loads nothing from elsewhere', async ({ page }) => {
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto('/');
  await page.getByRole('link', { name: 'API', exact: true }).click();
  await page.getByRole('link', { name: 'Capacity rights' }).click();
  await page.getByText('Offer rights to another party').click();
  await expect(
    page.locator('#postRightsTransfers').getByRole('row', { name: /first_day required date/ }),
  ).toBeVisible();
  await expectAccessible(page);
  expect([...origins]).toEqual([sharedDemo().url]);
});
