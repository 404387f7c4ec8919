import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import * as table from '@/app/api/v1/[[...path]]/route';
import { ROUTES } from '@/app/api/v1/_routes';
import * as bids from '@/app/api/v1/auctions/[id]/bids/route';
import { GET as documents } from '@/app/api/v1/documents/route';
import { GET as description } from '@/app/api/v1/openapi.json/route';
import { GET as registrations } from '@/app/api/v1/registrations/route';
import { GET as rights } from '@/app/api/v1/rights/route';
import { POST as postSchedule } from '@/app/api/v1/schedules/route';
import { GET as statements } from '@/app/api/v1/statements/route';
import { createToken } from '@/lib/market/access/create-token';
import { REQUEST_LIMIT } from '@/lib/platform/access/request-limit';
import { may, ROLES } from '@/lib/platform/access/roles';
import { useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';

const market = useTestMarket('2026-03-05T09:00:00Z');
const WEB_PORTAL = Symbol.for('ost-portal.web');
const users = {};

beforeAll(async () => {
  await save(market.admin, 'parties', 'code,name,kind,valid_from\nA,One,trader,2026-01-01\nB,Two,trader,2026-01-01');
  globalThis[WEB_PORTAL] = Promise.resolve(market.portal);
  for (const [name, role, party, scopes] of [
    ['a', 'participant_admin', 'A', ['read', 'write']],
    ['b', 'participant_admin', 'B', ['read', 'write']],
    ['reader', 'participant_admin', 'A', ['read']],
    ['nominator', 'participant_admin', 'A', ['nominate']],
    ['bidder', 'participant_admin', 'A', ['bid']],
    ['regulator', 'regulator', null, ['read']],
  ]) {
    const caller = await market.as(role, party);
    users[name] = { id: caller.actor.id, ...(await createToken(caller, { name: 'Desk', scopes, expiry: '30' })) };
  }
});
afterAll(() => void delete globalThis[WEB_PORTAL]);

function send(user, method, address, { body, key, handler = table[method] } = {}) {
  vi.stubEnv('DATABASE_URL', market.url);
  const headers = {
    ...(user && { authorization: `Bearer ${users[user].secret}` }),
    ...(key && { 'idempotency-key': key }),
  };
  const text = typeof body === 'object' ? JSON.stringify(body) : body;
  const path = address.split('?')[0].split('/').slice(1);
  const request = new Request(`http://localhost/api/v1${address}`, { method, headers, body: text });
  return handler(request, { params: Promise.resolve({ path }) });
}

const faultsOf = async (response) => [
  response.status,
  ...(await response.json()).errors.map(({ field, code }) => field ?? code),
];

const template = (name, mw = '5') => ({
  name,
  day: '2026-03-06',
  schedule: { minutes: '60', series: [{ kind: 'purchase', counterparty: 'B', mw: Array(24).fill(mw) }] },
});
const saveTemplate = (user, body, key) => send(user, 'POST', '/schedule-templates', { body, key });

it('checks the token and its right on every route, before the id and the body', async () => {
  for (const { method, path, useCase } of ROUTES) {
    const status = async (user) =>
      (await send(user, method, path.replace(/\{\w+\}/g, 'x'), { body: method === 'GET' ? undefined : '{' })).status;
    expect(await status(null), path).toBe(401);
    if (method !== 'GET') expect(await status('regulator'), path).toBe(403);
    if (useCase.kind === 'command') expect(await status('reader'), path).toBe(403);
  }
});

it.each(ROLES.filter((role) => role !== 'regulator'))('opens to a %s the routes of the role', async (role) => {
  const caller = await market.as(role, role.startsWith('participant') ? 'B' : null);
  await market.db.secondFactor.create({ data: { userId: caller.actor.id, secret: '', confirmedAt: new Date() } });
  users[role] = await createToken(caller, { name: 'Desk', scopes: ['read', 'write'], expiry: '30' });
  for (const { method, path, useCase } of ROUTES) {
    // `for` is malformed or unknown, so whoever is let in stops at the input.
    const { status } = await send(role, method, `${path.replace(/\{\w+\}/g, 'x')}?for=%00`);
    expect(status, `${method} ${path}`).toBeOneOf(may(role, useCase.permission) ? [400, 404] : [403]);
  }
});

it('opens to a narrow scope only the routes of its own work', async () => {
  async function openTo(user) {
    const open = [];
    for (const { method, path } of ROUTES) {
      const { status } = await send(user, method, path.replace(/\{\w+\}/g, 'x'));
      if (status !== 403) open.push(`${method} ${path}`);
    }
    return open;
  }
  expect(await openTo('bidder')).toEqual(['PUT /auctions/{id}/bid-table', 'PUT /default-bids/{direction}']);
  expect(await openTo('nominator')).toEqual([
    'PUT /schedules/{day}',
    'GET /schedules/{day}/draft',
    'PUT /schedules/{day}/draft',
    'POST /schedule-templates',
    'DELETE /schedule-templates/{id}',
    'PUT /schedule-templates/{id}/standing',
    'DELETE /schedule-templates/{id}/standing',
    'POST /cascades/{id}/warnings',
  ]);
});

it('never takes a request that was meant for another party as the caller’s own', async () => {
  const toBids = (method, query, body) => send('a', method, `/bids${query}`, { body, handler: bids[method] });
  expect(await faultsOf(await toBids('PUT', '', { for: 'B', basedOn: 1, bids: [] }))).toEqual([400, 'for', 'basedOn']);
  expect(await faultsOf(await toBids('PUT', '?party=B', { bids: [] }))).toEqual([400, 'party']);
  expect(await faultsOf(await toBids('DELETE', '?For=B'))).toEqual([400, 'For']);
  for (const handler of [documents, registrations, rights, statements])
    expect(await faultsOf(await send('a', 'GET', '/list?month=2026-03&for=B', { handler }))).toEqual([400, 'for']);
});

it('creates, reads and removes, and hides it all from another party', async () => {
  const created = await saveTemplate('a', template('Weekday'));
  expect(created.status).toBe(201);
  const path = `/schedule-templates/${(await created.json()).id}`;
  const { schedule } = await (await send('a', 'GET', path)).json();
  expect(schedule).toMatchObject({ minutes: '60', series: [{ kind: 'purchase', counterparty: 'B' }] });
  expect((await send('b', 'GET', path)).status).toBe(404);
  expect((await send('b', 'DELETE', path)).status).toBe(404);
  const wrongMethod = await send('a', 'PATCH', path);
  expect([wrongMethod.status, wrongMethod.headers.get('allow')]).toEqual([405, 'GET, DELETE']);
  const early = { body: { weekdays: ['1'], valid_from: '2026-03-01' } };
  expect(await faultsOf(await send('a', 'PUT', `${path}/standing`, early))).toContain('valid_from');
  expect((await send('a', 'DELETE', path)).status).toBe(204);
  expect((await send('a', 'GET', path)).status).toBe(404);
});

it('names what is wrong with a request', async () => {
  expect(await faultsOf(await saveTemplate('a', '[1'))).toEqual([400, 'api.refusal.notJson']);
  expect(await faultsOf(await saveTemplate('a', { ...template('X'), replce: true }))).toEqual([400, 'replce']);
  expect(await faultsOf(await saveTemplate('a', template('X', 0.1)))).toContain('schedule.series.0.mw.0');
  expect(await faultsOf(await saveTemplate('a', ' '.repeat(2 ** 21 + 1)))).toEqual([413, 'api.refusal.bodyTooLarge']);
  expect(await faultsOf(await saveTemplate('a', template('X'), 'two words'))).toEqual([400, 'Idempotency-Key']);
  expect(await faultsOf(await send('a', 'GET', '/invoices?for=B'))).toEqual([400, 'for']);
  expect(await faultsOf(await send('a', 'GET', '/notices?state=new&page=0'))).toEqual([400, 'page', 'state']);
});

it('pages a list, and keeps its filter', async () => {
  const notice = { userId: users.b.id, topic: 'money', wording: { title: 'api.title' }, createdAt: new Date(0) };
  await market.db.notice.createMany({ data: Array(60).fill(notice) });
  const first = await (await send('b', 'GET', '/notices?topic=money')).json();
  expect(first.next).toBe('/api/v1/notices?topic=money&page=2');
  const second = await (await send('b', 'GET', first.next.replace('/api/v1', ''))).json();
  expect(second.next).toBeNull();
  expect(new Set([...first.items, ...second.items].map(({ id }) => id)).size).toBe(60);
  expect(first.items[0]).toMatchObject({ created_at: '1970-01-01T00:00:00Z', wording: { title: 'API reference' } });
});

it('does a keyed change once, however many retries come at the same time', async () => {
  const entries = await market.db.auditEntry.count();
  const answers = await Promise.all(Array.from({ length: 30 }, () => saveTemplate('a', template('Once'), 'k1')));
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([201]));
  expect(new Set(await Promise.all(answers.map((answer) => answer.text()))).size).toBe(1);
  expect(answers.filter(({ headers }) => headers.has('idempotent-replayed'))).toHaveLength(29);
  expect(await market.db.auditEntry.count()).toBe(entries + 1);
  expect(await faultsOf(await saveTemplate('a', template('Once', '6'), 'k1'))).toEqual([409, 'api.refusal.keyReused']);
  expect((await saveTemplate('b', template('Own'), 'k1')).headers.has('idempotent-replayed')).toBe(false);
});

it('frees a key after a refusal, and after its time', async () => {
  expect((await saveTemplate('a', template('Once'), 'k2')).ok).toBe(false);
  expect((await saveTemplate('a', template('Second'), 'k2')).status).toBe(201);
  await market.db.idempotencyKey.updateMany({ data: { expiresAt: new Date(0) } });
  expect((await saveTemplate('a', template('Third'), 'k2')).status).toBe(201);
});

it('gives a retried document its first acknowledgement, byte for byte', async () => {
  const post = (body) => send('a', 'POST', '/schedules', { body, key: 'k3', handler: postSchedule });
  const [first, again] = [await post('<x/>'), await post('<x/>')];
  expect([again.status, again.headers.get('idempotent-replayed')]).toEqual([200, 'true']);
  expect(await again.text()).toBe(await first.text());
  expect((await post('<y/>')).status).toBe(409);
});

it('limits a user on every route, and the public apart, until the minute is over', async () => {
  const fill = (sender, data) => market.db.rateLimit.update({ where: { key: `requests:${sender}` }, data });
  await fill(users.a.id, { points: REQUEST_LIMIT.requests - 1, expire: Date.now() + 60_000 });
  const last = await send('a', 'GET', '/notices');
  expect([last.status, last.headers.get('ratelimit-remaining')]).toEqual([200, '0']);
  const over = await send('a', 'POST', '/schedules', { handler: postSchedule });
  expect(over.status).toBe(429);
  expect(Number(over.headers.get('retry-after'))).toSatisfy((seconds) => seconds >= 1 && seconds <= 60);

  expect((await send(null, 'GET', '/openapi.json', { handler: description })).status).toBe(200);
  await fill('unknown', { points: REQUEST_LIMIT.requests, expire: Date.now() + 60_000 });
  expect((await send(null, 'GET', '/openapi.json', { handler: description })).status).toBe(429);
  expect((await send('b', 'GET', '/notices')).status).toBe(200);

  await fill(users.a.id, { expire: Date.now() });
  const later = await send('a', 'GET', '/notices');
  expect([later.status, later.headers.get('ratelimit-remaining')]).toEqual([200, `${REQUEST_LIMIT.requests - 1}`]);
});
