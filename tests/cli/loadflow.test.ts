import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand } from '../support/demo-server';

const CASE = join(import.meta.dirname, '..', 'scenarios', 'ntc', 'al-export-by-reserve');

test('loadflow prints JSON, or tables in either language', async () => {
  const { code, stdout } = await runCommand(['loadflow', join(CASE, 'grid.uct'), '--no-q-limits', '--json']);
  const { converged, buses, branches } = JSON.parse(stdout);
  expect([code, converged]).toEqual([0, true]);
  expect(buses[0]).toMatchObject({
    bus: 'AKOMAN1',
    name: 'KOMAN',
    voltage_pu: expect.closeTo(400 / 380, 8),
    angle_deg: 0,
  });
  expect(branches.slice(6).reduce((total, { p_from_mw }) => total + p_from_mw, 0)).toBeCloseTo(100, 3);
  expect((await runCommand(['loadflow', join(CASE, 'grid.uct'), '--lang', 'sq'])).stdout).toMatch(
    /AKOMAN1 +KOMAN +1,0526/,
  );
});

test('loadflow refuses what is no model on standard error', async () => {
  const stderr = expect.stringMatching(/settings.csv: This is neither UCTE-DEF nor/);
  expect(await runCommand(['loadflow', join(CASE, 'settings.csv'), '--json'])).toEqual({ code: 1, stdout: '', stderr });
});
