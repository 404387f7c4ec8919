import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaledPricesOf, sumAmounts } from '@/lib/engine/imbalance/sum-amounts';
import { MISSING, tallyOf } from '@/lib/engine/series/series';
import { SEEDED } from './arbitraries';

const EDGES = [0n, 1n, 2n ** 20n, 2n ** 32n, 2n ** 40n, 2n ** 53n].flatMap((edge) => [
  edge - 1n,
  edge,
  1n - edge,
  -edge,
]);
const within = (bits) => fc.bigInt({ min: -(2n ** bits), max: 2n ** bits });
const anyWhole = fc.oneof(fc.constantFrom(...EDGES), within(40n), within(62n));
const sum = (values) => values.reduce((total, value) => total + value, 0n);

function check(periods) {
  const column = (index) => BigInt64Array.from(periods, (period) => period[index]);
  const amounts = periods.map(([own, netted, long, short]) => own * (netted < 0n ? short : long));
  const bySign = (values) => [sum(values.filter((value) => value > 0n)), -sum(values.filter((value) => value < 0n))];
  const [[credit, debit], [longWh, shortWh]] = [bySign(amounts), bySign(periods.map(([own]) => own))];
  const prices = scaledPricesOf(periods.flatMap((period) => period.slice(2)));
  expect(sumAmounts(column(0), column(1), prices)).toEqual({ credit, debit, longWh, shortWh });
}

test('sums by digits equal sums of BigInts', () => {
  fc.assert(fc.property(fc.array(fc.tuple(anyWhole, anyWhole, anyWhole, anyWhole)), check), SEEDED);
});

test('a year of the largest factors that are cut into digits loses nothing', () => {
  check(Array.from({ length: 35_136 }, (_, index) => [2n ** 40n - 1n - BigInt(index % 3), 0n, 2n ** 40n - 1n, 0n]));
});

test('a day’s tally equals the sum of its BigInts', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(anyWhole, fc.constant(MISSING)), { maxLength: 100 }), (values) => {
      const present = values.filter((value) => value !== MISSING);
      expect(tallyOf(BigInt64Array.from(values))).toEqual({ sum: sum(present), count: present.length });
    }),
    SEEDED,
  );
});
