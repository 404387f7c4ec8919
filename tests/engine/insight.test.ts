import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isYearPublished } from '@/lib/engine/billing/neutrality';
import { imbalanceLines, sidesOf } from '@/lib/engine/imbalance/lines';
import { emptyPosition, MARK } from '@/lib/engine/imbalance/position';
import { pricePeriod } from '@/lib/engine/imbalance/prices';
import { clearedOn, timingOf } from '@/lib/engine/insight/deadlines';
import { digestAccounts } from '@/lib/engine/insight/digest';
import { errorsByHour } from '@/lib/engine/insight/forecast';
import { leaningOf } from '@/lib/engine/insight/leaning';
import { concentrationOf } from '@/lib/engine/insight/ratios';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { periodStarts } from '@/lib/engine/time/market-time';

const DAY = '2026-10-25';

function priced(start, minutes, { reference = '100', balancing = '100', stateCode = -1 } = {}) {
  const period = {
    start,
    minutes,
    reference,
    referenceSource: 'HUPX',
    aceMw: null,
    stateCode,
    balancing,
    average: '80',
  };
  return { ...period, prices: pricePeriod(period, parametersOn(DEFAULT_PARAMETERS, DAY)) };
}

function positionOf(imbalancesWh) {
  const position = emptyPosition(imbalancesWh.length);
  imbalancesWh.forEach((wh, index) => (position[wh < 0 ? 'withdrawal' : 'injection'][index] = BigInt(Math.abs(wh))));
  position.marks.fill(MARK.settled);
  return position;
}

const price = (min) => fc.integer({ min, max: 50_000 }).map((cents) => String(cents / 100));
const wh = fc.integer({ min: -2e8, max: 2e8 });
const groups = (leastCents) =>
  fc
    .array(
      fc.record({
        reference: fc.option(price(-50_000)),
        balancing: price(leastCents),
        stateCode: fc.constantFrom(-1, 0, 1, 2),
        own: fc.tuple(wh, wh, wh),
      }),
      { minLength: 1, maxLength: 12 },
    )
    .map((hours) => ({
      periods: hours.map((hour, index) => priced(periodStarts(DAY, 60)[index], 60, hour)),
      members: [0, 1, 2].map((at) => ({ party: `P${at}`, position: positionOf(hours.map(({ own }) => own[at])) })),
    }));

it('gives as the cost a statement’s lines at the day-ahead price, less their amounts', () => {
  const holds = ({ periods, members }) => {
    const sides = sidesOf(members.map(({ position }) => position));
    for (const [at, digest] of digestAccounts(periods, [{ account: 'P0', members }]).entries()) {
      const lines = imbalanceLines(periods, [members[at].position], sides);
      const costs = lines
        .filter(({ period }) => period.reference !== null)
        .map((line) => new Decimal(`${line.imbalanceWh}e-6`).times(line.period.reference).minus(line.amountEur));
      expect(digest.costEur).toBe(centsText(Decimal.sum(0, ...costs)));
      expect(digest.unpriced).toBe(lines.filter((line) => line.period.reference === null && line.imbalanceWh).length);
    }
  };
  fc.assert(fc.property(groups(-50_000), holds), { seed: 7, numRuns: 60 });
});

it('leaves no member worse off in a group than alone, beyond rounding, while no price is negative', () => {
  const holds = ({ periods, members }) =>
    digestAccounts(periods, [{ account: 'P0', members }]).every(({ savingEur }) => Number(savingEur) >= -0.02);
  fc.assert(fc.property(groups(0), holds), { seed: 7, numRuns: 60 });
});

it('gives errors in MW from quarter-hours, also in the hour that autumn repeats', () => {
  const periods = periodStarts(DAY, 15).map((start) => priced(start, 15));
  const energies = periods.map((_, index) => (index >= 8 && index < 12 ? 1e6 : index >= 12 && index < 16 ? -2e6 : 0));
  const hours = errorsByHour([
    { source: 'S', periods, positions: [positionOf(energies)], costs: periods.map(() => 0n) },
  ]);
  expect(hours[2]).toMatchObject({ biasMw: '-2.000', errorMw: '6.000', worst: { source: 'S', index: 12, mwh: '-2' } });
  expect(hours[3]).toMatchObject({ errorMw: '0.000', errorPercent: null, worst: null });
});

it('finds a leaning only in unbroken months up to the last', () => {
  const leaning = (longs) =>
    leaningOf(
      Object.entries(longs).map(([at, long]) => ({
        month: `2026-0${at}`,
        longMwh: `${long}`,
        shortMwh: `${100 - long}`,
      })),
      '2026-04',
    );
  expect(leaning({ 1: 10, 2: 65, 3: 90, 4: 70 })).toEqual({ side: 'long', months: 3 });
  expect(leaning({ 3: 35, 4: 0 })).toEqual({ side: 'short', months: 2 });
  for (const longs of [
    { 3: 64, 4: 90 },
    { 2: 90, 4: 90 },
    { 2: 90, 3: 90 },
  ])
    expect(leaning(longs)).toBeNull();
});

it('measures concentration', () => {
  expect([[7], [5, 5, 5, 5], [0], []].map(concentrationOf)).toEqual(['10000', '2500', null, null]);
});

it.each([
  ['2026-12-09', '2026-12-09', 'onTime', 0],
  ['2026-12-09', '2026-12-10', 'late', 1],
  ['2026-12-09', null, 'overdue', 5],
  ['2026-12-14', null, 'open', 0],
  [null, '2026-12-10', 'noDeadline', 0],
])('on 14 December, what was due on %s and done on %s is %s', (due, doneOn, timing, daysLate) => {
  expect(timingOf(due, doneOn, '2026-12-14')).toEqual({ timing, daysLate });
});

it.each([
  ['a late part that was entered first', '21 60, 17 40', '2026-12-21'],
  ['a payment that was reversed and made again', '17 100, 19 -100, 22 100', '2026-12-22'],
  ['a payment that was reversed and entered again for its own day', '17 100, 22 -100, 17 100', '2026-12-17'],
  ['a payment that was reversed', '17 100, 19 -100', null],
  ['a part', '17 99.99', null],
])('dates the clearing of 100 after %s', (_, entered, day) => {
  const clearings = entered.split(', ').map((each) => ({ day: `2026-12-${each.slice(0, 2)}`, amount: each.slice(3) }));
  expect(clearedOn('100.00', clearings)).toBe(day);
});

it.each([
  [['2026-12', '2026-11', '2026-10'], true],
  [['2026-12', '2026-10'], false],
  [['2026-11', '2026-10'], false],
  [['2026-12', '2026-11', '2025-12'], false],
  [['2027-01'], false],
  [[], false],
])('with %j published, 2026 is whole: %s', (published, whole) => {
  expect(isYearPublished(2026, published)).toBe(whole);
});
