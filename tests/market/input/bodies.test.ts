import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { HELD_BODIES } from '@/app/_lib/held-bodies';
import { readBody } from '@/app/_lib/read-document-body';
import { POST as postSetPoints } from '@/app/api/v1/set-points/route';
import { SET_POINT_LIMITS } from '@/lib/formats/balancing/read-set-points';
import { MIB } from '@/lib/formats/limits';
import { createToken } from '@/lib/market/access/create-token';
import { useTestMarket } from '../../support/market';

const market = useTestMarket('2026-03-05T09:00:00Z');
const WEB_PORTAL = Symbol.for('ost-portal.web');
const { maxFileBytes } = SET_POINT_LIMITS;
let secret;

beforeAll(async () => {
  globalThis[WEB_PORTAL] = Promise.resolve(market.portal);
  await market.db.operator.create({ data: { code: 'XK', name: 'XK', eic: 'XK', areaEic: 'XK' } });
  ({ secret } = await createToken(await market.as('neighbour', 'XK'), {
    name: 'Desk',
    scopes: ['read', 'write'],
    expiry: '30',
  }));
});
afterAll(() => void delete globalThis[WEB_PORTAL]);

function requestOf(source, headers = {}) {
  const body = new ReadableStream(source, { highWaterMark: 0 });
  return new Request('http://localhost/api/v1/set-points', { method: 'POST', body, headers, duplex: 'half' });
}

function send(source, size = undefined) {
  vi.stubEnv('DATABASE_URL', market.url);
  const headers = { authorization: `Bearer ${secret}`, ...(size && { 'content-length': String(size) }) };
  return postSetPoints(requestOf(source, headers), { params: Promise.resolve({}) });
}

it('gathers a body of any pieces, with or without its length', async () => {
  const pieces = ['a', 'bcd', 'e', 'f'.repeat(9000), 'g'];
  for (const headers of [{}, { 'content-length': '9006' }]) {
    const start = (stream) => (pieces.forEach((piece) => stream.enqueue(Buffer.from(piece))), stream.close());
    expect(String(await readBody(requestOf({ start }, headers), 9006, () => new Error()))).toBe(pieces.join(''));
  }
});

it('reads nothing of a body that says it is too large, and an endless one only up to the limit', async () => {
  let sent = 0;
  const endless = { pull: (stream) => (sent++, stream.enqueue(new Uint8Array(MIB))) };
  for (const [size, expected] of [
    [maxFileBytes + 1, 0],
    [undefined, maxFileBytes / MIB + 1],
  ]) {
    const response = await send(endless, size);
    expect([response.status, sent]).toEqual([413, expected]);
    expect((await response.json()).detail).toContain(`limit of ${maxFileBytes / MIB} MiB`);
  }
});

it('holds only so much of large bodies at a time, lets small ones by, and frees what was broken off', async () => {
  const answers = [];
  const stalled = await Promise.all(
    Array.from(
      { length: HELD_BODIES.maxBytes / maxFileBytes },
      () =>
        new Promise((resolve) => {
          const start = (stream) => stream.enqueue(new Uint8Array(1));
          answers.push(send({ start, pull: resolve }, maxFileBytes));
        }),
    ),
  );
  const short = { start: (stream) => (stream.enqueue(new Uint8Array(1)), stream.close()) };
  const refused = await send(short, maxFileBytes);
  expect([refused.status, (await refused.json()).detail]).toEqual([429, expect.stringContaining('limit of 512 MiB')]);
  expect((await send(short, HELD_BODIES.largeFromBytes)).status).toBe(400);

  stalled.forEach((stream) => stream.error(new Error('The sender went away')));
  await Promise.all(answers);
  expect((await send(short, maxFileBytes)).status).toBe(400);
});
