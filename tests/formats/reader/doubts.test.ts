import { expect, it } from 'vitest';
import { readSeries } from '@/lib/formats/series/read-series';
import { file } from './files';

const codesOf = async (kind, lines, mapping = undefined) =>
  (await readSeries(kind, file(lines.join('\n')), mapping)).problems.map(({ code, row }) => [code, row]);

it('refuses a quarter that could be in either of autumn’s two hours', async () => {
  const rows = (times) => ['start,point,injection_mwh', ...times.map((time) => `2026-10-25 02:${time},P,1`)];
  const hour = ['00', '15', '30', '45'];
  expect(await codesOf('meter', rows([...hour, ...hour]))).toEqual([]);
  expect(await codesOf('meter', rows(['00', '15', '45', ...hour]))).toEqual([['loneRepeatedTime', 7]]);
});

it('does not take equal trades with two counterparties for one row given twice', async () => {
  const rows = ['start,party,Blerësi final,sold_mwh', '2026-01-05 10:00,A,B,50', '2026-01-05 10:00,A,C,50'];
  expect(await codesOf('positions', rows)).toEqual([['maybeCounterparty', undefined]]);
  expect(await codesOf('positions', rows, { columns: { counterparty: 'Blerësi final' } })).toEqual([]);
  expect(await codesOf('positions', rows, { columns: { counterparty: null } })).toEqual([]);
});

it('refuses a unit that the file’s title contradicts', async () => {
  const rows = ['Readings in MWh', 'start,point,injection', '2026-01-05 10:00,P,1'];
  expect(await codesOf('meter', rows, { energyUnit: 'MWh' })).toEqual([]);
  expect(await codesOf('meter', rows, { energyUnit: 'kWh' })).toEqual([['contradictedUnit', undefined]]);
});
