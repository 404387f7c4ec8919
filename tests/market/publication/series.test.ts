import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { daysOf } from '@/lib/engine/time/days';
import { SERIES_NAMES, SERIES_ROWS } from '@/lib/formats/publication/series';
import { SERIES_FILE_FORMATS, writeSeries } from '@/lib/formats/publication/write-series';
import { acceptAuctionRules, setCollateralLimit } from '@/lib/market/auctions/bidders';
import { submitBids } from '@/lib/market/auctions/submit-bids';
import { planMaintenance } from '@/lib/market/capacity/change-maintenance';
import { getPublicCalendar } from '@/lib/market/publication/get-calendar';
import { getPublicRegister } from '@/lib/market/publication/get-register';
import { getSeries } from '@/lib/market/publication/get-series';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { calculatePreliminary } from '@/lib/market/settlement/calculate-preliminary';
import { agreeNtc, giveRights, setUpBorders } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { METER, publish, save, setUpMonth, table } from '../../support/small-market';
import { openOne, steps, workAt as auctionsAt } from '../auctions/desk';
import { labelsOf, rowsOf, workAt } from './desk';

const market = useTestMarket('2021-03-01T07:00:00Z');
const month = '2021-02';
const read = (series, wanted = {}) => getSeries(market.anonymous, { series, ...wanted });
const prices = (wanted = {}) => read('imbalance-prices', { month, ...wanted });

// Each hour has a price of its own, some of them negative, and the system is long in the mornings.
const priceAt = (start) =>
  ((Number(start.slice(8, 10)) * 731 + Number(start.slice(11, 13)) * 97 - 2000) / 100).toFixed(2);

beforeAll(() =>
  setUpMonth(market.admin, month, {
    prices: table('eur_mwh', daysOf(month), (start) => [priceAt(start)]),
    ace: table('ace_mw', daysOf(month), (start) => [start.slice(11, 13) < '12' ? '5' : '-5']),
    rates: 'day,eur_all\n2021-02-10,123.45',
  }),
);

describe('imbalance prices', () => {
  let first;

  it('are preliminary each morning, for those who ask, and each morning’s are kept', async () => {
    for (const instant of ['2021-02-11T07:00:00Z', '2021-02-12T07:00:00Z', '2021-02-12T08:00:00Z']) {
      market.setClock(instant);
      await calculatePreliminary(market.system, { month });
      await workAt(market, instant);
    }
    const shown = await prices();
    expect(labelsOf(shown.history)).toEqual(['2021-02 P1 preliminary', '2021-02 P2 preliminary']);
    expect(rowsOf(shown)).toHaveLength(11 * 24);
    expect(rowsOf(await prices({ version: 'P1' }))).toEqual(rowsOf(shown).slice(0, 10 * 24));
    expect((await prices({ settledOnly: true })).parts).toEqual([]);
  });

  it('are those that were settled', async () => {
    market.setClock('2021-03-05T10:00:00.250Z');
    const { accounts } = await publish(market.admin, month);
    first = await prices();
    expect(first.parts).toMatchObject([
      { version: '1', status: 'final', publishedAt: new Date('2021-03-05T10:00:00.250Z') },
    ]);
    // SUPPLY is 1 MWh short in every hour, so it pays the sum of the short prices.
    const owed = Decimal.sum(...rowsOf(first).map((row) => row.short_eur_mwh));
    const { net } = accounts.find(({ account }) => account === 'SUPPLY').totals;
    expect(owed.plus(net).abs().toNumber()).toBeLessThanOrEqual(0.01);
    const days = await market.db.runDay.findMany({ where: { run: { revision: 1 } }, orderBy: { day: 'asc' } });
    expect(rowsOf(first).map((row) => [row.long_eur_mwh, row.short_eur_mwh])).toEqual(
      days.flatMap(({ periods }) => periods.map(({ prices }) => [prices.long.eurPerMwh, prices.short.eurPerMwh])),
    );
    expect(rowsOf(first)[0]).toMatchObject({
      ...{ start: '2021-01-31T23:00:00Z', state: 'surplus', reference_eur_mwh: '-12.69', short_factor: '0.5' },
      ...{ short_eur_mwh: '-6.345', long_eur_mwh: '-0.6345', eur_all: '123.45' },
    });
    expect(Number(rowsOf(first)[0].short_all_mwh)).toBeCloseTo(-783.29, 2);
    const { months } = await getPublicCalendar(market.anonymous, {});
    expect(months.slice(1, 3)).toMatchObject([
      { calendar: { report: '2021-03-05' }, publishedAt: first.parts[0].publishedAt },
      { publishedAt: null },
    ]);
  });

  it('stay the same when only a party’s volumes change', async () => {
    market.setClock('2021-03-09T10:00:00Z');
    await save(
      market.admin,
      'meter',
      table(METER, ['2021-02-20'], () => ['L1,0,987.654']),
    );
    await publish(market.admin, month);
    const second = await prices();
    expect(labelsOf(second.parts)).toEqual(['2021-02 2 corrected']);
    expect(rowsOf(second)).toEqual(rowsOf(first));
  });

  it('are corrected by a new version, and the earlier ones stay reachable', async () => {
    market.setClock('2021-03-10T10:00:00Z');
    await save(
      market.admin,
      'prices',
      table('eur_mwh', ['2021-02-20'], () => ['500']),
    );
    await publish(market.admin, month);
    const day = { month: undefined, day: '2021-02-20' };
    expect(new Set(rowsOf(await prices(day)).map((row) => row.short_eur_mwh))).toEqual(new Set(['250', '750']));
    expect((await prices({ version: '1' })).parts).toEqual(first.parts);
    expect((await prices({ as_of: '2021-03-05T10:00:00Z' })).parts).toEqual(first.parts);
    expect(labelsOf((await prices({ as_of: '2021-03-05T09:59:59Z' })).parts)).toEqual(['2021-02 P2 preliminary']);
    expect(await refusalOf(prices({ version: '4' }))).toMatchObject({
      kind: 'notFound',
      reasons: [{ field: 'version' }],
    });
  });

  it.each([
    [{ month: '2021-13' }, 'month'],
    [{ from: '2021-02-30', to: '2021-03-01' }, 'from'],
    [{ from: '2021-02-01' }, 'to'],
    [{ from: '2021-02-02', to: '2021-02-01' }, 'to'],
    [{ from: '2021-01-01', to: '2022-01-02' }, 'to'],
    [{ month, from: '2021-02-01' }, 'from'],
    [{ month, as_of: '2021-03-05' }, 'as_of'],
    [{ month, version: '0' }, 'version'],
    [{ month, direction: 'AL\0-ME' }, 'direction'],
    [{ from: '2021-01-01', to: '2021-02-28', version: '1' }, 'version'],
  ])('refuse %j, naming %s', async (wanted, field) => {
    expect(await refusalOf(read('imbalance-prices', wanted))).toMatchObject({ kind: 'invalid', reasons: [{ field }] });
  });
});

describe('capacity', () => {
  const april = { border: 'ME', flow: 'export', first: '2021-04-01', last: '2021-04-30' };
  const daily = (wanted = {}) => read('atc', { month: '2021-04', direction: 'AL-ME', horizon: 'daily', ...wanted });
  const mwOf = (shown) => rowsOf(shown).map((row) => row.atc_mw);

  it('shows a change at once, and numbers it when the worker comes', async () => {
    await setUpBorders(market);
    await agreeNtc(market, { ...april, last: '2021-05-31', mw: 100 });
    expect(labelsOf((await daily()).parts)).toEqual(['2021-04 null preliminary']);
    await workAt(market, '2021-03-10T10:00:05Z');
    market.setClock('2021-03-11T10:00:00Z');
    await giveRights(market, { ...april, party: 'HYDRO', mw: 17 });
    await giveRights(market, { ...april, party: 'SUPPLY', mw: 23 });
    expect(mwOf(await daily())).toEqual(['60']);
    await workAt(market, '2021-03-11T10:00:05Z');
    const { history } = await read('atc', { from: '2021-04-01', to: '2021-05-31' });
    expect(labelsOf(history)).toEqual(['2021-04 P1 preliminary', '2021-05 P1 preliminary', '2021-04 P2 preliminary']);
    expect(mwOf(await daily({ version: 'P1' }))).toEqual(['100']);
  });

  it('cuts its stretches to the range, and versions maintenance', async () => {
    await planMaintenance(market.admin, {
      ...april,
      firstDay: '2021-04-10',
      lastDay: '2021-04-12',
      reductionMw: 30,
      reason: 'Repair',
    });
    await workAt(market, '2021-03-11T11:00:00Z');
    const shown = await daily({ month: undefined, from: '2021-04-09', to: '2021-04-10' });
    expect(labelsOf(shown.parts)).toEqual(['2021-04 P3 preliminary']);
    expect(rowsOf(shown)).toMatchObject([
      { start: '2021-04-08T22:00:00Z', end: '2021-04-09T22:00:00Z', ntc_mw: '100', allocated_mw: '40', atc_mw: '60' },
      { start: '2021-04-09T22:00:00Z', end: '2021-04-10T22:00:00Z', ntc_mw: '70', allocated_mw: '40', atc_mw: '30' },
    ]);
  });

  it('gives an auction’s result once it has cleared, and nothing before', async () => {
    const { id } = await openOne(market, 'monthly', '2021-05-01', '2021-03-12T10:00');
    for (const [party, bid] of [
      ['HYDRO', ['71', '2.50']],
      ['SUPPLY', ['53', '1.25']],
    ]) {
      const bidder = await market.as('participant_admin', party);
      await acceptAuctionRules(bidder, { accepted: true });
      await setCollateralLimit(market.admin, { party, limitEur: '1000000', reference: 'Deposit' });
      await submitBids(bidder, { id, bids: steps(bid) });
    }
    const results = (wanted = {}) => read('auction-results', { day: '2021-05-20', ...wanted });
    expect((await results()).parts).toEqual([]);
    await auctionsAt(market, '2021-03-12T09:00:01Z');
    expect(rowsOf(await results())).toMatchObject([
      {
        end: '2021-05-31T22:00:00Z',
        offered_mw: '100',
        requested_mw: '124',
        allocated_mw: '100',
        marginal_eur_mwh: '1.25',
      },
    ]);
    expect((await results({ as_of: '2021-03-12T09:00:00Z' })).parts).toEqual([]);
  });

  it('is final once its month is over, and corrected by whatever changes it months later', async () => {
    await workAt(market, '2021-04-30T22:00:00Z');
    expect(labelsOf((await read('atc', { from: '2021-04-30', to: '2021-05-01' })).parts)).toEqual([
      '2021-04 1 final',
      '2021-05 P2 preliminary',
    ]);
    await workAt(market, '2021-08-01T10:00:00Z');
    await giveRights(market, { ...april, party: 'SOLAR', mw: 5 });
    await workAt(market, '2021-08-01T10:00:05Z');
    expect(labelsOf((await daily()).parts)).toEqual(['2021-04 2 corrected']);
    expect([mwOf(await daily({ version: '1' })), mwOf(await daily())]).toEqual([
      ['60', '30', '60'],
      ['55', '25', '55'],
    ]);
    await expect(market.sql.query('DELETE FROM "SeriesEdition"')).rejects.toThrow(/never changes/);
  });
});

it('gives the incentive components’ history, and each decision as a version', async () => {
  await setParameter(market.admin, { name: 'knx2', value: '0.25', validFrom: '2022-01-01', basis: 'Decision 1' });
  await setParameter(market.admin, {
    name: 'knx3',
    value: '0.4',
    validFrom: '2021-07-01',
    validTo: '2021-07-31',
    basis: 'Decision 2',
  });
  const shown = await read('incentive-components');
  expect(shown.history.map(({ status }) => status)).toEqual(['final', 'final', 'corrected']);
  expect(rowsOf(shown).map(({ start, knx2, knx3, basis }) => [start, knx2, knx3, basis])).toEqual([
    ['2021-05-31T22:00:00Z', '0.2', '0.5', null],
    ['2021-06-30T22:00:00Z', '0.2', '0.4', 'Decision 2'],
    ['2021-07-31T22:00:00Z', '0.2', '0.5', null],
    ['2021-12-31T23:00:00Z', '0.25', '0.5', 'Decision 1'],
  ]);
  expect(rowsOf(await read('incentive-components', { version: '1' }))).toMatchObject([{ knx2: '0.2', knx3: '0.5' }]);
});

it.each(SERIES_NAMES)(
  'names no party in %s, in any format, and gives staff no more than the public',
  async (series) => {
    const wanted = { series, from: '2021-02-01', to: '2021-08-31' };
    const shown = await getSeries(market.anonymous, wanted);
    expect(await getSeries(market.admin, wanted)).toEqual(shown);
    const rows = rowsOf(shown);
    expect(rows.length).toBeGreaterThan(0);
    for (const row of rows) expect(Object.keys(SERIES_ROWS[series].strict().parse(row))).toEqual(Object.keys(row));

    // What single parties hold, bid and won in these months.
    const volumes = rows.flatMap((row) => Object.entries(row).filter(([name]) => /(?<!eur|all)_mwh?$/.test(name)));
    expect(volumes.filter(([, mw]) => ['17', '23', '71', '53', '29'].includes(mw))).toEqual([]);
    const secrets = (await market.db.party.findMany()).flatMap(({ id, code, name }) => [id, code, name]);
    const texts = [JSON.stringify(shown)];
    for (const format of SERIES_FILE_FORMATS) {
      const { bytes } = await writeSeries(format, shown);
      texts.push((format === 'xlsx' ? Object.values(unzipSync(bytes)) : [bytes]).map((part) => strFromU8(part)).join());
    }
    for (const text of texts) {
      expect(text).toMatch(/final|corrected/);
      expect([...secrets, '987.654', 'Test operator'].filter((secret) => text.includes(secret))).toEqual([]);
    }
  },
);

it('gives the register as of a day, with nothing private', async () => {
  await market.db.party.updateMany({
    data: { iban: 'AL47212110090000000235698741', contactEmail: 'a@private.example' },
  });
  const on = (day, more = {}) => getPublicRegister(market.anonymous, { day, ...more });
  const members = async (day) => (await on(day)).groups.map((group) => group.members.map(({ code }) => code));
  expect([await members('2021-02-14'), await members('2021-02-15')]).toEqual([[['HYDRO']], [['HYDRO', 'SOLAR']]]);
  expect((await on('2020-12-31')).parties).toEqual([]);
  expect((await on('2021-03-01', { role: 'bsp' })).parties).toMatchObject([{ code: 'HYDRO', group: { leader: true } }]);
  expect((await on('2021-03-01', { q: 'sölar' })).parties).toMatchObject([{ code: 'SOLAR' }]);
  expect(JSON.stringify(await on('2021-03-01'))).not.toMatch(/AL47|private/);
});
