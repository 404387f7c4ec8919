import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { sourceHash } from '@/scripts/source-hash';
import { temporaryFolder } from '../support/temporary-folder';

test.each([
  ['app/portal/page.tsx', true],
  ['prisma/schema/parties.prisma', true],
  ['next.config.js', true],
  ['package-lock.json', true],
  ['next-env.d.ts', false],
  ['lib/platform/database/generated/client.ts', false],
  ['tests/cli/start.test.ts', false],
])('a change to %s makes the build stale: %s', (path, stale) => {
  const root = temporaryFolder();
  mkdirSync(dirname(join(root, path)), { recursive: true });
  const [before, after] = ['a', 'b'].map((text) => {
    writeFileSync(join(root, path), text);
    return sourceHash(root);
  });
  expect(before !== after).toBe(stale);
});
