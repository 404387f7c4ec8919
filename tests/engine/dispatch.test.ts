import fc from 'fast-check';
import { expect, it } from 'vitest';
import { deviationsOf } from '@/lib/engine/dispatch/limits';
import { inProportion, splitNeed } from '@/lib/engine/dispatch/split';
import { Decimal } from '@/lib/engine/quantities/decimal';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const candidates = fc.array(
  fc.record({
    model: fc.constantFrom('local', 'tsoBsp', 'tsoTso'),
    availableMw: fc.nat(200),
    priceEur: fc.integer({ min: -3, max: 3 }).map(String),
    main: fc.boolean(),
  }),
  { maxLength: 8 },
);
const needs = fc.record({
  ...{ mw: fc.nat(600), crossBorderMw: fc.nat(300) },
  ...{ direction: fc.constantFrom('up', 'down'), method: fc.constantFrom('proportional', 'merit') },
});
const seeded = { seed: 6, numRuns: 300 };

it('meets as much of a need as the reserves and the border allow, and no more', () => {
  fc.assert(
    fc.property(needs, candidates, (need, all) => {
      const shares = splitNeed(need, all);
      const total = (local) =>
        sum(all.filter(({ model }) => (model === 'local') === local).map(({ availableMw }) => availableMw));
      expect(sum(shares)).toBe(Math.min(need.mw, total(true) + Math.min(total(false), need.crossBorderMw)));
      shares.forEach((mw, index) => expect(Number.isInteger(mw) && mw >= 0 && mw <= all[index].availableMw).toBe(true));
    }),
    seeded,
  );
});

it('uses no bid while a better one has MW left', () => {
  fc.assert(
    fc.property(needs, candidates, (need, given) => {
      const all = given.map((each) => ({ ...each, model: 'local' as const }));
      const shares = splitNeed({ ...need, method: 'merit' }, all);
      const cost = ({ priceEur }) => Number(priceEur) * (need.direction === 'up' ? 1 : -1);
      const used = all.filter((_, index) => shares[index] > 0).map(cost);
      const spare = all.filter(({ availableMw }, index) => shares[index] < availableMw).map(cost);
      expect(Math.max(...used)).toBeLessThanOrEqual(Math.min(...spare));
    }),
    seeded,
  );
});

it('keeps each proportional share within a MW of the exact one, and gives a tie to the main provider', () => {
  fc.assert(
    fc.property(fc.nat(600), candidates, (mw, all) => {
      const total = sum(all.map(({ availableMw }) => availableMw));
      fc.pre(total > mw);
      inProportion(mw, all).forEach((share, index) =>
        expect(Math.abs(share * total - mw * all[index].availableMw)).toBeLessThan(total),
      );
    }),
    seeded,
  );
  expect(
    inProportion(
      5,
      [false, true].map((main) => ({ main, availableMw: 10 })),
    ),
  ).toEqual([2, 3]);
});

it('follows a deviation either way and through a change, and ends it at a good reading', () => {
  const agreed = [
    { start: 0, end: 30, mw: 100 },
    { start: 30, end: 90, mw: 50 },
  ];
  const readings = [
    { at: 10, mw: '80' },
    { at: 50, mw: '55' },
    { at: 60, mw: '50' },
    { at: 60, mw: '44.9' },
  ];
  expect(deviationsOf(agreed, readings, 70, new Decimal(10))).toEqual([
    { start: 10, end: 50 },
    { start: 60, end: 70 },
  ]);
});
