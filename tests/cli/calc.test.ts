import { cpSync, mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CALC_LIMITS } from '@/lib/formats/calc/calculation';
import { runCommand } from '../support/demo-server';
import { temporaryFolder } from '../support/temporary-folder';

const ANNEX_D = join(import.meta.dirname, '..', 'scenarios', 'imbalance', 'annex-d');
const calc = (...args) => runCommand(['calc', 'imbalance', ...args]);
const refusal = (cause) => ({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });

function copyOfAnnexD() {
  const folder = temporaryFolder();
  cpSync(ANNEX_D, folder, { recursive: true });
  return folder;
}

test('prints JSON', async () => {
  const { code, stdout, stderr } = await calc(ANNEX_D, '--json');
  expect([code, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout).accounts[1]).toMatchObject({
    account: 'OSHEE',
    net_eur: '-500.00',
    debit_all: '141967.50',
  });
});

test('prints tables in either language, and says in words who pays', async () => {
  expect((await calc(ANNEX_D)).stdout).toMatch(/OSHEE +13\.000 +15\.000 +650\.00 +1,150\.00 +pays 500\.00/);
  expect((await calc(ANNEX_D, '--lang', 'sq')).stdout).toMatch(/KESH +18,000 +2,000 +450,00 +300,00 +merr 150,00/);
});

test('refuses bad input on standard error, in English unless asked', async () => {
  const folder = copyOfAnnexD();
  writeFileSync(join(folder, 'settings.csv'), 'name,value\nrules,final\n');
  expect(await calc(folder, '--json')).toEqual(refusal(/^settings.csv: Row 2: rules cannot be “final”.*\n$/));
  expect(await calc(folder, '--lang', 'sq')).toEqual(refusal(/rules nuk mund të jetë “final”/));
});

test('does not take an empty file for a folder without settings', async () => {
  const folder = copyOfAnnexD();
  writeFileSync(join(folder, 'settings.csv'), '');
  expect(await calc(folder)).toEqual(refusal(/^settings.csv: .*empty/));
});

test('asks for the decimal mark where a table does not show it, and takes the answer', async () => {
  const folder = copyOfAnnexD();
  const headings = 'start;party;account;injection_mwh;withdrawal_mwh;bought_mwh;sold_mwh;up_mwh;down_mwh';
  writeFileSync(join(folder, 'positions.csv'), `${headings}\n2021-02-01T00:00:00+01:00;A;A;1.234;0;0;0;0;0\n`);
  expect(await calc(folder)).toEqual(refusal(/^positions.csv: Row 2, .*ambiguous.*--decimal-mark/));
  const { stdout } = await calc(folder, '--json', '--decimal-mark', '.');
  expect(JSON.parse(stdout).accounts).toMatchObject([{ long_mwh: '1.234', net_eur: '61.70' }]);
});

test('refuses a file beyond the limit without reading it', async () => {
  const folder = copyOfAnnexD();
  truncateSync(join(folder, 'positions.csv'), CALC_LIMITS.maxFileBytes + 1);
  expect(await calc(folder)).toEqual(refusal(/^positions.csv: .*limit of 128 MiB/));
});

test('refuses what is not a folder of files', async () => {
  expect(await calc(join(ANNEX_D, 'system.csv'))).toEqual(refusal(/system.csv: This is not a folder/));
  const folder = temporaryFolder();
  expect(await calc(folder)).toEqual(refusal(/system.csv: The folder lacks.*\npositions.csv: The folder lacks/));
  mkdirSync(join(folder, 'system.csv'));
  expect(await calc(folder)).toEqual(refusal(/system.csv: This is not a plain file/));
});
