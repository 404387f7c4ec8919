import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diffSchema } from '@/scripts/diff-schema';
import { temporaryFolder } from '../support/temporary-folder';

test('the migrations and the schema agree', async () => {
  expect(await diffSchema('prisma/schema', 'prisma/migrations')).toBe('');
});

test('a model without a migration shows as a difference', async () => {
  const schema = temporaryFolder();
  cpSync('prisma/schema', schema, { recursive: true });
  appendFileSync(join(schema, 'extra.prisma'), 'model Extra {\n  id Int @id\n}\n');
  expect(await diffSchema(schema, 'prisma/migrations')).toMatch(/^-- CreateTable\nCREATE TABLE "Extra" [^;]+;$/);
});
