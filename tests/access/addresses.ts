import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const APP = join(import.meta.dirname, '..', '..', 'app');

const PARTY = ['participant_admin', 'participant_trader', 'participant_viewer'];
const STAFF = ['operator_admin', 'market_operator', 'settlement', 'dispatcher'];
const SIGNED_IN = [...PARTY, ...STAFF, 'neighbour', 'regulator'];

/** Written out again, so that a slip in the portal's own table of roles shows. */
const AUDIENCES = {
  anyone: [...SIGNED_IN, 'anonymous'],
  signedIn: SIGNED_IN,
  party: PARTY,
  trader: ['participant_admin', 'participant_trader'],
  companyAdmin: ['participant_admin'],
  staff: STAFF,
  admin: ['operator_admin'],
  marketOperator: ['market_operator'],
  settlement: ['settlement'],
  dispatcher: ['dispatcher'],
  neighbour: ['neighbour'],
  regulator: ['regulator'],
};

const looseness = ({ path }) => path.split('[').length + (path.includes('...') ? 10 : 0);

/** Every page, and every method of every route, from the files. As in Next, a name goes before a parameter. */
export const DOORS = readdirSync(APP, { recursive: true, encoding: 'utf8' })
  .filter((file) => /(^|\/)(page\.tsx|route\.ts)$/.test(file))
  .flatMap((file) => {
    const path = `/${file}`.replace(/\/\([^)]*\)|\/(page\.tsx|route\.ts)$/g, '') || '/';
    const pattern = new RegExp(`^${path.replace(/\[+\.\.\.\w+\]+/, '.+').replace(/\[\w+\]/g, '[^/]+')}$`);
    const isPage = file.endsWith('page.tsx');
    const code = readFileSync(join(APP, file), 'utf8').replace(/otherMethod as \w+|serve as (?!GET)\w+/g, '');
    const methods = isPage ? ['GET'] : new Set(code.match(/\b(GET|POST|PUT|PATCH|DELETE)\b/g));
    return [...methods].map((method) => ({ method, path, pattern, isPage }));
  })
  .sort((one, other) => looseness(one) - looseness(other));

function readRows() {
  const rows = [];
  let roles = [];
  for (const line of readFileSync(join(import.meta.dirname, 'addresses.txt'), 'utf8').split('\n')) {
    if (line === '' || line.startsWith('#')) continue;
    if (line.startsWith('[')) {
      const names = line.slice(1, -1).split(' ');
      roles = names.flatMap((name) => [...AUDIENCES[name]]);
      continue;
    }
    const [, method = 'GET', address, statuses] = /^(?:([A-Z]+) )?(\S+)(?: -> (.*))?$/.exec(line);
    const door = DOORS.find((each) => each.method === method && each.pattern.test(address.split('?')[0]));
    rows.push({ method, address, roles, door, statuses: statuses?.split(' ').map(Number) });
  }
  return rows;
}

export const ROWS = readRows();

const PLACEHOLDER = /\{(\w+)(?:\.(\w+))?\}/g;

/** A row's address with the demo's ids in it, and the object that decides whom it concerns. */
export function fillIn(row, objects) {
  const named = [...row.address.matchAll(PLACEHOLDER)].map(([, kind]) => objects[kind]);
  return {
    object: named.find(({ owners, author }) => owners || author) ?? {},
    filled: row.address.replace(PLACEHOLDER, (_, kind, field = 'id') => encodeURIComponent(objects[kind][field])),
  };
}
