import { join } from 'node:path';
import { expect, test } from 'vitest';
import { casesIn, checkCase } from '../scenarios/check-case';

const { PUBLIC_DATA_DIR } = process.env;
const root = PUBLIC_DATA_DIR && join(PUBLIC_DATA_DIR, '..', 'cases');
const cases = root ? casesIn(root).filter(({ name }) => name.startsWith('public-')) : [];

test.skipIf(!root)('there are cases with published data', () => {
  expect(cases).not.toEqual([]);
});

test.each(cases)('$kind: $name', (each) => checkCase(root, each));
