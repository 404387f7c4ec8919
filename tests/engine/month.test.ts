import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isGap } from '@/lib/engine/month/findings';
import { openMonth } from '@/lib/engine/month/open-month';
import { shapeFor } from '@/lib/engine/month/profiles';
import { mwhText } from '@/lib/engine/quantities/energy';
import { SEEDED } from './arbitraries';
import {
  assemble,
  completeSeries,
  DAYS,
  firstImbalances,
  FRIDAY,
  linesOf,
  member,
  party,
  point,
  registerWith,
  SATURDAY,
  series,
  SUNDAY,
} from './make-month';

test('a complete month has no findings, and a line for each of its hours', () => {
  const month = assemble();
  expect(month.findings).toEqual([]);
  expect(linesOf(month, 'A').map((line) => line.amountEur)).toEqual(Array(73).fill('100'));
  expect(linesOf(month, 'B').map((line) => line.amountEur)).toEqual(Array(73).fill('-450'));
});

describe('the reference price', () => {
  test('is SEEPEX’s for an hour of which HUPX lacks even a quarter, but not for a price of zero', () => {
    const hupx = series('prices', 'HUPX', FRIDAY, [(quarter) => (quarter === 5 ? null : 0)]);
    const { periods, findings } = assemble({ replaced: [hupx, series('prices', 'SEEPEX', FRIDAY, [70])] });
    const references = periods.slice(0, 3).map((period) => `${period.referenceSource} ${period.reference}`);
    expect(references).toEqual(['HUPX 0', 'SEEPEX 70', 'HUPX 0']);
    expect(findings).toEqual([{ kind: 'fallbackPrice', day: FRIDAY, party: null, subject: 'SEEPEX', periods: 1 }]);
    expect(findings.some(isGap)).toBe(false);
  });

  test('follows the order of sources in force', () => {
    const replaced = [series('prices', 'SEEPEX', FRIDAY, [70])];
    const { periods, findings } = assemble({ replaced, settings: { reference_sources: 'SEEPEX>HUPX' } });
    expect([periods[0].reference, periods[24].reference]).toEqual(['70', '100']);
    expect(findings.map(({ subject, day }) => [subject, day])).toEqual([
      ['HUPX', SATURDAY],
      ['HUPX', SUNDAY],
    ]);
  });

  test('of an hour is the mean of its quarters to the cent, and its ACE their exact mean', () => {
    const prices = ['10', '10', '10', '10.02', '-10', '-10', '-10', '-10.02'];
    const ace = ['-3', '1', '1', '1.000001'];
    const replaced = [
      series('prices', 'HUPX', FRIDAY, [(quarter) => prices[quarter] ?? 1]),
      series('ace', '', FRIDAY, [(quarter) => ace[quarter] ?? 1]),
    ];
    expect(assemble({ replaced }).periods.slice(0, 2)).toMatchObject([
      { reference: '10.01', aceMw: '0.00000025', prices: { state: 'surplus' } },
      { reference: '-10.01' },
    ]);
    const quarters = assemble({ replaced, settings: { period_minutes: '15' } }).periods;
    expect(quarters.slice(0, 8).map((period) => period.reference)).toEqual(prices);
  });
});

describe('a missing reading', () => {
  const shape = (factorOf, dayType = null, month = null) => ({
    month,
    dayType,
    hours: Array.from({ length: 24 }, (_, hour) => String(factorOf(hour))),
  });
  const withProfile = (factors, profileMw = '2') => ({
    profiles: [{ code: 'P', factors }],
    points: [point('a', 'A'), point('b', 'B', { direction: 'consumption', profile: 'P', profileMw })],
  });
  const withdrawals = (month, day) => linesOf(month, 'B', day).map(({ energies }) => mwhText(energies.withdrawal));

  test('is the profile’s shape times the point’s power, marked, while a reading of zero stands', () => {
    const reading = (hour) => (hour === 1 ? null : 0);
    const replaced = [series('meter', 'b', FRIDAY, [reading, reading])];
    const month = assemble({ ...withProfile([shape(() => 1.5)]), replaced });
    expect(withdrawals(month, FRIDAY).slice(0, 3)).toEqual(['0', '3', '0']);
    expect(linesOf(month, 'B').filter((line) => line.estimated)).toMatchObject([{ index: 1 }]);
    expect(month.findings).toEqual([{ kind: 'profile', day: FRIDAY, party: 'B', subject: 'b', periods: 1 }]);
  });

  test('follows the clock on the 25-hour day', () => {
    const month = assemble({ ...withProfile([shape((hour) => hour)]), without: [`meter b ${SUNDAY}`] });
    expect(withdrawals(month, SUNDAY).slice(0, 5)).toEqual(['0', '2', '4', '4', '6']);
    expect(withdrawals(month, SUNDAY).at(-1)).toBe('46');
  });

  test('follows the type of day, a holiday counting as a Sunday', () => {
    const factors = [shape(() => 1, 'working'), shape(() => 2, 'saturday'), shape(() => 3, 'holiday')];
    const firsts = (holidays) => {
      const month = assemble({ ...withProfile(factors), holidays, without: DAYS.map((day) => `meter b ${day}`) });
      return DAYS.map((day) => withdrawals(month, day)[0]);
    };
    expect(firsts([])).toEqual(['2', '4', '6']);
    expect(firsts([FRIDAY])).toEqual(['6', '4', '6']);
  });

  test('takes the month’s shape before the day type’s', () => {
    const factors = [shape(() => 1), shape(() => 2, 'working'), shape(() => 3, null, 10)];
    const factorIn = (month, dayType) => shapeFor(factors, month, dayType)[0];
    expect([factorIn(10, 'working'), factorIn(9, 'working'), factorIn(9, 'holiday')]).toEqual(['3', '2', '1']);
  });

  test('is rounded to the watt-hour in a quarter-hour', () => {
    const profile = withProfile([shape(() => 1)], '0.00001');
    const month = assemble({ ...profile, without: [`meter b ${FRIDAY}`], settings: { period_minutes: '15' } });
    expect(withdrawals(month, FRIDAY)).toEqual(Array(96).fill('0.000003'));
  });
});

describe('the length of a period', () => {
  test('of 15 minutes spreads an hourly reading, and marks it', () => {
    const replaced = [series('meter', 'a', FRIDAY, [3, 0], 15)];
    const month = assemble({ replaced, settings: { period_minutes: '15' } });
    expect(month.grid.periods).toBe(292);
    expect(firstImbalances(month, 'A')).toEqual(['1', '0.5', '0.5']);
    expect(DAYS.map((day) => linesOf(month, 'A', day)[0].spread)).toEqual([false, true, true]);
    expect(new Set(month.findings.map(({ kind }) => kind))).toEqual(new Set(['spread']));
  });

  test('of 60 minutes adds up the quarters', () => {
    const replaced = [series('meter', 'a', FRIDAY, [(quarter) => quarter + 1.5, 0], 15)];
    expect(firstImbalances(assemble({ replaced }), 'A')).toEqual(['4', '2', '2']);
  });
});

describe('the register is followed day by day', () => {
  test('when a party joins a group and leaves it', () => {
    const memberships = [member('A', { leader: true }), member('B', { validFrom: SATURDAY, validTo: SATURDAY })];
    const month = assemble({ memberships });
    expect(firstImbalances(month, 'A')).toEqual(['2', '-1', '2']);
    expect(firstImbalances(month, 'B')).toEqual(['-3', null, '-3']);
  });

  test('when a group changes its leader', () => {
    const memberships = [
      member('A', { leader: true, validTo: FRIDAY }),
      member('A', { validFrom: SATURDAY }),
      member('B', { validTo: FRIDAY }),
      member('B', { leader: true, validFrom: SATURDAY }),
    ];
    const month = assemble({ memberships });
    expect(firstImbalances(month, 'A')).toEqual(['-1', null, null]);
    expect(firstImbalances(month, 'B')).toEqual([null, '-1', '-1']);
  });

  test('when a point changes its party', () => {
    const points = [point('a', 'A', { validTo: SATURDAY }), point('a', 'B', { validFrom: SUNDAY }), point('b', 'B')];
    const month = assemble({ points });
    expect(firstImbalances(month, 'A')).toEqual(['2', '2', '-8']);
    expect(firstImbalances(month, 'B')).toEqual(['-3', '-3', '7']);
  });

  test('when a party starts within the month', () => {
    const month = assemble({
      parties: [party('A'), party('B', { validFrom: SATURDAY })],
      points: [point('a', 'A'), point('b', 'B', { validFrom: SATURDAY })],
      without: [`meter b ${FRIDAY}`, `positions B ${FRIDAY}`],
    });
    expect([month.findings, firstImbalances(month, 'B')]).toEqual([[], [null, '-3', '-3']]);
  });
});

test('positions with several counterparties add up, and orders count', () => {
  const replaced = [
    series('positions', 'A', FRIDAY, [0, 8]),
    series('positions', 'A', FRIDAY, [0.25, 0], 15),
    series('orders', 'A', SATURDAY, [(hour) => (hour ? null : 5), (hour) => (hour ? null : 0)]),
  ];
  const month = assemble({ replaced });
  expect([month.findings, firstImbalances(month, 'A')]).toEqual([[], ['3', '-3', '2']]);
});

test('neither the order of the series, nor reusing their memory, changes the month', () => {
  const register = registerWith({ memberships: [member('A', { leader: true }), member('B', { validFrom: SUNDAY })] });
  const inputs = [...completeSeries().slice(0, -1), series('prices', 'SEEPEX', FRIDAY, [70])];
  function settle(all, reused) {
    const book = openMonth(register);
    for (const { kind, subject, values } of structuredClone(all)) {
      book.add(kind, subject, values);
      if (reused) values.channels.forEach((channel) => channel.fill(7n));
    }
    return book.close();
  }
  const expected = settle(inputs, false);
  const shuffled = fc.shuffledSubarray(inputs, { minLength: inputs.length });
  fc.assert(
    fc.property(shuffled, (all) => void expect(settle(all, true)).toEqual(expected)),
    { ...SEEDED, numRuns: 25 },
  );
});
