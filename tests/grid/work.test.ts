import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stretchesText } from '@/components/nominate/periods';
import { reviewWork } from '@/components/nominate/review';
import {
  balancedBy,
  differsFrom,
  inPeriodsOf,
  scheduleToSend,
  withClosedPeriods,
  withTheirs,
} from '@/components/nominate/work';
import { carryOver } from '@/lib/engine/schedules/carry-over';
import { periodCount, periodStarts } from '@/lib/engine/time/market-time';

const [ORDINARY, SHORT, LONG] = ['2026-10-20', '2026-03-29', '2026-10-25'];

describe('a schedule carried to another day', () => {
  const numbered = (day, minutes) => ({
    minutes,
    series: [{ kind: 'generation', counterparty: '', mw: periodStarts(day, minutes).map((_, index) => `${index}`) }],
  });
  const carried = (from, to, minutes = 60) => carryOver(numbered(from, minutes), from, to).series[0].mw.map(Number);

  test.each([
    [ORDINARY, LONG, [0, 1, 2, 2, 3], 23],
    [ORDINARY, SHORT, [0, 1, 3, 4, 5], 23],
    [LONG, ORDINARY, [0, 1, 2, 4, 5], 24],
    [SHORT, ORDINARY, [0, 1, 1, 2, 3], 22],
    [LONG, SHORT, [0, 1, 4, 5, 6], 24],
    [LONG, '2027-10-31', [0, 1, 2, 3, 4], 24],
  ])('from %s to %s follows the clock', (from, to, first, last) => {
    const hours = carried(from, to);
    expect([hours.length, hours.slice(0, 5), hours.at(-1)]).toEqual([periodCount(to, 60), first, last]);
    expect(carried(from, to, 15)).toEqual(hours.flatMap((hour) => [0, 1, 2, 3].map((quarter) => hour * 4 + quarter)));
  });
});

// Three hours stand for a day.
const QUARTERS = 12;
const hourly = (...mw) => mw.flatMap((each) => Array(4).fill(each * 1000));
const work = { minutes: 60, values: { 'generation:': ['10', '10', '10'], 'sale:B': ['10', '8', ''] } };
const setting = { quarters: QUARTERS, firstOpenQuarter: 0, theirs: {}, denied: [], rights: {}, freeBorders: [] };

describe('the editor', () => {
  test('sends an empty cell as zero, and leaves out an empty column', () => {
    const { series } = scheduleToSend({ minutes: 60, values: { 'sale:B': ['1', ''], 'consumption:': ['', ''] } });
    expect(series).toEqual([{ kind: 'sale', counterparty: 'B', mw: ['1', '0'] }]);
  });

  test('counts an unreadable cell as a change', () => {
    expect(differsFrom({ minutes: 60, values: { 'sale:B': ['', '0', '0.0'] } }, {})).toBe(false);
    expect(differsFrom({ minutes: 60, values: { 'sale:B': ['', 'x', ''] } }, {})).toBe(true);
  });

  test('goes back to hours only where nothing is lost', () => {
    const quarters = inPeriodsOf(work, 15);
    expect(inPeriodsOf(quarters, 60)).toEqual(work);
    const uneven = { minutes: 15, values: { 'sale:B': quarters.values['sale:B'].with(1, '9') } };
    expect(inPeriodsOf(uneven, 60)).toBe(uneven);
  });

  test('shows what is in force in each hour that has begun to close', () => {
    const inForce = { 'generation:': hourly(5, 5, 5), 'sale:C': hourly(5, 5, 5) };
    expect(withClosedPeriods(work, inForce, QUARTERS, 5).values).toEqual({
      'generation:': ['5', '5', '10'],
      'sale:B': ['0', '0', ''],
      'sale:C': ['5', '5', ''],
    });
  });

  test('never changes a closed quarter, whatever is typed or in force', () => {
    const line = fc.array(fc.constantFrom(0, 0, 1000), { minLength: QUARTERS, maxLength: QUARTERS });
    const property = fc.property(line, fc.integer({ min: 1, max: QUARTERS }), (held, firstOpen) => {
      const { lines } = reviewWork(withClosedPeriods(work, { 'sale:B': held }, QUARTERS, firstOpen), setting);
      expect(lines['sale:B'].slice(0, firstOpen)).toEqual(held.slice(0, firstOpen));
      expect(lines['generation:'].slice(0, firstOpen)).toEqual(Array(firstOpen).fill(0));
    });
    fc.assert(property, { seed: 4 });
  });

  test('takes the other side’s values in the open periods, in quarters where they need them', () => {
    const theirs = { 'sale:B': hourly(1, 2, 3), 'purchase:C': hourly(0, 0, 4).with(11, 500) };
    expect(withTheirs(work, theirs, ['sale:B'], QUARTERS, 4).values['sale:B']).toEqual(['10', '2', '3']);
    expect(withTheirs(work, {}, ['sale:B'], QUARTERS, 0).values['sale:B']).toEqual(['0', '0', '']);
    expect(withTheirs(work, theirs, ['purchase:C'], QUARTERS, 0).values['purchase:C'].slice(7)).toEqual([
      '',
      '4',
      '4',
      '4',
      '0.5',
    ]);
    expect(withTheirs(work, theirs, ['sale:B'], QUARTERS, 6).values['sale:B'].slice(4, 8)).toEqual([
      '8',
      '8',
      '2',
      '2',
    ]);
  });

  test('balances with a series unless that would go below zero', () => {
    expect(balancedBy(work, 'generation:', QUARTERS, 0).values['generation:']).toEqual(['10', '8', '0']);
    expect(balancedBy(work, 'consumption:', QUARTERS, 8).values['consumption:']).toEqual(['', '', '10']);
    expect(balancedBy(work, 'purchase:C', QUARTERS, 0)).toBeNull();
  });

  test('tells a mismatch from a side that has not nominated, and finds what exceeds the rights', () => {
    const flows = { ...work, values: { ...work.values, 'export:ME': ['', '2', '10'] } };
    const rights = { 'export:ME': hourly(5, 5, 5) };
    expect(reviewWork(flows, { ...setting, rights, theirs: { 'sale:B': hourly(10, 7, 0) } })).toMatchObject({
      unbalancedRows: [],
      mismatches: [{ key: 'sale:B', findings: [{ row: 1, mw: '7' }] }],
      awaited: ['export:ME'],
      beyondRights: [{ key: 'export:ME', row: 2, mw: '5' }],
    });
    expect(reviewWork(work, { ...setting, denied: ['sale:B'], firstOpenQuarter: 4 })).toMatchObject({
      balanceMw: ['0', '2', '10'],
      mismatches: [{ key: 'sale:B', findings: [{ row: 1, mw: '0' }] }],
    });
  });

  test('names periods as stretches', () => {
    const starts = periodStarts(ORDINARY, 60);
    expect(stretchesText([starts[0], starts[1], starts[23]], 60)).toBe('00:00–02:00, 23:00–24:00');
  });
});
