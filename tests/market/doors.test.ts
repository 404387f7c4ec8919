import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

// permissions.test.ts shows what each use case lets the regulator do. That holds for every page, server action and
// route too, as long as none of them has another way to the database, or can pass for someone else.

const ROOT = join(import.meta.dirname, '..', '..');

const sourcesIn = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => `${folder}/${path}`))
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => ({ path, code: readFileSync(join(ROOT, path), 'utf8').replace(/\/\*[^]*?\*\/|^\s*\/\/.*$/gm, '') }));

const WAYS_ROUND = [
  /\bgetPortal\b|\bopenPortal\b/,
  /\.portal\b(?!'|\.clock\.now\()|[{,]\s*portal\s*([,}]|:(?!\s*['`]))/,
  /\bSYSTEM\b|\bactorOf[A-Z]\w*|[{,]\s*actor:/,
  /^import (?!type\b)[^;]*'(pg|@prisma\/[^']*|@\/lib\/platform\/database\/(?!columns|generated\/enums)[^']*)'/m,
  /\b(query|command)\(\{/,
];

const goesRound = (code) => WAYS_ROUND.some((way) => way.test(code));

it('lets no page, action or route past the use cases, but for signing in and monitoring', () => {
  const found = sourcesIn('app', 'components').filter(({ code }) => goesRound(code));
  expect(found.map(({ path }) => path).sort()).toEqual([
    'app/(public)/sign-in/actions.ts',
    'app/(public)/sign-in/page.tsx',
    'app/_lib/auth.ts',
    'app/_lib/caller.ts',
    'app/_lib/portal.ts',
    'app/_lib/respond.ts',
    'app/api/health/route.ts',
    'app/api/metrics/route.ts',
    'app/api/ready/route.ts',
  ]);
});

it.each([
  'await (await getCaller()).portal.database.db.run.deleteMany();',
  'const { portal } = caller;',
  'await publishRun({ ...caller, actor: other }, input);',
  "import pg from 'pg';",
  "const own = command({ permission: 'public' });",
])('would notice %s', (code) => expect(goesRound(code)).toBe(true));

it('hands a caller to nothing in the market but a use case', () => {
  const plain = /^export (?:async )?(?:function (\w+)|const (\w+) = (?:async )?)\([^)]*:\s*Caller\b/gm;
  const names = sourcesIn('lib/market').flatMap(({ code }) => [...code.matchAll(plain)].map((hit) => hit[1] ?? hit[2]));
  // Steps of the portal's own jobs, which no page may call.
  expect(names.sort()).toEqual(['clearEndedAuctions', 'openDueAuctions', 'submitDueStanding']);
  const callers = sourcesIn('app', 'components').filter(({ code }) => names.some((name) => code.includes(name)));
  expect(callers.map(({ path }) => path)).toEqual([]);
});
