import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS, isParameterName } from '@/lib/engine/rules/catalogue';
import { entryOn, isParameterValue, parametersOn, timelineOf } from '@/lib/engine/rules/parameters';
import { daysBetween, isValidOn } from '@/lib/engine/time/days';
import { SEEDED } from './arbitraries';

const knx1 = (value, validFrom, validTo = null) => ({ name: 'knx1', value, validFrom, validTo });

test('the last entry that covers a day counts, both of its ends included', () => {
  const entries = [knx1('0.9', '2026-02-10'), knx1('0.8', '2026-02-01', '2026-02-15')];
  const on = (day) => parametersOn(entries, day).text('knx1');
  expect(['2026-02-01', '2026-02-15', '2026-02-16'].map(on)).toEqual(['0.8', '0.8', '0.9']);
  expect(() => on('2026-01-31')).toThrow(/knx1/);
});

test('a timeline cuts an entry round a later one, and leaves a hole open', () => {
  const entries = [
    knx1('1', null, '2026-03-31'),
    knx1('2', '2026-02-01', '2026-02-28'),
    { ...knx1('9', null), name: 'knx2' },
    knx1('3', '2026-06-01'),
  ];
  expect(timelineOf(entries, 'knx1')).toEqual([
    knx1('1', null, '2026-01-31'),
    knx1('2', '2026-02-01', '2026-02-28'),
    knx1('1', '2026-03-01', '2026-03-31'),
    knx1('3', '2026-06-01'),
  ]);
});

test('a timeline gives each day once the value that a calculation would take', () => {
  const days = daysBetween('2026-02-24', '2026-03-05');
  const end = fc.option(fc.constantFrom(...days.slice(1, -1)));
  const validity = fc.tuple(end, end).filter(([from, to]) => !from || !to || from <= to);
  const property = fc.property(fc.array(validity, { maxLength: 6 }), (validities) => {
    const entries = validities.map(([from, to], index) => knx1(String(index), from, to));
    const timeline = timelineOf(entries, 'knx1');
    for (const day of days) {
      const entry = entryOn(entries, 'knx1', day);
      const covering = timeline.filter((stretch) => isValidOn(stretch, day));
      expect(covering.map(({ value }) => value)).toEqual(entry ? [entry.value] : []);
      if (entry) expect(parametersOn(entries, day).text('knx1')).toBe(entry.value);
    }
  });
  fc.assert(property, SEEDED);
});

test.each([
  ['knx1', '0.123456', true],
  ['knx1', '0.1234567', false],
  ['knx1', '-0.1', false],
  ['knx1', '100.1', false],
  ['knx1', '1e1', false],
  ['knx1', '', false],
  ['rules', 'market', true],
  ['rules', 'Market', false],
  ['period_minutes', '30', false],
  ['payment_working_day', '2.5', false],
])('%s may be "%s": %s', (name, value, allowed) => {
  expect(isParameterValue(name, value)).toBe(allowed);
});

test('every enacted value is an allowed one', () => {
  expect(DEFAULT_PARAMETERS.filter(({ name, value }) => !isParameterValue(name, value))).toEqual([]);
});

test('what every object inherits is no parameter', () => {
  expect(['knx1', 'constructor', '__proto__'].map(isParameterName)).toEqual([true, false, false]);
});
