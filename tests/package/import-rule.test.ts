import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();
const faultsOf = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId, messageId }) =>
    ruleId === 'layers/imports' ? messageId : ruleId,
  );

test.each([
  ['lib/engine/time/x.ts', "import '@/lib/market/runs';", 'direction'],
  ['lib/engine/time/x.ts', "export * from '../../platform/clock';", 'direction'],
  ['lib/engine/time/x.ts', "import '@/lib/engine/../formats/csv';", 'direction'],
  ['lib/engine/time/x.ts', "import 'node:fs';", 'impure'],
  ['lib/engine/time/x.ts', "await import('react');", 'impure'],
  ['lib/engine/time/x.ts', 'export const now = Date.now();', 'no-restricted-properties'],
  ['lib/engine/time/x.ts', 'export const now = new Date();', 'no-restricted-syntax'],
  ['lib/formats/x.ts', "export { language } from '@/lib/platform/i18n/translator';", 'typesOnly'],
  ['lib/platform/x.ts', "export type Run = import('../market/runs').Run;", 'direction'],
  ['lib/market/x.ts', "import '@/components/button';", 'direction'],
  ['lib/market/x.ts', "import '../../tests/support/postgres';", 'direction'],
  ['components/x.tsx', "import '@/app/layout';", 'direction'],
  ['components/x.tsx', "import 'pg';", 'database'],
  ['app/portal/page.tsx', "import '../../lib/platform/database/client';", 'database'],
  ['lib/market/x.ts', 'export type Loose = any;', '@typescript-eslint/no-explicit-any'],
])('%s is refused: %s', async (file, code, fault) => {
  expect(await faultsOf(file, code)).toEqual([fault]);
});

test.each([
  ['lib/engine/time/x.ts', "import '../quantities/decimal'; import 'decimal.js'; export const day = new Date(0);"],
  ['lib/formats/x.ts', "export type { Language } from '@/lib/platform/i18n/translator';"],
  ['lib/market/x.ts', "import '@/lib/engine/time/days'; import '@/lib/platform/database/client';"],
  ['app/portal/page.tsx', "import '@/components/button'; import '@/lib/market/runs';"],
])('%s is allowed: %s', async (file, code) => {
  expect(await faultsOf(file, code)).toEqual([]);
});
