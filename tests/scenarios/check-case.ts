import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { calculate, CALCULATIONS } from '@/lib/cli/calc';

/** Every `KIND/NAME` folder below `root`, for the kinds that `calc` has. */
export const casesIn = (root) =>
  Object.keys(CALCULATIONS).flatMap((kind) => readdirSync(join(root, kind)).map((name) => ({ kind, name })));

const contains = (row, wanted) => Object.entries(wanted).every(([field, value]) => row[field] === value);

/** The answer has exactly the rows of `expected.json`, in any order, and may have more fields. */
export async function checkCase(root, { kind, name }) {
  const folder = join(root, kind, name);
  const { json } = await calculate(CALCULATIONS[kind], folder);
  const tables = Object.entries(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')));
  expect(tables.length).toBeGreaterThan(0);
  for (const [table, rows] of tables) {
    // A load flow is solved in floating point, and the cases' capacities hold within 2 MW. TRM needs no load flow.
    if (kind === 'ntc' && table !== 'trm_mw') {
      expect(json[table], table).toBeTypeOf('number');
      expect(Math.abs(json[table] - rows), table).toBeLessThanOrEqual(2);
      continue;
    }
    if (!Array.isArray(rows)) {
      expect({ [table]: json[table] }).toEqual({ [table]: rows });
      continue;
    }
    const unmet = rows.filter((wanted) => !json[table].some((row) => contains(row, wanted)));
    expect({ table, unmet, rows: json[table].length }).toEqual({ table, unmet: [], rows: rows.length });
  }
}
