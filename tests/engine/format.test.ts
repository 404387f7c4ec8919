import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaledText } from '@/lib/engine/quantities/decimal';
import { createFormat } from '@/lib/platform/i18n/format';
import { SEEDED } from './arbitraries';

const [en, sq] = [createFormat('en'), createFormat('sq')];

test.each([
  ['1234567.891', undefined, '1,234,567.891', '1\u00a0234\u00a0567,891'],
  ['-1234.565', 2, '−1,234.57', '−1\u00a0234,57'],
  ['999.995', 2, '1,000.00', '1\u00a0000,00'],
  ['-0.004', 2, '0.00', '0,00'],
  ['0.00000001', undefined, '0.00000001', '0,00000001'],
  [745, 0, '745', '745'],
])('%s to %s places', (value, places, english, albanian) => {
  expect([en.number(value, places), sq.number(value, places)]).toEqual([english, albanian]);
});

test('a number keeps every digit, however long', () => {
  const property = fc.property(fc.bigInt({ min: -(10n ** 28n), max: 10n ** 28n }), (units) => {
    const value = scaledText(units, 8);
    expect(en.number(value).replaceAll(',', '').replace('−', '-')).toBe(value);
    expect(sq.number(value).replaceAll('\u00a0', '').replace(',', '.').replace('−', '-')).toBe(value);
  });
  fc.assert(property, SEEDED);
});

test('an exact number is padded, never cut, and money names its currency', () => {
  expect([en.exact('96'), en.exact('0.8135'), sq.exact('1.5', 3)]).toEqual(['96.00', '0.8135', '1,500']);
  expect([en.money('1234.5'), sq.money('7', 'ALL')]).toEqual(['1,234.50\u00a0EUR', '7,00\u00a0ALL']);
});

test('dates are in words', () => {
  expect([en.day('2026-11-09'), sq.day('2026-11-09')]).toEqual(['9 November 2026', '9 nëntor 2026']);
  expect([sq.month('2026-12'), en.weekday('2026-10-25'), sq.weekday('2026-10-26')]).toEqual([
    'dhjetor 2026',
    'Sun',
    'Hën',
  ]);
  expect(en.days('2026-10-01', '2026-10-15')).toBe('1–15 October 2026');
  expect(en.days('2026-10-31', '2026-11-01')).toBe('31 October 2026 – 1 November 2026');
  expect(en.days('2026-10-31', '2026-10-31')).toBe('31 October 2026');
});

test('an instant is in market time', () => {
  expect(en.instant(new Date('2026-10-24T22:05:00Z'))).toBe('25 October 2026, 00:05');
});

test.each([
  ['2026-10-24T23:00:00Z', 60, '01:00–02:00'],
  ['2026-10-25T00:00:00Z', 60, '02:00–03:00 CEST'],
  ['2026-10-25T01:45:00Z', 15, '02:45–03:00 CET'],
  ['2026-10-25T22:00:00Z', 60, '23:00–24:00'],
  ['2026-03-29T01:00:00Z', 60, '03:00–04:00'],
])('the period from %s, of %i minutes, is %s', (start, minutes, label) => {
  expect(en.period(Date.parse(start), minutes)).toBe(label);
});
