import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deriveAtc, freeByHour } from '@/lib/engine/capacity/atc';
import { agreedNtcAt, ntcOfTtc, trmMw } from '@/lib/engine/capacity/ntc';
import { negated, positionsOf } from '@/lib/engine/capacity/positions';
import { curtail, takeRights, unusedRights } from '@/lib/engine/capacity/reduce-rights';
import { spanOfDays, sumByHour } from '@/lib/engine/capacity/spans';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { worthEur } from '@/lib/engine/capacity/worth';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { HOUR_MS } from '@/lib/engine/time/days';

const RUNS = { seed: 2011, numRuns: 150 };
/** 25 hours. */
const DAY = spanOfDays('2026-10-25');
const hours = (from, until) => ({ start: DAY.start + from * HOUR_MS, end: DAY.start + until * HOUR_MS });
const figure = (basis, ownMw, neighbourMw, span = DAY) => ({
  ...span,
  basis,
  ttcMw: null,
  trmMw: null,
  ownMw,
  neighbourMw,
});
const factsOf = (given) => ({
  terms: [{ ...DAY, horizons: HORIZONS, yearlyPercent: '33.33' }],
  ...{ figures: [], maintenances: [], limits: [], sold: [], returned: [], released: [], coupled: [], reserved: [] },
  ...given,
});
const lot = (partyId, mw, more = {}) => ({
  ...{ partyId, borderId: 'ME', flow: 'export', horizon: 'yearly', reference: 'Y', priceEur: '1.00', imported: false },
  ...{ ...DAY, mw, ...more },
});
const anySpan = fc.tuple(fc.nat(24), fc.nat(24)).map(([a, b]) => hours(Math.min(a, b), Math.max(a, b) + 1));
const anyBlock = (max) => fc.tuple(anySpan, fc.integer({ min: 1, max })).map(([span, mw]) => ({ ...span, mw }));

describe('NTC', () => {
  test.each([
    [1, 500, 400],
    [2, 500, 358],
    [3, 500, 326],
    [4, 150, 0],
  ])('with %i tie lines a TTC of %i MW gives %i MW', (tieLines, ttcMw, ntcMw) => {
    expect(ntcOfTtc(ttcMw, trmMw({ tieLines, agreedTrmMw: null }, new Decimal(100)))).toBe(ntcMw);
  });

  test.each([
    ['nothing until the neighbour answers', [['monthly', 300, null]], undefined],
    ['the lower figure', [['monthly', 300, 250]], 250],
    ['never more than our own', [['monthly', 300, 350]], 300],
    [
      'the later version',
      [
        ['monthly', 300, 300],
        ['monthly', 400, 400],
      ],
      400,
    ],
    [
      'the old figure while a higher one waits',
      [
        ['monthly', 300, 300],
        ['monthly', 400, null],
      ],
      300,
    ],
    [
      'a lower one at once',
      [
        ['monthly', 300, 300],
        ['monthly', 100, null],
      ],
      100,
    ],
    [
      'the yearly figure where no monthly one is agreed',
      [
        ['yearly', 200, 200],
        ['monthly', 300, null],
      ],
      200,
    ],
  ])('takes %s', (_, figures, mw) => {
    expect(
      agreedNtcAt(
        figures.map((each) => figure(...each)),
        'monthly',
        DAY.start,
      )?.agreedMw,
    ).toBe(mw);
  });
});

describe('ATC', () => {
  test('follows the formula of each horizon', () => {
    const facts = factsOf({
      figures: [figure('yearly', 200, 200), figure('monthly', 300, 300)],
      sold: [60, 50, 40, 30, 5].map((mw, rank) => ({ ...DAY, mw, horizon: HORIZONS[rank] })),
      released: [{ ...DAY, mw: 25 }],
      coupled: [{ ...DAY, mw: 10 }],
    });
    const atc = HORIZONS.map((horizon) => deriveAtc(facts, horizon, DAY));
    expect(atc.map(([{ atcMw }]) => atcMw)).toEqual([66, 240, 190, 150, 135]);
    expect(atc.map(([{ freeMw }]) => freeMw)).toEqual([6, 130, 130, 120, 130]);
  });

  test('lets only the month’s own auction sell returned rights', () => {
    const facts = factsOf({ figures: [figure('monthly', 100, 100)], returned: [{ ...DAY, mw: 30 }] });
    const first = (horizon, span) => freeByHour(facts, horizon, span)[0];
    expect([first('monthly', DAY), first('monthly', hours(0, 5)), first('daily', DAY)]).toEqual([100, 70, 70]);
  });

  test('never lets auctions in any order offer more than the NTC, or the yearly ones more than their share', () => {
    const auction = fc.record({
      horizon: fc.constantFrom(...HORIZONS),
      span: anySpan,
      percent: fc.nat(100),
      cleared: fc.boolean(),
    });
    const given = [
      fc.nat(500),
      fc.nat(500),
      fc.array(anyBlock(200), { maxLength: 3 }),
      fc.array(auction, { maxLength: 8 }),
    ];
    const property = fc.property(...given, (yearly, monthly, maintenances, auctions) => {
      const facts = factsOf({
        figures: [figure('yearly', yearly, 500), figure('monthly', 500, monthly)],
        maintenances,
      });
      for (const { horizon, span, percent, cleared } of auctions) {
        const mw = Math.ceil((Math.min(...freeByHour(facts, horizon, span)) * percent) / 100);
        facts[cleared ? 'sold' : 'reserved'].push({ ...span, horizon, mw });
      }
      const taken = [...facts.sold, ...facts.reserved];
      const reductions = sumByHour(DAY, maintenances);
      expect(sumByHour(DAY, taken).every((mw, hour) => mw <= Math.max(0, monthly - reductions[hour]))).toBe(true);
      const yearlyMw = sumByHour(
        DAY,
        taken.filter(({ horizon }) => horizon === 'yearly'),
      );
      expect(Math.max(...yearlyMw) * 10_000).toBeLessThanOrEqual(yearly * 3333);
      for (const horizon of HORIZONS) {
        const stretches = deriveAtc(facts, horizon, DAY);
        expect(
          sumByHour(
            DAY,
            stretches.map((each) => ({ ...each, mw: 1 })),
          ),
        ).toEqual(Array(25).fill(1));
        expect(stretches.every(({ freeMw, atcMw, ntcMw }) => 0 <= freeMw && freeMw <= atcMw && atcMw <= ntcMw)).toBe(
          true,
        );
      }
    });
    fc.assert(property, RUNS);
  });
});

describe('rights', () => {
  const anyLots = fc
    .array(fc.tuple(fc.constantFrom('A', 'B', 'C'), anyBlock(90), fc.nat(3)), { maxLength: 8 })
    .map((all) =>
      positionsOf(
        all.map(([party, block, n]) => lot(party, 0, { ...block, reference: `R${n}`, priceEur: `${n}.25` })),
        DAY,
      ),
    );
  const ofParty = (parts, party) =>
    sumByHour(
      DAY,
      parts.filter(({ partyId }) => partyId === party),
    );

  test('are curtailed pro rata, and refunded at each lot’s own price', () => {
    const held = [lot('A', 40), lot('A', 20, { reference: 'M', priceEur: '3.50' }), lot('B', 30)];
    const cuts = curtail(held, hours(2, 4), 50);
    expect(cuts.map(({ partyId, reference, mw }) => `${partyId} ${reference} ${mw}`).sort()).toEqual([
      'A M 9',
      'A Y 18',
      'B Y 14',
    ]);
    expect(worthEur(cuts)).toBe('127.00');
  });

  test('keep each party’s share of the limit to within a MW, in whatever order they stand', () => {
    const property = fc.property(anyLots, fc.nat(200), (held, limitMw) => {
      const cuts = curtail(held, DAY, limitMw);
      const kept = [...held, ...negated(cuts)];
      const all = sumByHour(DAY, held);
      expect(Math.max(...sumByHour(DAY, kept))).toBeLessThanOrEqual(limitMw);
      for (const party of 'ABC') {
        const shares = ofParty(held, party).map((mw, hour) =>
          all[hour] <= limitMw ? mw : Math.floor((mw * limitMw) / all[hour]),
        );
        expect(ofParty(kept, party)).toEqual(shares);
      }
      // `positionsOf` drops what is below zero, so the sums differ if any lot gave more than it had.
      expect(sumByHour(DAY, positionsOf(kept, DAY))).toEqual(sumByHour(DAY, kept));
      expect(curtail(positionsOf(kept, DAY), DAY, limitMw)).toEqual([]);
      expect(worthEur(curtail(held.toReversed(), DAY, limitMw))).toBe(worthEur(cuts));
      expect(worthEur(curtail(held, DAY, 0))).toBe(worthEur(held));
    });
    fc.assert(property, RUNS);
  });

  test('are released exactly where they exceed the nomination', () => {
    const property = fc.property(
      anyLots,
      fc.array(fc.nat(120), { minLength: 25, maxLength: 25 }),
      (held, nominated) => {
        const released = unusedRights(held, DAY, new Map([['A', nominated]]));
        expect(ofParty(released, 'A')).toEqual(ofParty(held, 'A').map((mw, hour) => Math.max(0, mw - nominated[hour])));
        expect(ofParty(released, 'B')).toEqual(ofParty(held, 'B'));
      },
    );
    fc.assert(property, RUNS);
  });

  test('keep each hour’s price when a part is taken', () => {
    const held = [
      lot('A', 10, { ...hours(0, 1), priceEur: '2.00' }),
      lot('A', 8, { ...hours(1, 3), priceEur: '0.50' }),
    ];
    expect(worthEur(takeRights(held, hours(0, 2), 4))).toBe('10.00');
  });
});
