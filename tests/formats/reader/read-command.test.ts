import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { LIMITS } from '@/lib/formats/limits';

const folder = mkdtempSync(join(tmpdir(), 'ost-read-'));
const path = join(folder, 'sample.csv');
afterAll(() => rmSync(folder, { recursive: true }));

const run = (verb, ...flags) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'lib/cli/main.ts', 'read', verb, path, ...flags], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });

test('a refusal names the file, the row, the cause and the flag that settles it', () => {
  writeFileSync(path, 'start;price\n2026-01-31 00:00;1,234');
  const refused = run('prices', '--json');
  expect(refused).toMatchObject({ status: 1, stdout: '' });
  expect(refused.stderr).toMatch(/sample\.csv: Row 2, column “price”: “1,234” is ambiguous.*--decimal-mark/);
  expect(JSON.parse(run('prices', '--json', '--decimal-mark', '.').stdout)).toMatchObject({
    points: [{ start: '2026-01-30T23:00:00Z', minutes: 60, eur_mwh: '1234' }],
    unpublished: 0,
  });
  expect(run('prices', '--decimal-mark', '.', '--lang', 'sq').stdout).toMatch(
    /Çmimi[^]*2026-01-31T00:00:00\+01:00 +60 +1\u00a0234,00/,
  );
});

test('a long output arrives whole', () => {
  writeFileSync(
    path,
    ['point,Kur,Hyrje', ...Array.from({ length: 5000 }, (_, index) => `P${index},2026-01-31 00:00,1500`)].join('\n'),
  );
  const flags = ['--column', 'start=Kur', '--column', 'injection_mwh=Hyrje', '--energy-unit', 'kWh', '--minutes', '15'];
  const { points } = JSON.parse(run('meter', '--json', ...flags).stdout);
  expect(points).toHaveLength(5000);
  expect(points.at(-1)).toEqual({
    point: 'P4999',
    start: '2026-01-30T23:00:00Z',
    minutes: 15,
    injection_mwh: '1.5',
    withdrawal_mwh: '0',
  });
});

test('a file over the limit is refused', () => {
  writeFileSync(path, '');
  truncateSync(path, LIMITS.maxFileBytes + 1);
  expect(run('meter')).toMatchObject({ status: 1, stderr: expect.stringContaining('limit of 256 MiB') });
});
