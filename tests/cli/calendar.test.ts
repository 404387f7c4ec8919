import { expect, test } from 'vitest';
import { runCommand } from '../support/demo-server';

test('gives the deadlines of November 2026', async () => {
  const { code, stdout } = await runCommand(['calendar', '2026-11', '--json']);
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    report: '2026-12-09',
    disputes_until: '2026-12-11',
    invoice: '2026-12-14',
    netting: '2026-12-15',
    payment: '2026-12-18',
  });
});

test('prints a table in either language', async () => {
  expect((await runCommand(['calendar', '2026-11'])).stdout).toMatch(/Payment .*18 December 2026/);
  expect((await runCommand(['calendar', '2026-11', '--lang', 'sq'])).stdout).toMatch(/Pagesa .*18 dhjetor 2026/);
});

test.each([
  ['2026-13', /Write a month as 2026-11/],
  ['9999-12', /limit/],
])('refuses %s', async (month, cause) => {
  expect(await runCommand(['calendar', month])).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });
});
