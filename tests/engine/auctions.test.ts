import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bidFaults, eurOf, fitToOffer, inOrder, totalMw } from '@/lib/engine/auctions/bids';
import { instantOn, occurrencesAt, productsOf } from '@/lib/engine/auctions/calendar';
import { clearProduct } from '@/lib/engine/auctions/clear';
import { uncoveredBids, worstCaseCents } from '@/lib/engine/auctions/collateral';
import { bidCurve, explainBids, maskBids } from '@/lib/engine/auctions/outcomes';
import { dayAt, endOfDay, marketText, startOfDay } from '@/lib/engine/time/market-time';
import { auction } from '@/lib/formats/calc/auction';
import { language } from '@/lib/platform/i18n/translator';
import { SEEDED } from './arbitraries';

// Few prices and few parties, so that ties are common.
const step = { mw: fc.integer({ min: 1, max: 40 }), cents: fc.constantFrom(0, 1, 125, 126, 900, 10_000_000) };
const partyBids = fc.array(fc.record({ party: fc.constantFrom('A', 'B', 'C', 'D', 'E'), ...step }), { maxLength: 25 });
const offers = fc.integer({ min: 0, max: 200 });
const ownBids = fc.array(fc.record({ product: fc.nat(2), ...step }), { maxLength: 12 });
const holds = (...parts) => fc.assert(fc.property(...parts), SEEDED);
const bid = (party, mw, cents) => ({ party, mw, cents });

describe('clearing', () => {
  test('never exceeds the offer or a request, and loses less than 1 MW a party to rounding', () =>
    holds(offers, partyBids, (offer, bids) => {
      const { allocatedMw, awardedMw, marginalCents, requestedMw } = clearProduct(offer, bids);
      expect(allocatedMw).toBeLessThanOrEqual(offer);
      expect([...awardedMw.values()].reduce((sum, mw) => sum + mw, 0)).toBe(allocatedMw);
      expect(Math.min(offer, requestedMw) - allocatedMw).toBeLessThan(Math.max(awardedMw.size, 1));
      for (const [party, mw] of awardedMw) {
        const own = bids.filter((each) => each.party === party && offer > 0);
        expect(mw).toBeLessThanOrEqual(totalMw(own.filter(({ cents }) => cents >= marginalCents)));
        expect(mw).toBeGreaterThanOrEqual(totalMw(own.filter(({ cents }) => cents > marginalCents)));
      }
    }));

  test('charges the price of the last bid that a walk down the sorted bids accepts', () => {
    const spread = fc.array(
      fc.record({ party: fc.constant('A'), mw: step.mw, cents: fc.oneof(fc.nat(300), fc.nat(10_000_000)) }),
      { minLength: 1, maxLength: 60 },
    );
    holds(fc.integer({ min: 1, max: 200 }), spread, (offer, bids) => {
      let left = offer;
      const last = bids.toSorted((a, b) => b.cents - a.cents).find(({ mw }) => (left -= mw) <= 0);
      expect(clearProduct(offer, bids).marginalCents).toBe(totalMw(bids) > offer ? last.cents : 0);
    });
  });

  test('ignores the order of bids', () => {
    const twice = partyBids.chain((bids) =>
      fc.tuple(fc.constant(bids), fc.shuffledSubarray(bids, { minLength: bids.length })),
    );
    holds(offers, twice, (offer, [bids, shuffled]) => {
      expect(clearProduct(offer, shuffled)).toEqual(clearProduct(offer, bids));
      expect(maskBids(shuffled)).toEqual(maskBids(bids));
    });
  });

  test('charges nothing without congestion', () =>
    holds(fc.nat(3), partyBids, (spare, bids) => {
      const requested = totalMw(bids);
      expect(clearProduct(requested + spare, bids)).toMatchObject({ marginalCents: 0, allocatedMw: requested });
    }));

  test('gives the same from masked bids, whose names do not depend on the real ones', () =>
    holds(offers, partyBids, (offer, bids) => {
      const figures = ({ awardedMw, ...rest }) => ({ ...rest, awards: [...awardedMw.values()].sort() });
      expect(figures(clearProduct(offer, maskBids(bids)))).toEqual(figures(clearProduct(offer, bids)));
      const renamed = bids.map((each) => ({ ...each, party: String(100 - each.party.charCodeAt(0)) }));
      expect(maskBids(renamed)).toEqual(maskBids(bids));
    }));

  test('takes the price of the bid that exactly fills the offer, not of the first one refused', () => {
    expect(clearProduct(100, [bid('A', 100, 500), bid('B', 10, 200)])).toMatchObject({
      marginalCents: 500,
      allocatedMw: 100,
    });
  });

  test('gives a party one share of the margin, however it splits its bid', () => {
    const { awardedMw } = clearProduct(10, [bid('A', 4, 100), bid('A', 4, 100), bid('B', 8, 100)]);
    expect(Object.fromEntries(awardedMw)).toEqual({ A: 5, B: 5 });
  });

  test('explains each bid', () => {
    const bids = [900, 200, 200, 100, 50].map((cents) => ({ product: 0, mw: 10, cents }));
    const product = { offeredMw: 30, requestedMw: 90, marginalCents: 200 };
    const lines = explainBids(bids, { awardedMw: [14], uncovered: [4], barred: false }, [product]);
    expect(lines.map(({ wonMw, outcome }) => `${wonMw} ${outcome}`)).toEqual([
      '10 abovePrice',
      '4 shared',
      '0 roundedAway',
      '0 belowPrice',
      '0 uncovered',
    ]);
    expect(bidCurve(bids).map(({ mw }) => mw)).toEqual([10, 30, 40, 50]);
  });
});

describe('collateral', () => {
  test('takes the dearest price that the bids can meet, not their sum', () => {
    const bids = [
      { product: 0, mw: 10, cents: 500 },
      { product: 0, mw: 10, cents: 300 },
      { product: 0, mw: 5, cents: 100 },
    ];
    expect(eurOf(worstCaseCents([{ bids, hours: 24 }]))).toBe('1440.00');
    expect(uncoveredBids([{ bids, hours: 24 }], 144_000n)).toEqual([[]]);
    expect(uncoveredBids([{ bids, hours: 24 }], 143_999n)).toEqual([[1, 2]]);
  });

  test('is never exceeded by a fee', () =>
    holds(offers, partyBids, (offer, bids) => {
      const { awardedMw, marginalCents } = clearProduct(offer, bids);
      const own = bids.filter(({ party }) => party === 'A').map((each) => ({ ...each, product: 0 }));
      expect(BigInt(marginalCents * (awardedMw.get('A') ?? 0))).toBeLessThanOrEqual(
        worstCaseCents([{ bids: own, hours: 1 }]),
      );
    }));

  test('drops the lowest-priced across auctions, and only where the cover is short', () =>
    holds(ownBids, ownBids, fc.bigInt(0n, 500_000n), (first, second, cover) => {
      const stakes = [
        { bids: first, hours: 1 },
        { bids: second, hours: 24 },
      ];
      const dropped = uncoveredBids(stakes, cover);
      const part = (out) =>
        stakes.map((stake, at) => ({
          ...stake,
          bids: stake.bids.filter((_, index) => dropped[at].includes(index) === out),
        }));
      const prices = (out) => part(out).flatMap(({ bids }) => bids.map(({ cents }) => cents));
      expect(worstCaseCents(part(false))).toBeLessThanOrEqual(cover);
      expect(Math.max(...prices(true))).toBeLessThanOrEqual(Math.min(...prices(false)));
      expect(prices(true).length > 0).toBe(worstCaseCents(stakes) > cover);
    }));
});

test('default bids always fit the offer, and sound ones are left alone', () =>
  holds(ownBids, fc.tuple(offers, offers, offers), (bids, offered) => {
    const fitted = fitToOffer(bids, offered, 3);
    expect(bidFaults(fitted, offered, 3)).toEqual([]);
    if (bidFaults(bids, offered, 3).length === 0) expect(fitted).toEqual(inOrder(bids));
  }));

describe('the calendar', () => {
  const gates = { opensDaysBefore: 5, opensTime: '09:00', closesDaysBefore: 3, closesTime: '12:00', fromHour: 0 };
  function announced(horizon, at, more = {}) {
    const now = Date.parse(at);
    return occurrencesAt({ horizon, ...gates, validFrom: '2026-01-01', validTo: null, ...more }, now, dayAt(now));
  }

  test('counts the hours of days and months in which the clocks change', () => {
    const products = (horizon, first, last) => productsOf({ horizon, start: startOfDay(first), end: endOfDay(last) });
    expect(products('daily', '2026-10-25', '2026-10-25').starts).toHaveLength(25);
    expect(products('daily', '2026-03-29', '2026-03-29').starts).toHaveLength(23);
    expect(products('monthly', '2026-10-01', '2026-10-31').hours).toBe(745);
    expect(marketText(instantOn('2026-03-29', '02:30'))).toBe('2026-03-29T03:30:00+02:00');
  });

  test('announces whole periods whose gate is still ahead', () => {
    const starts = (...args) => announced(...args).map(({ start }) => dayAt(start));
    expect(starts('yearly', '2026-06-01T00:00Z')).toEqual(['2027-01-01']);
    expect(starts('monthly', '2026-10-29T10:59Z')).toEqual(['2026-11-01', '2026-12-01', '2027-01-01']);
    expect(starts('monthly', '2026-10-29T11:01Z', { validTo: '2027-01-30' })).toEqual(['2026-12-01']);
    expect(starts('weekly', '2026-10-20T00:00Z', { validFrom: '2026-10-27' })).toEqual(['2026-11-02']);
  });

  test('starts an intraday session at its hour', () => {
    const session = { opensDaysBefore: 0, closesDaysBefore: 0, closesTime: '10:00', fromHour: 12 };
    const [first] = announced('intraday', '2026-10-25T00:00Z', session);
    expect([first.opens, first.start].map(marketText)).toEqual([
      '2026-10-25T09:00:00+01:00',
      '2026-10-25T12:00:00+01:00',
    ]);
  });
});

describe('calc auction', () => {
  const run = (bids, settings = 'name,value\noffered_mw,10\nhours,1\n') =>
    auction.run(
      new Map(Object.entries({ 'bids.csv': Buffer.from(bids), 'settings.csv': Buffer.from(settings) })),
      language('en'),
    );

  test('clears an auction without bids', async () => {
    expect((await run('party,mw,eur_mwh\n')).json).toMatchObject({
      allocated_mw: '0',
      income_eur: '0.00',
      parties: [],
    });
  });

  test('reads an Albanian table', async () => {
    const { json } = await run('Çmimi (EUR/MWh);Pala;Sasia (MW)\n2,50;A;8\n1,25;B;8\n');
    expect(json).toMatchObject({ marginal_eur_mwh: '1.25', income_eur: '12.50', vat_eur: '1.25' });
  });

  test('names every bad row, and a missing setting', async () => {
    await expect(run('party,mw,eur_mwh\nA,1.5,1\nB,1,-1\nC,0,1\n')).rejects.toThrow(
      /^bids.csv: Row 2.*\nbids.csv: Row 3.*\nbids.csv: Row 4/,
    );
    await expect(run('party,mw,eur_mwh\nA,1,1\n', 'name,value\nhours,1\n')).rejects.toThrow(
      'settings.csv: A row for offered_mw is missing.',
    );
  });
});
