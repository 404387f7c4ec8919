import { beforeAll, describe, expect, it } from 'vitest';
import { spanOfDays, spanOfMonth } from '@/lib/engine/capacity/spans';
import { bordersOn, directionName } from '@/lib/market/borders/borders';
import { addBorder, changeBorderDates, setBorderTerms } from '@/lib/market/borders/change-borders';
import { cancelMaintenance, planMaintenance } from '@/lib/market/capacity/change-maintenance';
import { answerNtc, enterNtc, recordNtcAnswer } from '@/lib/market/capacity/change-ntc';
import { getCapacityTemplate } from '@/lib/market/capacity/get-template';
import { importNtc } from '@/lib/market/capacity/import-ntc';
import { firmOffer, offerableMw, withdrawOffer } from '@/lib/market/capacity/offers';
import { getSeries } from '@/lib/market/publication/get-series';
import { countNtcToAnswer, getNeighbourCapacity, listCapacityTasks } from '@/lib/market/capacity/read-ntc';
import { capacityAmounts } from '@/lib/market/rights/amounts';
import { importRights } from '@/lib/market/rights/import-rights';
import { listImports, revokeImport } from '@/lib/market/rights/revoke-import';
import { agreeNtc, OPERATORS, setUpBorders } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { addTraders, allocate, csv, heldBy, inTransaction, reserve } from './desk';

// MEPSO's borders, for which the allocation rules were written.
const market = useTestMarket('2026-03-05T09:00:00Z');
let borders, traders, serbia, bulgaria;

beforeAll(async () => {
  traders = await addTraders(market);
  const terms = {
    RS: { tieLines: 3, yearlyPercent: '40' },
    BG: { horizons: ['monthly', 'daily'], agreedTrmMw: 50 },
    GR: { office: 'SEE CAO' },
  };
  borders = await setUpBorders(market, { home: 'MK', neighbours: ['RS', 'BG', 'GR'], terms });
  [serbia, bulgaria] = [await market.as('neighbour', 'RS'), await market.as('neighbour', 'BG')];
});

async function published(month, from, to, horizon) {
  const items = (await getSeries(market.anonymous, { series: 'atc', month })).parts.flatMap(({ rows }) => rows);
  return items.filter((item) => item.from === from && item.to === to && (horizon ?? item.horizon) === item.horizon);
}
const award = (code, mw) => ({ partyId: traders[code].actor.party.id, mw });
const located = ({ reasons }) => reasons.map(({ row, code }) => `${row} ${code.split('.').at(-1)}`);

describe('borders', () => {
  it('are dated, and so are their terms', async () => {
    await changeBorderDates(market.admin, { id: borders.BG, validFrom: '2026-01-01', validTo: '2027-12-31' });
    await setBorderTerms(market.admin, {
      id: borders.BG,
      validFrom: '2027-01-01',
      horizons: ['daily'],
      tieLines: 4,
      yearlyPercent: '0',
    });
    const on = async (day) =>
      (await bordersOn(market.db, day)).map((each) => `${directionName(each, 'export')} ${each.terms.tieLines}`);
    expect(await on('2026-12-31')).toEqual(['MK → BG 2', 'MK → GR 2', 'MK → RS 3']);
    expect(await on('2027-01-01')).toContain('MK → BG 4');
    expect(await on('2028-01-01')).toEqual(['MK → GR 2', 'MK → RS 3']);
  });

  it('refuse a code or an EIC that is taken, and dates in the wrong order, all at once', async () => {
    const border = {
      code: 'rs',
      ...OPERATORS.BG,
      validFrom: '2026-02-01',
      validTo: '2026-01-01',
      horizons: ['daily'],
      tieLines: 1,
      yearlyPercent: '0',
    };
    const { reasons } = await refusalOf(addBorder(market.admin, border));
    expect(reasons.map(({ field }) => field)).toEqual(['code', 'eic', 'areaEic', 'validTo']);
  });
});

describe('NTC and ATC', () => {
  const year = { border: 'RS', flow: 'export', basis: 'yearly', firstDay: '2026-01-01', lastDay: '2026-12-31' };

  it('are published once the neighbour has answered, at the lower figure', async () => {
    const { ids, ntcMw } = await enterNtc(market.admin, { ...year, ttcMw: '500' });
    expect(ntcMw).toBe(326);
    expect(await published('2026-10', 'MK', 'RS')).toEqual([]);
    expect([await countNtcToAnswer(serbia, {}), await countNtcToAnswer(bulgaria, {})]).toEqual([1, 0]);
    expect(await market.db.notice.count({ where: { userId: serbia.actor.id } })).toBe(1);
    expect((await getNeighbourCapacity(bulgaria, { border: 'RS' })).versions.total).toBe(0);
    expect((await refusalOf(answerNtc(bulgaria, { ids }))).kind).toBe('notFound');
    expect((await refusalOf(answerNtc(serbia, { ids, ntcMw: 300 }))).codes).toEqual(['capacity.refusal.whyDiffers']);

    await answerNtc(serbia, { ids, ntcMw: 300, note: 'N−1' });
    expect((await refusalOf(recordNtcAnswer(market.admin, { ids, note: 'Letter' }))).codes).toEqual([
      'capacity.refusal.answeredByNeighbour',
    ]);
    expect(await published('2026-10', 'MK', 'RS', 'yearly')).toEqual([
      {
        from: 'MK',
        to: 'RS',
        horizon: 'yearly',
        start: '2026-09-30T22:00:00Z',
        end: '2026-10-31T23:00:00Z',
        ntc_mw: '300',
        allocated_mw: '0',
        atc_mw: '120',
      },
    ]);
  });

  it('give overlapping auctions that open at once no more than there is', async () => {
    const product = (horizon, span) => ({ borderId: borders.RS, flow: 'export', horizon, ...span });
    expect(await reserve(market, 'Y', product('yearly', spanOfDays('2026-04-01', '2026-12-31')))).toEqual([120]);
    await allocate(market, 'Y', [{ priceEur: '1.5', awards: [award('A', 100)] }]);
    await expect(allocate(market, 'Y', [{ priceEur: '1.5', awards: [award('B', 20)] }])).rejects.toThrow(
      'already allocated',
    );

    const day = spanOfDays('2026-10-25');
    const rivals = {
      M: product('monthly', spanOfMonth('2026-10')),
      W: product('weekly', spanOfDays('2026-10-19', '2026-10-25')),
      D: product('daily', day),
    };
    const offers = await Promise.all(
      Object.entries(rivals).map(([key, each]) => reserve(market, key, { ...each, limitMw: 90 })),
    );
    expect(offers.map(([mw]) => mw).sort()).toEqual([20, 90, 90]);
    expect(offers[2]).toHaveLength(25);
    for (const key of ['M', 'W', 'D']) await inTransaction(market, (context) => withdrawOffer(context, key));
    expect(await offerableMw(market.db, rivals.M)).toEqual([200]);
  });

  it('shrink an open auction after a maintenance, and show where rights no longer fit', async () => {
    await reserve(market, 'M11', {
      borderId: borders.RS,
      flow: 'export',
      horizon: 'monthly',
      ...spanOfMonth('2026-11'),
    });
    const work = {
      border: 'RS',
      flow: 'export',
      firstDay: '2026-11-10',
      lastDay: '2026-11-10',
      fromHour: '08:00',
      untilHour: '16:00',
      reason: 'Repair',
    };
    await planMaintenance(market.admin, { ...work, reductionMw: 150 });
    expect(await inTransaction(market, (context) => firmOffer(context, 'M11'))).toEqual([50]);
    await expect(allocate(market, 'M11', [{ priceEur: '0', awards: [award('B', 51)] }])).rejects.toThrow(
      'would sell 51',
    );
    await allocate(market, 'M11', [{ priceEur: '0', awards: [award('B', 50)] }]);
    expect(
      (await published('2026-11', 'MK', 'RS', 'daily')).map((item) =>
        [item.ntc_mw, item.allocated_mw, item.atc_mw].join(),
      ),
    ).toEqual(['300,150,150', '150,150,0', '300,150,150']);

    const { ids } = await planMaintenance(market.admin, { ...work, reductionMw: 30 });
    expect((await listCapacityTasks(market.admin, {})).excess).toMatchObject([
      { direction: 'MK → RS', ntcMw: 120, excessMw: 30 },
    ]);
    await cancelMaintenance(market.admin, { id: ids[0] });
    expect((await listCapacityTasks(market.admin, {})).excess).toEqual([]);
    expect(
      (
        await refusalOf(
          changeBorderDates(market.admin, { id: borders.RS, validFrom: '2020-01-01', validTo: '2026-11-30' }),
        )
      ).codes,
    ).toEqual(['capacity.refusal.rightsOutside']);
  });
});

describe('a table of NTC', () => {
  const HEADINGS = 'out_area,in_area,basis,first_day,last_day,from_hour,until_hour,ttc_mw,ntc_mw';

  it.each(['en', 'sq'].flatMap((locale) => ['csv', 'xlsx'].map((format) => [locale, format])))(
    'is read from its own template (%s, %s)',
    async (locale, format) => {
      const file = await getCapacityTemplate(market.admin, { kind: 'ntc', format, locale });
      const { lines } = await importNtc(market.admin, { ...file, dryRun: true });
      expect(lines.map(({ direction, mw, start, end }) => [direction, mw, (end - start) / 3_600_000])).toEqual([
        ['MK → BG', 350, 720],
        ['BG → MK', 200, 12],
      ]);
      const rights = await getCapacityTemplate(market.admin, { kind: 'rights', format, locale });
      expect(located(await refusalOf(importRights(market.admin, rights)))).toEqual([
        '2 unknownParty',
        '3 unknownParty',
      ]);
    },
  );

  it('is refused whole, with every faulty row', async () => {
    const before = await market.db.ntcEntry.count();
    const file = csv(
      HEADINGS,
      'MK,BG,monthly,2026-10-01,2026-10-31,,,400,',
      'MK,HU,monthly,2026-10-01,,,,400,',
      'MK,BG,monthly,2026-10-31,,,,,90',
      'BG,MK,monthly,2026-10-25,,02:00,,,90',
      'BG,MK,monthly,2026-03-29,,02:00,,,90',
      'BG,MK,monthly,2026-05-01,,,,400,399',
      'BG,MK,monthly,2026-06-01,,,,,9.5',
    );
    expect(located(await refusalOf(importNtc(market.admin, file)))).toEqual([
      '3 unknownDirection',
      '4 rowsOverlap',
      '5 repeatedHour',
      '6 skippedHour',
      '7 ntcDiffers',
      '8 notWhole',
    ]);
    expect(await market.db.ntcEntry.count()).toBe(before);
  });

  it('takes area EICs and the second of autumn’s two hours', async () => {
    const row = `${OPERATORS.BG.areaEic},mk,Mujor,25.10.2026,,02:00 CET,3:00,,0`;
    const { lines, repeats } = await importNtc(market.admin, csv(HEADINGS, row, row));
    expect({ ...lines[0], repeats }).toMatchObject({
      start: Date.parse('2026-10-25T01:00Z'),
      end: Date.parse('2026-10-25T02:00Z'),
      mw: 0,
      repeats: 1,
    });
    expect(await countNtcToAnswer(bulgaria, {})).toBe(1);
  });
});

describe('a table of rights', () => {
  const table = (...rows) =>
    csv('party,auction,horizon,out_area,in_area,first_day,last_day,capacity_mw,price_eur_mwh', ...rows);
  const row = (party, mw, auction = 'CAO-1') => `${party},${auction},monthly,GR,MK,2026-06-01,2026-06-30,${mw},2.5`;

  it('must fit the ATC, and is never taken twice', async () => {
    expect(located(await refusalOf(importRights(market.admin, table(row('A', 1)))))).toEqual(['2 overAtc']);
    await agreeNtc(market, { border: 'GR', flow: 'import', first: '2026-06-01', last: '2026-06-30', mw: 100 });
    expect(
      located(await refusalOf(importRights(market.admin, table(row('A', 60), row('B', 41), row('NONE', 1))))),
    ).toEqual(['3 overAtc', '4 unknownParty']);
    expect(located(await refusalOf(importRights(market.admin, table(row('A', 1, 'M11')))))).toEqual(['2 ownAuction']);

    const both = await Promise.allSettled(
      [1, 2].map(() => importRights(market.admin, table(row('a', 30), row('B', 10)))),
    );
    expect(both.flatMap(({ reason }) => (reason ? located(reason) : []))).toEqual([
      '2 importedBefore',
      '3 importedBefore',
    ]);
    expect(await heldBy(market, traders.A, '2026-06-15', borders.GR, 'import')).toEqual(Array(24).fill(30));
    expect(await capacityAmounts(market.db, '2026-06', traders.B.actor.party.id)).toMatchObject([
      { kind: 'fee', amountEur: '18000.00', imported: true },
    ]);
  });

  it('can be taken back and imported again', async () => {
    expect((await listImports(market.admin, {})).items).toMatchObject([
      { reference: 'CAO-1', holders: 2, revocable: true },
    ]);
    await revokeImport(market.admin, { border: 'GR', flow: 'import', reference: 'CAO-1', reason: 'Wrong file' });
    expect(await capacityAmounts(market.db, '2026-06', traders.B.actor.party.id)).toEqual([]);
    await importRights(market.admin, table(row('A', 100)));
    expect((await heldBy(market, traders.A, '2026-06-15', borders.GR, 'import'))[0]).toBe(100);
  });
});
