import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { hashPassword, newSecret } from '@/lib/platform/access/secrets';
import { createLog } from '@/lib/platform/runtime/log';
import { useTestMarket } from '../../support/market';

const market = useTestMarket('2026-09-01T08:00:00Z');
const SECRET = 'MADEUPSECRET';

function logged(fields, message = 'A fault') {
  let line;
  createLog({ write: (text) => (line = text) }).error(fields, message);
  return line;
}

const user = { email: 'a@example.test', name: SECRET, role: 'regulator', createdAt: new Date(0) };

it.each([
  [
    'a row that PostgreSQL refused',
    ({ sql }) => sql.query(`INSERT INTO "Installation" ("authSecret") VALUES ($1)`, [SECRET]),
    /not-null/,
  ],
  ['a value that PostgreSQL cannot read', ({ sql }) => sql.query('SELECT $1::int', [SECRET]), /invalid input syntax/],
  [
    'a row that a constraint refused to Prisma',
    ({ db }) => db.user.create({ data: { ...user, role: 'participant_admin' } }),
    /constraint/,
  ],
  ['a call that Prisma refused', ({ db }) => db.user.create({ data: { ...user, unknown: 1 } }), /Unknown argument/],
  ['an address that does not parse', async () => new URL(`smtp://portal:${SECRET}@[`), /Invalid URL/],
])('keeps the cause and drops the values of %s', async (_, fail, cause) => {
  const error = await fail(market).then(
    () => expect.fail('It went through'),
    (thrown) => thrown,
  );
  expect(inspect(error, { depth: 9 })).toContain(SECRET);
  const line = logged({ err: new Error('It failed', { cause: error }) });
  expect(line).not.toContain(SECRET);
  expect(JSON.parse(line).err).toMatchObject({
    stack: expect.stringContaining('log.test.ts'),
    cause: { message: expect.stringMatching(cause) },
  });
});

it('hides passwords in addresses, tokens, links and hashes wherever they stand, and keeps ids', async () => {
  const [link, hash, job] = [newSecret(), await hashPassword(SECRET), crypto.randomUUID()];
  const text = `postgresql://portal:${SECRET}@db/market\n${link} Bearer ost_${link} /welcome/${link}?a ${hash}`;
  const hidden = 'postgresql://portal:[hidden]@db/market\n[hidden] Bearer [hidden] /welcome/[hidden]?a [hidden]';
  const line = logged({ err: new Error(text), text, job }, text);
  expect(JSON.parse(line)).toMatchObject({ msg: hidden, text: hidden, err: { message: hidden }, job });
  for (const secret of [SECRET, link, hash]) expect(line).not.toContain(secret);
});
