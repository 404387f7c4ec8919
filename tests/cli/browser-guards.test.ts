import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startServe, VIOLATION } from '../support/demo-server';
import { TEST_PASSWORD, useTestMarket } from '../support/market';

// A real market as it stands behind a TLS proxy. Every request goes to its own port on loopback.
const ORIGIN = 'https://market.example';
const OTHER = 'https://elsewhere.example';

const market = useTestMarket('2026-03-05T09:00:00Z');
let server, credentials;
beforeAll(async () => {
  credentials = { email: (await market.as('regulator')).actor.email, password: TEST_PASSWORD };
  server = await startServe({ env: { DATABASE_URL: market.url }, args: ['--url', ORIGIN] });
});
afterAll(() => server.stop());

const send = (path, options = {}) => fetch(server.localUrl + path, { redirect: 'manual', ...options });
const cookiesOf = (response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

/** As React sends a form to a server action. */
function act(name, fields, headers = { origin: ORIGIN }) {
  const { node } = JSON.parse(readFileSync('.next/server/server-reference-manifest.json', 'utf8'));
  const id = Object.keys(node).find((each) => node[each].exportedName === name);
  const body = new FormData();
  for (const [field, value] of Object.entries(fields)) body.set(`_1_${field}`, value);
  body.set('0', name === 'chooseLanguageAction' ? '["$K1"]' : '[{"status":"new"},"$K1"]');
  return send(name === 'leaveAction' ? '/apply' : '/sign-in', {
    method: 'POST',
    headers: { 'next-action': id, ...headers },
    body,
  });
}

test.each(['/', '/sign-in', '/no-such-page'])('%s allows only scripts with a nonce of its own', async (path) => {
  const chosen = { 'content-security-policy': "script-src 'nonce-chosen'" };
  const [page, again] = [await send(path, { headers: chosen }), await send(path)];
  const policy = page.headers.get('content-security-policy');
  const [, nonce] = /script-src 'self' 'nonce-([\w+/=]{24})';/.exec(policy);
  expect(again.headers.get('content-security-policy')).not.toContain(nonce);
  expect(policy.split('; ').filter((part) => part.includes('unsafe'))).toEqual(["style-src-attr 'unsafe-inline'"]);
  const inline = (await page.text()).match(/<script(?![^>]* src=)[^>]*>/g);
  expect(new Set(inline.map((tag) => /nonce="(.*?)"/.exec(tag)?.[1]))).toEqual(new Set([nonce]));
  expect(page.headers.get('strict-transport-security')).toBe('max-age=31536000');
});

test('every cookie is secure, hidden from scripts and kept from other sites', async () => {
  const signedIn = await act('signInAction', credentials);
  const answers = [signedIn, await act('chooseLanguageAction', { locale: 'sq' }), await act('leaveAction', {})];
  const cookies = answers.flatMap(({ headers }) => headers.getSetCookie());
  expect(cookies.map((cookie) => cookie.split('=')[0])).toEqual(
    expect.arrayContaining(['__Secure-authjs.session-token', 'ost-locale', 'ost-applicant']),
  );
  for (const cookie of cookies)
    expect(cookie.toLowerCase().split('; ')).toEqual(expect.arrayContaining(['secure', 'httponly', 'samesite=lax']));
  expect((await send('/regulator/audit', { headers: { cookie: cookiesOf(signedIn) } })).status).toBe(200);
});

test.each([
  { origin: OTHER },
  { origin: OTHER, 'x-forwarded-host': 'elsewhere.example' },
  { origin: 'https://sub.market.example' },
  { origin: 'http://market.example' },
  { origin: 'null' },
  {},
])('an action or an upload with %o is refused, and does nothing', async (headers) => {
  const before = await market.db.session.count();
  expect((await act('signInAction', credentials, headers)).status).toBe(403);
  expect(await market.db.session.count()).toBe(before);
  const upload = (headers) => send('/files/uploads', { method: 'POST', headers, body: 'x' });
  expect([(await upload(headers)).status, (await upload({ origin: ORIGIN })).status]).toEqual([403, 401]);
});

test('next-auth’s own route signs nobody in without its proof', async () => {
  const before = await market.db.session.count();
  await send('/api/auth/callback/credentials', { method: 'POST', body: new URLSearchParams(credentials) });
  expect(await market.db.session.count()).toBe(before);
});

test.each([OTHER, '//elsewhere.example', '/\\elsewhere.example', `${ORIGIN}@elsewhere.example`, `${ORIGIN}.example`])(
  'no redirect leads to %s',
  async (target) => {
    const proof = await send('/api/auth/csrf');
    const form = { ...(await proof.json()), ...credentials, callbackUrl: target };
    const post = { method: 'POST', headers: { cookie: cookiesOf(proof) }, body: new URLSearchParams(form) };
    const query = new URLSearchParams({ callbackUrl: target, next: target });
    const signedIn = await send('/api/auth/callback/credentials', post);
    const answers = [
      signedIn,
      await send(`/sign-in?${query}`, { headers: { cookie: cookiesOf(signedIn) } }),
      await send(`/api/auth/signin?${query}`, { headers: { 'x-forwarded-host': 'elsewhere.example' } }),
      await send('/api/auth/signout', post),
    ];
    for (const { headers } of answers) {
      expect(headers.has('location')).toBe(true);
      expect(new URL(headers.get('location'), ORIGIN).origin).toBe(ORIGIN);
    }
  },
);

test.each(['//elsewhere.example/', '/\\elsewhere.example/', '/%2Felsewhere.example/', '/.//elsewhere.example/'])(
  'the path %s is tidied into one of the portal’s own',
  async (path) => {
    // `fetch` would tidy it before it is sent.
    const { headers } = await new Promise((resolve) => request(server.localUrl, { path }, resolve).end());
    expect(new URL(headers.location ?? '/', ORIGIN).origin).toBe(ORIGIN);
  },
);

test('reports of violations are logged without a page’s secret, and cannot flood the log', async () => {
  const report = (body) => send('/api/csp-report', { method: 'POST', body });
  const sent = { 'document-uri': `${ORIGIN}/welcome/s3cret`, 'effective-directive': 'img-src' };
  const body = JSON.stringify({ 'csp-report': { ...sent, 'blocked-uri': `${OTHER}/s3cret` } });
  expect([(await report('{')).status, (await report(body.padEnd(20_000))).status]).toEqual([400, 400]);
  for (let count = 0; count < 45; count++) expect((await report(body)).status).toBe(204);
  await expect(server.stop()).rejects.toThrow(`"area":"welcome","directive":"img-src","blocked":"${OTHER}"`);
  // The turn of a minute may fall among them.
  expect(server.output.stderr.split(VIOLATION).length - 1).toBeLessThanOrEqual(40);
  expect(server.output.stderr).not.toContain('s3cret');
});
