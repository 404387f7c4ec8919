import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeDay, quartersCovered } from '@/lib/engine/series/merge';
import { MISSING } from '@/lib/engine/series/series';

const pair = fc.option(fc.tuple(fc.bigInt(0n, 2n), fc.bigInt(0n, 2n)), { freq: 2 });
const hours = fc.array(pair, { minLength: 24, maxLength: 24 });
const dayOf = (pairs) => ({
  day: '2026-01-05',
  minutes: 60,
  channels: [0, 1].map((channel) => BigInt64Array.from(pairs, (each) => each?.[channel] ?? MISSING)),
});

it('a resend wins where it has a value, changes nothing else, and changes nothing when repeated', () => {
  fc.assert(
    fc.property(hours, hours, (before, after) => {
      const sent = dayOf(after);
      const resend = { sent, covered: quartersCovered([sent], 96) };
      const merged = mergeDay(dayOf(before), resend);
      expect(merged.values).toEqual(dayOf(after.map((each, hour) => each ?? before[hour])));
      expect(merged.changed + merged.unchanged).toBe(after.filter((each, hour) => each && before[hour]).length);
      expect(mergeDay(merged.values, resend)).toMatchObject({ values: merged.values, changed: 0, removed: 0 });
    }),
    { seed: 7, numRuns: 200 },
  );
});
