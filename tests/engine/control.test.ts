import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clocksOf, nextStep, obstacleTo } from '@/lib/engine/control/incident';
import { blockMinutes, minuteGaps, noMinutes } from '@/lib/engine/control/minutes';
import { countQuarters, findViolations, violationLimits } from '@/lib/engine/control/quality';
import { allowanceOf, areaLevels, blockLevels } from '@/lib/engine/control/targets';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { startOfDay } from '@/lib/engine/time/market-time';
import { frce } from '@/lib/formats/calc/frce';
import { readFrce } from '@/lib/formats/control/read-frce';
import { language } from '@/lib/platform/i18n/translator';

const parameters = parametersOn(DEFAULT_PARAMETERS, '2020-01-01');
const LEVELS = { level1Mw: '29.106', level2Mw: '55.045' };
const MINUTE = 60_000;

function dayOf(mws, day = '2026-06-01', from = 0) {
  const sums = noMinutes(day);
  sums.set(
    mws.map((mw) => Math.round(mw * 1e6) * 15),
    from,
  );
  return { day, sums };
}
const flat = (minutes, mw) => Array(minutes).fill(mw);
const violations = (...days) =>
  findViolations(days, () => violationLimits(LEVELS, parameters)).map(({ kind, minutes }) => `${kind} ${minutes}`);

it('reproduces Annex 3: 29.106 and 55.045 MW, and 10,512 and 1,752 quarter-hours', () => {
  expect(blockLevels('75', parameters)).toEqual(LEVELS);
  expect(allowanceOf(0, 1, 35_040, parameters.text('frce_level1_percent')).allowed).toBe(10_512);
  expect(allowanceOf(0, 1, 35_040, parameters.text('frce_level2_percent')).allowed).toBe(1752);
});

it('gives an area with a quarter of the FCR half the level', () => {
  expect(areaLevels(LEVELS, 2, 8)).toEqual({ level1Mw: '14.553', level2Mw: '27.523' });
});

it('misses a target on reaching its allowance, and warns by the projection', () => {
  expect(allowanceOf(1751, 35_040, 35_040, '5').standing).toBe('within');
  expect(allowanceOf(1752, 35_040, 35_040, '5').standing).toBe('missed');
  expect(allowanceOf(6, 96, 35_040, '5')).toMatchObject({ projected: 2190, standing: 'atRisk' });
});

it.each([
  [flat(14, 60), []],
  [flat(15, -55.045001), ['level2 15']],
  [flat(15, 55.045), []],
  [flat(30, 751), ['level2 30']],
  [flat(31, 750), ['level2 31']],
  [flat(31, -751), ['level2 31', 'incident 31']],
  [[...flat(10, 60), NaN, ...flat(10, 60)], []],
])('finds violations at their edges: %#', (mws, expected) => expect(violations(dayOf(mws))).toEqual(expected));

it('follows a run across the midnight of a 25-hour day', () => {
  expect(violations(dayOf(flat(8, 60), '2026-10-25', 1492), dayOf(flat(8, 60), '2026-10-26'))).toEqual(['level2 16']);
});

it('sums the block only where every area has a value, and prefers its own measurement', () => {
  const of = (...values) => Float64Array.from(values);
  expect(blockMinutes(of(NaN, NaN, 0), [of(1, 1, 1), of(2, NaN, 2)])).toEqual(of(3, NaN, 0));
});

it('counts as whole kilowatts do, and never counts a quarter-hour that lacks a minute', () => {
  const kw = fc.oneof(
    { weight: 40, arbitrary: fc.integer({ min: -20_000, max: 110_000 }) },
    { weight: 1, arbitrary: fc.constant(NaN) },
  );
  const quarters = fc.array(fc.array(kw, { minLength: 15, maxLength: 15 }), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(quarters, fc.constantFrom(1, -1), (given, sign) => {
      const days = [dayOf(given.flat().map((value) => (sign * value) / 1000))];
      const until = startOfDay(days[0].day) + given.length * 15 * MINUTE;
      const sums = given.map((each) => Math.abs(each.reduce((a, b) => a + b))).filter(Number.isFinite);
      const above = (level) => (sums.length > 0 ? sums.filter((sum) => sum > 15 * level).length : null);
      expect(countQuarters(days, LEVELS, until)).toEqual({
        ...{ measured: sums.length, missing: given.length - sums.length, above1: above(29_106), above2: above(55_045) },
      });
      const lacking = minuteGaps(days, until).reduce((sum, { start, end }) => sum + (end - start) / MINUTE, 0);
      expect(lacking).toBe(given.flat().filter(Number.isNaN).length);
    }),
    { seed: 14 },
  );
});

it('averages four-second samples, and leaves out a minute that lacks one', async () => {
  const rows = Array.from(
    { length: 29 },
    (_, i) => `${new Date(startOfDay('2026-06-01') + i * 4000).toISOString()};${i},5`,
  );
  const read = await readFrce({ name: 'ace.csv', bytes: Buffer.from(['Koha;ACE', ...rows].join('\r\n')) });
  expect(read).toMatchObject({ problemCount: 0, seconds: 4, incomplete: 1 });
  expect(read.days).toEqual([dayOf([7.5])]);
});

it.each(['3,000', '3.000'])('does not take a reference incident of %s for 3 MW', async (mw) => {
  const files = new Map([
    ['frce.csv', Buffer.from('time,mw\n2026-06-01T00:00+02:00,1.5')],
    ['settings.csv', Buffer.from(`name;value\nlevel1_mw;29\nlevel2_mw;55\nreference_incident_mw;${mw}`)],
  ]);
  await expect(frce.run(files, language('en'))).rejects.toThrow(`reference_incident_mw cannot be “${mw}”`);
});

const logOf = (...steps) => ({
  ...{ start: 0, activationMinutes: 15, deviationMinutes: 120, replacementMinutes: 240 },
  entries: steps.map(([kind, minute, requestId = null], id) => ({
    id,
    kind,
    at: minute * MINUTE,
    requestId,
    costEur: null,
  })),
});
const states = (log, minute) =>
  Object.fromEntries(clocksOf(log, minute * MINUTE).map(({ kind, state }) => [kind, state]));

it('runs the clocks of 15 minutes, 2 hours and 4 hours', () => {
  expect(states(logOf(), 15)).toEqual({ activation: 'running', replacement: 'running' });
  expect(states(logOf(['ownReserve', 5], ['blockReserve', 6]), 16).activation).toBe('overdue');
  expect(states(logOf(['ownReserve', 5], ['blockReserve', 6], ['confirmed', 16, 1]), 20).activation).toBe('late');
  expect(states(logOf(['blockReserve', 6], ['confirmed', 7, 0]), 16).activation).toBe('overdue');
  const log = logOf(['ownReserve', 15], ['deviation', 30], ['confirmed', 35, 1]);
  expect(states(log, 150)).toEqual({ activation: 'met', deviation: 'running', replacement: 'running' });
  expect(states(log, 151).deviation).toBe('overdue');
  expect(nextStep(log, 151 * MINUTE)).toBe('loadShedding');
  expect([240, 241].map((minute) => states(log, minute).replacement)).toEqual(['running', 'overdue']);
});

it('asks for load shedding at once, and allows no deviation, where security is endangered', () => {
  const log = logOf(['endangered', 1]);
  expect([nextStep(log, MINUTE), obstacleTo(log, 'deviation'), states(log, 2).shedding]).toEqual([
    'loadShedding',
    'endangered',
    'overdue',
  ]);
});
