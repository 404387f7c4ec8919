import { expect, test } from '@playwright/test';
import { sharedDemo } from '../support/demo-server';
import { signIn } from '../support/pages';

const accountOf = (role, place = 0) => sharedDemo().accounts.filter((each) => each.role === role)[place];
const as = ({ token }) => ({ headers: { authorization: `Bearer ${token}` } });
const statementsOf = async (request, account, query = '') =>
  (await request.get(`/api/v1/statements${query}`, as(account))).json();

async function expectProblem(response, status) {
  expect(response.status(), response.url()).toBe(status);
  expect(response.headers()['content-type']).toBe('application/problem+json');
  const problem = await response.json();
  expect(problem.status).toBe(status);
  return problem;
}

test('health and the description need no token; all else does', async ({ request }) => {
  expect((await request.get('/api/health')).status()).toBe(200);
  const { openapi, paths } = await (await request.get('/api/v1/openapi.json')).json();
  expect(openapi).toBe('3.1.0');
  for (const path of [...Object.keys(paths).filter((each) => !each.includes('/public/')), '/api/v1/unknown']) {
    await expectProblem(await request.get(path.replace('{id}', 'x')), 401);
    await expectProblem(await request.get(path.replace('{id}', 'x'), as({ token: 'wrong' })), 401);
    await expectProblem(await request.post(path.replace('{id}', 'x')), 401);
  }
});

test('a party lists and downloads its own statements, and no other', async ({ request }) => {
  const [first, second] = [accountOf('participant'), accountOf('participant', 1)];
  const { items, next } = await statementsOf(request, first);
  expect(next).toBeNull();
  expect(items).toHaveLength(2);
  const cents = expect.stringMatching(/^-?\d+\.\d\d$/);
  expect(items[0]).toMatchObject({ account: first.party, credit_eur: cents, debit_eur: cents, net_eur: cents });

  for (const [document, start] of Object.entries({ pdf: '%PDF', xlsx: 'PK', csv: 'start', inputs: 'PK' })) {
    const path = `/api/v1/statements/${items[0].id}/${document}`;
    expect((await (await request.get(path, as(first))).body()).subarray(0, 200).toString()).toContain(start);
    await expectProblem(await request.get(path, as(second)), 404);
  }
  await expectProblem(await request.get('/api/v1/statements/x/pdf', as(first)), 404);
  await expectProblem(await request.get('/api/v1/statements/x/pdf', as(accountOf('neighbour'))), 403);
  await expectProblem(await request.get('/api/v1/statements?month=x', as(accountOf('neighbour'))), 403);
  expect((await expectProblem(await request.get('/api/v1/statements?month=x', as(first)), 400)).errors[0].field).toBe(
    'month',
  );
});

test('the regulator’s token reads everyone’s, and can only read', async ({ request }) => {
  const regulator = accountOf('regulator');
  const { items } = await statementsOf(request, regulator);
  expect(new Set(items.map(({ account }) => account)).size).toBeGreaterThan(10);
  await expectProblem(await request.post('/api/v1/statements', as(regulator)), 403);
});

test('the public prices are those that were settled', async ({ request }) => {
  const party = accountOf('participant', 1);
  const [{ id, month }] = (await statementsOf(request, party)).items;
  const { items } = await (await request.get(`/api/v1/public/imbalance-prices?month=${month}`)).json();
  const [headings, ...rows] = (await (await request.get(`/api/v1/statements/${id}/csv`, as(party))).text())
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const cell = (row, heading) => row[headings.indexOf(heading)];
  expect(items).toHaveLength(rows.length);
  expect(rows.map((row) => cell(row, 'price_eur_mwh'))).toEqual(
    rows.map(
      (row, index) => items[index][cell(row, 'imbalance_mwh').startsWith('-') ? 'short_eur_mwh' : 'long_eur_mwh'],
    ),
  );
  const xml = await (await request.get(`/api/v1/public/imbalance-prices?month=${month}&format=xml`)).text();
  const amounts = (category) =>
    [...xml.matchAll(new RegExp(`amount>([^<]+)</[^>]+><[^>]+>${category}<`, 'g'))].map(([, amount]) => amount);
  expect(amounts('A04')).toEqual(items.map((item) => item.long_eur_mwh));
  expect(amounts('A05')).toEqual(items.map((item) => item.short_eur_mwh));
  expect(await (await request.get('/api/v1/public/imbalance-prices?month=2001-01')).json()).toEqual({
    items: [],
    next: null,
  });
  await expectProblem(await request.get('/api/v1/public/imbalance-prices'), 400);
});

test('a cookie opens no API route, and uploads nothing from another site or for the wrong role', async ({ page }) => {
  const { url } = sharedDemo();
  const send = (origin) =>
    page.request.post('/files/uploads?kind=ace&name=ace.csv', { data: 'x', headers: { origin } });
  await expectProblem(await send(url), 401);
  await signIn(page, url, accountOf('operator'));
  await expectProblem(await page.request.get('/api/v1/statements'), 401);
  await expectProblem(await send('https://elsewhere.example'), 403);
  await signIn(page, url, accountOf('participant'));
  await expectProblem(await send(url), 403);
});
