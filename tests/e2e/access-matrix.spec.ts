import { createHash, randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import pg from 'pg';
import { AREA_OF_ROLE } from '@/lib/platform/access/roles';
import { runningDatabaseUrl } from '@/lib/platform/database/embedded/start-embedded-postgres';
import { fillIn, ROWS } from '../access/addresses';
import { findObjects } from '../access/objects';
import { sharedDemo } from '../support/demo-server';

const WHOLE = process.env.ACCESS_MATRIX === 'whole';
const AT_ONCE = 3;
const TOKEN_NAME = 'Access matrix';

let sql;
test.beforeAll(() => {
  sql = new pg.Pool({ connectionString: runningDatabaseUrl(sharedDemo().dataDir ?? '.data/demo') });
});
test.afterAll(async () => {
  await sql.query('DELETE FROM "ApiToken" WHERE name = $1', [TOKEN_NAME]);
  await sql.end();
});

const send = (address, options = {}) => fetch(sharedDemo().url + address, { redirect: 'manual', ...options });
const cookiesOf = ({ headers }) =>
  headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

/** A sign-in for the pages, and a token for the API. */
async function credentialsOf({ id, email }) {
  const proof = await send('/api/auth/csrf');
  const body = new URLSearchParams({ ...(await proof.json()), email, password: sharedDemo().accounts[0].password });
  const signedIn = await send('/api/auth/callback/credentials', {
    method: 'POST',
    headers: { cookie: cookiesOf(proof) },
    body,
  });
  const secret = randomUUID();
  await sql.query(
    `INSERT INTO "ApiToken" (id, "userId", name, scopes, "secretHash", "createdAt")
     VALUES (gen_random_uuid(), $1, $2, '{read,write}', $3, now())`,
    [id, TOKEN_NAME, createHash('sha256').update(secret).digest('hex')],
  );
  return { cookie: cookiesOf(signedIn), authorization: `Bearer ${secret}` };
}

/** A change is sent with nothing that could be saved, so whoever is let in is refused for the input. */
function expected({ method, roles, door, statuses }, { id, role, code }, { owners, author, hiddenFrom }) {
  if (!roles.includes(role)) return role !== 'anonymous' ? [403] : door.isPage ? [307] : [401];
  if (code && owners && !owners.includes(code)) return [404];
  if ((author && author !== id) || role === hiddenFrom) return [404];
  return statuses ?? (method === 'GET' ? [200] : [400, 404]);
}

/**
 * To draw every page for every role takes minutes. So the roles of other areas take turns, since one layout refuses them
 * all, and so do those who are let in. A page that is open to its whole area is left to the accessibility test to draw.
 */
function sample(cells, turn) {
  const { door, roles } = cells[0].row;
  const areas = roles.map((role) => AREA_OF_ROLE[role]);
  const one = (some) => (some.length > 0 ? [some[turn % some.length]] : []);
  const refused = cells.filter(({ visitor }) => !roles.includes(visitor.role));
  const near = refused.filter(({ visitor }) => !door.isPage || areas.includes(AREA_OF_ROLE[visitor.role]));
  const hidden = cells.filter((cell) => !refused.includes(cell) && String(cell.wanted) === '404');
  const letIn = cells.filter((cell) => !refused.includes(cell) && !hidden.includes(cell));
  return [
    ...near,
    ...one(refused.filter((cell) => !near.includes(cell))),
    ...one(hidden),
    ...(door.isPage && near.length + hidden.length === 0 ? [] : one(letIn)),
  ];
}

test('every page, download and route answers each role as its row says, and hides what is another’s', async () => {
  if (WHOLE) test.setTimeout(900_000);
  const { objects, users, headOf } = await findObjects(sql);
  const byRole = [...new Set(users.map(({ role }) => role))].map((role) =>
    users.find((user) => user.role === role && [null, 'ZANA', 'ME'].includes(user.code)),
  );
  expect(byRole).toHaveLength(9);
  const others = ['KANDILI', 'XK'].map(headOf);

  const cells = ROWS.flatMap((row, turn) => {
    const { object, filled } = fillIn(row, objects);
    const address = row.method === 'GET' ? filled : `${filled}${filled.includes('?') ? '&' : '?'}name=%00&for=%00`;
    const concerned = object.owners ? [object.owner, ...others].filter((user) => row.roles.includes(user?.role)) : [];
    const visitors = new Set([{ role: 'anonymous' }, ...byRole, ...concerned]);
    const all = [...visitors].map((visitor) => ({ row, address, visitor, wanted: expected(row, visitor, object) }));
    return WHOLE ? all : sample(all, turn);
  });

  const credentials = new Map();
  for (const { visitor } of cells)
    if (visitor.id && !credentials.has(visitor)) credentials.set(visitor, await credentialsOf(visitor));

  const faults = [];
  async function tryCells(queue) {
    for (const { row, address, visitor, wanted } of queue) {
      const { cookie = '', authorization = '' } = credentials.get(visitor) ?? {};
      const headers = {
        origin: sharedDemo().url,
        'accept-encoding': 'identity',
        ...(address.startsWith('/api/v1') ? { authorization } : { cookie }),
      };
      const response = await send(address, { method: row.method, headers, body: row.method === 'GET' ? null : 'x' });
      await response.arrayBuffer();
      if (!wanted.includes(response.status))
        faults.push(
          `${row.method} ${row.address} as ${visitor.role} ${visitor.code ?? ''}: ${response.status}, not ${wanted}`,
        );
    }
  }
  const queue = cells.values();
  await Promise.all(Array.from({ length: AT_ONCE }, () => tryCells(queue)));
  expect(faults).toEqual([]);
});
