import fc from 'fast-check';
import { expect, it } from 'vitest';
import { deriveState } from '@/lib/engine/balancing/derive-state';
import { automaticCents, centsAsEur, minutesByPeriod } from '@/lib/engine/balancing/energy';
import { Decimal } from '@/lib/engine/quantities/decimal';

const seeded = { seed: 8, numRuns: 200 };
const part = (mwh, priceEur, automatic = false) => ({ ws: mwh * 3.6e9, priceEur: String(priceEur), automatic });
const derive = (...parts) => deriveState(parts, new Decimal(1));

it.each([
  ['nothing', [], 0, null],
  ['no more than the threshold', [part(1, 90), part(-1, 10)], 0, null],
  ['aFRR that nets out between providers', [part(8, 90, true), part(-7.5, 10, true)], 0, null],
  ['upward energy', [part(3, 90), part(1, 130)], -1, ['130', '100']],
  ['downward energy', [part(-3, 10), part(-1, -6)], 1, ['-6', '6']],
  ['both, more of it downward', [part(2, 90), part(-6, 10)], 2, ['10', '30']],
  ['both alike', [part(2, 90), part(-2, 10)], 2, ['90', '50']],
  ['the net of aFRR beside an order', [part(8, 90, true), part(-6, 10, true), part(2, 100)], -1, ['100', '95']],
])('derives the state and prices from %s', (_, parts, stateCode, prices) => {
  expect(derive(...parts)).toEqual({ stateCode, prices: prices && { balancing: prices[0], average: prices[1] } });
});

it('derives an average within the prices activated, whatever their order', () => {
  const activated = fc.array(
    fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -500, max: 500 }), fc.boolean()),
  );
  const property = fc.property(activated, (all) => {
    const parts = all.map((each) => part(...each));
    const derived = derive(...parts);
    expect(derive(...parts.toReversed())).toEqual(derived);
    if (!derived.prices) return;
    const prices = all.map(([, price]) => price);
    expect(Number(derived.prices.average)).toBeGreaterThanOrEqual(Math.min(...prices));
    expect(Number(derived.prices.average)).toBeLessThanOrEqual(Math.max(...prices));
  });
  fc.assert(property, seeded);
});

it('cuts a quarter-hour of aFRR toward zero, as decimal arithmetic does', () => {
  const property = fc.property(
    fc.integer({ min: 0, max: 225 * 2e9 }),
    fc.integer({ min: -1e12, max: 1e12 }),
    (sumW, scaled) => {
      const price = new Decimal(scaled).dividedBy(1e8);
      const exact = price.times(sumW).dividedBy(900e6).toDecimalPlaces(2, Decimal.ROUND_DOWN);
      expect(exact.equals(centsAsEur(automaticCents(sumW, price.toFixed())))).toBe(true);
    },
  );
  fc.assert(property, seeded);
});

it('puts each minute of an order in exactly one period', () => {
  const property = fc.property(
    fc.nat(1e7),
    fc.integer({ min: 1, max: 600 }),
    fc.constantFrom(15, 60),
    (first, minutes, length) => {
      const parts = minutesByPeriod({ start: first * 60_000, end: (first + minutes) * 60_000 }, length);
      expect(parts.reduce((sum, each) => sum + each.minutes, 0)).toBe(minutes);
      expect(
        parts.every((each) => each.minutes > 0 && each.minutes <= length && each.period % (length * 60_000) === 0),
      ).toBe(true);
    },
  );
  fc.assert(property, seeded);
});
