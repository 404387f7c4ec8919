import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MISSING } from '@/lib/engine/series/series';
import { packValues, unpackValues } from '@/lib/formats/packed-values';

const edges = fc.constantFrom(
  0n,
  MISSING,
  2n ** 31n - 1n,
  2n ** 31n,
  -(2n ** 31n),
  1n - 2n ** 31n,
  2n ** 32n,
  MISSING + 1n,
);
const value = fc.oneof(edges, fc.bigInt(-1000n, 1000n), fc.bigInt(MISSING, 2n ** 63n - 1n));

it('gives back exactly what was packed', () => {
  const channels = fc
    .nat(5)
    .chain((length) => fc.array(fc.array(value, { minLength: length, maxLength: length }), { maxLength: 6 }));
  fc.assert(
    fc.property(channels, (all) => {
      expect(unpackValues(packValues(all.map((each) => BigInt64Array.from(each)))).map((each) => [...each])).toEqual(
        all,
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('keeps the layout that stored data has', () => {
  const channels = [
    [0n, 0n],
    [-2n, MISSING],
    [2n ** 32n, 1n],
  ].map((each) => BigInt64Array.from(each));
  const hex = '020003' + '00' + '04feffffff00000080' + '0800000000010000000100000000000000';
  expect(packValues(channels).toString('hex')).toBe(hex);
  expect(unpackValues(Buffer.from(hex, 'hex'))).toEqual(channels);
});
