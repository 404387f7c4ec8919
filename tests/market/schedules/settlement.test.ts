import { beforeAll, expect, it } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { verifyMarket } from '@/lib/market/oversight/verify-market';
import { loadSeries, currentVersion } from '@/lib/market/series/series-store';
import { getReadiness } from '@/lib/market/settlement/get-readiness';
import { getRun } from '@/lib/market/settlement/read-runs';
import { listStatements } from '@/lib/market/statements/list-statements';
import { useTestMarket } from '../../support/market';
import { POSITIONS, publish, save, setUpRegisters, steadyFiles, table } from '../../support/small-market';
import { buying, deskOf, selling } from './desk';

const MONTH = '2021-03';
const [EARLY, CORRECTED, EMPTY, SHORT_DAY, LAST] = ['10', '12', '14', '28', '31'].map((date) => `${MONTH}-${date}`);

const market = useTestMarket('2021-03-01T09:00:00Z');
const traders = {};
const { onEve, onDay, send, tick } = deskOf(market, traders);

/** What settlement would now read of a party's day: MWh bought and sold. */
async function settledOn(party, day) {
  const window = { first: day, last: day, version: await currentVersion(market.db) };
  const series = await loadSeries(market.db, window, [{ kind: 'positions', subjects: [party] }]);
  const sum = (channel) =>
    series.flatMap(({ channels }) => [...channels[channel]]).reduce((all, wh) => (wh > 0n ? all + wh : all), 0n);
  return series.length === 0 ? null : [Number(sum(0)) / 1e6, Number(sum(1)) / 1e6];
}

async function nominate(day, bought, minutes = 60) {
  onEve(day, '12:00');
  await send('HYDRO', day, selling('SUPPLY', 100));
  await send('SUPPLY', day, buying('HYDRO', bought), { minutes });
}

const imported = (day, mwh) => table(POSITIONS, [day], () => [`SUPPLY,HYDRO,${mwh},0`]);

beforeAll(async () => {
  await setUpRegisters(market.admin);
  for (const code of ['HYDRO', 'SUPPLY']) traders[code] = await market.as('participant_trader', code);
});

it('replaces what was imported before the day ended, and keeps the import of a party that nominated nothing', async () => {
  await nominate(EARLY, 90);
  onDay(EARLY, '23:59');
  await save(
    market.admin,
    'positions',
    table(POSITIONS, [EARLY], () => ['SUPPLY,SOLAR,1,0', 'SOLAR,SUPPLY,0,1']),
  );
  await tick();
  expect(await settledOn('HYDRO', EARLY)).toBeNull();
  onDay(EARLY, '23:59', 60_000);
  await tick();
  expect([await settledOn('SUPPLY', EARLY), await settledOn('SOLAR', EARLY)]).toEqual([
    [2160, 0],
    [0, 24],
  ]);
});

it('gives way to a file saved after the day, even if the job is later still, and counts a silent party as zero', async () => {
  await nominate(CORRECTED, 90);
  onDay(EMPTY, '08:00');
  await save(market.admin, 'positions', imported(CORRECTED, 80));
  await tick();
  const positions = [];
  for (const party of ['SUPPLY', 'HYDRO', 'SOLAR']) positions.push(await settledOn(party, CORRECTED));
  expect(positions).toEqual([
    [1920, 0],
    [0, 2160],
    [0, 0],
  ]);
});

it('leaves a day that nobody nominated as a gap', async () => {
  onDay(SHORT_DAY, '08:00');
  await tick();
  const { findings } = await getReadiness(market.admin, { month: MONTH });
  const { days } = findings.find(({ kind, party }) => kind === 'position' && party === 'HYDRO');
  expect([EARLY, CORRECTED, EMPTY].map((day) => days.includes(day))).toEqual([false, false, true]);
});

it('settles nominated days beside imported ones without waiting for a worker, and the run stays verifiable', async () => {
  await nominate(SHORT_DAY, { all: 100, 91: 60 }, 15);
  await nominate(LAST, 100);
  market.setClock('2021-04-01T08:00:00Z');
  const others = daysOf(MONTH).filter((day) => ![EARLY, CORRECTED, SHORT_DAY, LAST].includes(day));
  const files = { ...steadyFiles(daysOf(MONTH)), positions: steadyFiles(others).positions };
  for (const [kind, content] of Object.entries(files)) await save(market.admin, kind, content);
  const { id } = await publish(market.admin, MONTH);

  // SUPPLY takes 111 MWh an hour, and pays 150 for each that it has not bought.
  const shortMwh = 27 * 24 * 1 + 24 * 21 + 24 * 31 + (23 * 11 + 10) + 24 * 11;
  const netOf = async () => (await listStatements(traders.SUPPLY, {})).items[0].totals.net;
  expect(await netOf()).toBe(`-${shortMwh * 150}.00`);

  await save(market.admin, 'positions', imported(LAST, 111));
  expect((await getRun(market.admin, { id })).stale).toBe(true);
  expect(await verifyMarket(market.portal)).toMatchObject({ findings: [], runs: 1 });
  await publish(market.admin, MONTH);
  expect(await netOf()).toBe(`-${(shortMwh - 24 * 11) * 150}.00`);
});
