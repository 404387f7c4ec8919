import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, daysBetween, isValidOn } from '@/lib/engine/time/days';
import { leaderlessDays } from '@/lib/market/registers/leaderless-days';
import { findOverlaps } from '@/lib/market/registers/plans/check-dates';

const DAYS = daysBetween('2026-01-01', '2026-02-15');
const memberships = fc.array(
  fc.tuple(fc.nat(25), fc.option(fc.nat(8)), fc.boolean()).map(([start, length, leader]) => ({
    validFrom: DAYS[start],
    validTo: length === null ? null : addDays(DAYS[start], length),
    leader,
  })),
  { maxLength: 5 },
);
const on = (rows, day) => rows.filter((row) => isValidOn(row, day));

test('an overlap is found exactly when two rows of one key share a day', () => {
  const property = fc.property(memberships, (rows) => {
    const shared = DAYS.some((day) => new Set(on(rows, day).map(({ leader }) => leader)).size < on(rows, day).length);
    expect(findOverlaps(rows, ({ leader }) => String(leader)).length > 0).toBe(shared);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the leaderless stretches hold exactly the days with members and no leader', () => {
  const property = fc.property(memberships, (rows) => {
    const stretches = leaderlessDays(rows);
    const expected = DAYS.filter((day) => on(rows, day).length > 0 && !on(rows, day).some(({ leader }) => leader));
    expect(DAYS.filter((day) => on(stretches, day).length === 1)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
