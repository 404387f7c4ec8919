import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openMonth } from '@/lib/engine/month/open-month';
import { MISSING } from '@/lib/engine/series/series';
import { periodCount } from '@/lib/engine/time/market-time';
import { narrowDayAt, packValues } from '@/lib/formats/packed-values';
import { SEEDED } from './arbitraries';
import { completeSeries, DAYS, party, point, registerWith, SATURDAY } from './make-month';

const register = registerWith({
  parties: [party('A'), party('B', { validFrom: SATURDAY })],
  points: [point('a', 'A'), point('b', 'B'), point('c', 'A', { validTo: SATURDAY })],
});

/** Three of the largest narrow values carry into a sum's high half. */
const anyWh = fc.constantFrom(0n, 0n, 1n, 2n ** 31n - 1n, 2n ** 31n - 1n, 2n ** 31n - 1n, 1_234_567n, 2n ** 31n);
const anyDay = fc.record({
  code: fc.constantFrom('a', 'a', 'a', 'a', 'b', 'c', 'unknown'),
  day: fc.constantFrom(...DAYS),
  minutes: fc.constantFrom(60, 60, 60, 15),
  energies: fc.tuple(anyWh, anyWh),
  gap: fc.option(fc.nat(24), { freq: 2 }),
});

function monthOf(days, add) {
  const book = openMonth(register);
  for (const { kind, subject, values } of completeSeries()) if (kind !== 'meter') book.add(kind, subject, values);
  for (const { code, day, minutes, energies, gap } of days) {
    const channelOf = (wh) =>
      BigInt64Array.from({ length: periodCount(day, minutes) }, (_, at) => (at === gap ? MISSING : at % 5 ? wh : 0n));
    const values = { day, minutes, channels: energies.map(channelOf) };
    if (!add(book, code, values)) book.add('meter', code, values);
  }
  const { accounts, findings } = book.close();
  return JSON.stringify([accounts, findings], (_, each) => (ArrayBuffer.isView(each) ? each.join() : each));
}

test('readings added from their stored bytes give the same month as unpacked ones', () => {
  const taken = [];
  function addPacked(book, code, { day, minutes, channels }) {
    const { buffer, byteOffset } = packValues(channels);
    const narrow = narrowDayAt(day, minutes, new DataView(buffer), byteOffset);
    taken.push(narrow && book.addNarrow(code, narrow));
    return taken.at(-1);
  }
  fc.assert(
    fc.property(fc.array(anyDay, { minLength: 30, maxLength: 50 }), (days) => {
      expect(monthOf(days, addPacked)).toBe(monthOf(days, () => false));
    }),
    { ...SEEDED, numRuns: 30 },
  );
  expect(new Set(taken)).toEqual(new Set([true, false, null]));
});
