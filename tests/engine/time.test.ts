import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { addDays, addMonths, daysOf, isDay, lastDayOf, stretchesOf, weekdayOf } from '@/lib/engine/time/days';
import { dayAt, endOfDay, instantsAt, periodCount, periodStarts, utcText } from '@/lib/engine/time/market-time';
import { SEEDED } from './arbitraries';

test.each([
  ['2026-03-28', 24],
  ['2026-03-29', 23],
  ['2026-10-25', 25],
  ['2020-10-25', 25],
])('%s has %i hours', (day, hours) => {
  expect([periodCount(day, 60), periodCount(day, 15)]).toEqual([hours, hours * 4]);
});

test('02:00 comes twice in autumn, and never in spring', () => {
  expect(instantsAt('2026-10-25', 120).map(utcText)).toEqual(['2026-10-25T00:00:00Z', '2026-10-25T01:00:00Z']);
  expect(instantsAt('2026-03-29', 120)).toEqual([]);
  expect(instantsAt('2026-03-29', 180).map(utcText)).toEqual(['2026-03-29T01:00:00Z']);
});

test('a day’s periods all lie in it, and the next day starts where they end', () => {
  const anyDay = fc.integer({ min: 0, max: 36_500 }).map((count) => addDays('2000-01-01', count));
  const property = fc.property(anyDay, fc.constantFrom(15, 60), (day, minutes) => {
    const starts = periodStarts(day, minutes);
    expect(new Set(starts.map(dayAt))).toEqual(new Set([day]));
    expect(dayAt(starts[0] - 1)).toBe(addDays(day, -1));
    expect(starts.at(-1) + minutes * 60_000).toBe(endOfDay(day));
  });
  fc.assert(property, {
    ...SEEDED,
    examples: [
      ['2026-03-29', 15],
      ['2026-10-25', 60],
    ],
  });
});

describe('the process’s own zone', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    ['Pacific/Kiritimati', -840],
    ['America/Los_Angeles', 420],
    ['Asia/Kathmandu', -345],
  ])('changes nothing when it is %s', async (zone, offset) => {
    vi.stubEnv('TZ', zone);
    vi.resetModules();
    expect(new Date('2026-10-25T00:00:00Z').getTimezoneOffset()).toBe(offset);
    const time = await import('@/lib/engine/time/market-time');
    const { settlementCalendar } = await import('@/lib/engine/rules/settlement-calendar');
    const starts = time.periodStarts('2026-10-25', 60);
    expect([starts.length, time.utcText(starts[0])]).toEqual([25, '2026-10-24T22:00:00Z']);
    expect(starts.slice(2, 4).map(time.marketText)).toEqual(['2026-10-25T02:00:00+02:00', '2026-10-25T02:00:00+01:00']);
    expect(starts.slice(0, 5).map(time.hourAt)).toEqual([0, 1, 2, 2, 3]);
    expect(settlementCalendar('2026-05').report).toBe('2026-06-05');
    expect(settlementCalendar('2026-11').report).toBe('2026-12-09');
  });
});

test('days and months follow the calendar', () => {
  expect(['2024-02-29', '2026-02-29', '2026-13-01', '2026-1-01'].map(isDay)).toEqual([true, false, false, false]);
  expect([addMonths('2026-12', 1), addMonths('2026-01', -13)]).toEqual(['2027-01', '2024-12']);
  expect([lastDayOf('2024-02'), daysOf('2026-02').length, weekdayOf('2026-10-25')]).toEqual(['2024-02-29', 28, 7]);
  expect(stretchesOf(['2026-01-31', '2026-02-01', '2026-02-03'])).toEqual([
    { first: '2026-01-31', last: '2026-02-01' },
    { first: '2026-02-03', last: '2026-02-03' },
  ]);
});
