import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPicks, writePicks } from '@/components/disputes/picks';
import { effectOfClaims } from '@/lib/engine/corrections/claims';
import { correctDay } from '@/lib/engine/corrections/correct-day';
import { imbalanceLines } from '@/lib/engine/imbalance/lines';
import { emptyPosition, MARK, POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import { totalsOf } from '@/lib/engine/imbalance/totals';
import { readingIn } from '@/lib/engine/month/explain-period';
import { mwhText } from '@/lib/engine/quantities/energy';
import { MISSING } from '@/lib/engine/series/series';
import { periodCount } from '@/lib/engine/time/market-time';

const SEEDED = { seed: 13, numRuns: 60 };
const wh = fc.bigInt(0n, 50_000_000n);

test('a dispute’s effect is what settling the party’s values would give', () => {
  const price = fc.integer({ min: -9000, max: 90_000 }).map((cents) => ({ eurPerMwh: `${cents}e-2` }));
  const period = fc.record({
    prices: fc.record({ long: price, short: price }),
    values: fc.array(fc.tuple(wh, fc.option(wh)), { minLength: 6, maxLength: 6 }),
  });
  fc.assert(
    fc.property(fc.array(period, { minLength: 1, maxLength: 8 }), (all) => {
      const periods = all.map(({ prices }, start) => ({ start, minutes: 60, prices }));
      const [stated, own] = [emptyPosition(all.length), emptyPosition(all.length)];
      const claims = all.flatMap(({ values }, start) =>
        values.flatMap(([was, is], channel) => {
          const item = POSITION_CHANNELS[channel];
          [stated[item][start], own[item][start]] = [was, is ?? was];
          return is === null ? [] : [{ start, item, subject: 'A', stated: mwhText(was), value: mwhText(is) }];
        }),
      );
      for (const { marks } of [stated, own]) marks.fill(MARK.settled);
      const settled = totalsOf(imbalanceLines(periods, [own]).map(({ amountEur }) => amountEur));
      expect(effectOfClaims(imbalanceLines(periods, [stated]), claims, 'account').netAfter).toBe(settled.net);
    }),
    SEEDED,
  );
});

test('a corrected day settles the corrected value, and every other as before, at any two lengths of period', () => {
  const factors = [{ month: null, dayType: null, hours: Array(24).fill('0.8') }];
  const register = { holidays: [], profiles: [{ code: 'FLAT', factors }] };
  const point = { direction: 'consumption', profile: 'FLAT', profileMw: '5' };
  const length = fc.constantFrom(15, 60);
  const readings = fc.array(fc.option(fc.tuple(wh, wh)), { minLength: 100, maxLength: 100 });
  const correction = fc.record({ index: fc.nat(22), item: fc.constantFrom('injection', 'withdrawal'), wh });
  const days = fc.constantFrom('2026-03-29', '2026-06-10', '2026-10-25');
  fc.assert(
    fc.property(days, length, length, readings, correction, (day, minutes, settledAt, values, fix) => {
      const own = values.slice(0, periodCount(day, minutes));
      const channels = [0, 1].map((channel) => BigInt64Array.from(own, (pair) => pair?.[channel] ?? MISSING));
      const stored = { day, minutes, channels };
      const settle = (series) =>
        Array.from({ length: periodCount(day, settledAt) }, (_, index) => {
          const reading = readingIn({ index, minutes: settledAt }, register, point, series);
          return { injection: reading.injectionWh, withdrawal: reading.withdrawalWh, estimated: reading.estimated };
        });
      const expected = settle(stored);
      Object.assign(expected[fix.index], { [fix.item]: fix.wh, estimated: false });
      expect(settle(correctDay(register, point, stored, settledAt, [fix]))).toEqual(expected);
    }),
    SEEDED,
  );
});

test('picked periods survive the address, and a range without end is cut', () => {
  expect(writePicks([9, 3, 5, 4, 3])).toBe('3-5,9');
  expect(readPicks('3-5,9,x')).toEqual([3, 4, 5, 9]);
  expect(readPicks('0-99999999999')).toHaveLength(3000);
});
