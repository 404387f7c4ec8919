import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { centsText, Decimal, fromScaled, scaledText, toScaled } from '@/lib/engine/quantities/decimal';
import { toWh } from '@/lib/engine/quantities/energy';
import { isEic, isNipt } from '@/lib/engine/quantities/identifiers';
import { resampleEnergy, withoutMissing } from '@/lib/engine/series/resample';
import { MISSING } from '@/lib/engine/series/series';
import { SEEDED } from './arbitraries';

describe('exact numbers', () => {
  test.each([
    ['1.005', '1.01'],
    ['-1.005', '-1.01'],
    ['2.665', '2.67'],
    ['1.00499999999999999999', '1.00'],
    ['-0.004', '0.00'],
  ])('%s rounds to %s', (amount, cents) => {
    expect(centsText(new Decimal(amount))).toBe(cents);
  });

  test('a scaled integer and its text are the same number', () => {
    const units = fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n });
    const property = fc.property(units, fc.integer({ min: 0, max: 14 }), (value, places) => {
      expect(scaledText(value, places)).toBe(fromScaled(value, places).toFixed());
      expect(toScaled(scaledText(value, places), places)).toBe(value);
    });
    fc.assert(property, SEEDED);
  });

  test('less than a watt-hour is refused, not rounded', () => {
    expect(toWh('0.000001')).toBe(1n);
    expect(() => toWh('0.0000005')).toThrow(/more than 6 decimal places/);
  });
});

describe('identifiers', () => {
  const EICS = [
    ['10YAL-KESH-----5', '10XAL-KESH-----J'],
    ['10Y1001C--00100H', '10XRKS-KOSTT-007'],
    ['10YCS-CG-TSO---S', '10XCS-CG-TSO---5'],
    ['10YGR-HTSO-----Y', '10XGR-HTSO-----B'],
    ['10YMK-MEPSO----8', '10XMK-MEPSO----M'],
    ['10YCS-SERBIATSOV', '10XCS-SERBIATSO8'],
    ['10YCA-BULGARIA-R', '10XBG-ESO------A'],
    ['10YHU-MAVIR----U', '10X1001A1001A329'],
  ].flat();

  test.each(EICS)('%s is an EIC, and is none with any one character changed', (eic) => {
    const changed = [...eic].flatMap((own, at) =>
      [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-'.replace(own, '')].map(
        (other) => eic.slice(0, at) + other + eic.slice(at + 1),
      ),
    );
    expect(isEic(eic)).toBe(true);
    expect(changed.filter(isEic)).toEqual([]);
  });

  test('an EIC has 16 capitals and never ends in a hyphen, even where the sum says so', () => {
    expect(['10YAL-KESH----5', '10yal-kesh-----5', '00000000000000J-', ''].filter(isEic)).toEqual([]);
  });

  test('a NIPT is a letter, eight digits and a letter', () => {
    const texts = ['L12345678A', 'l12345678a', 'L1234567A', 'L123456789', 'L12345678A\n'];
    expect(texts.filter(isNipt)).toEqual(['L12345678A']);
  });
});

describe('resampling', () => {
  test('gives the watt-hours left over to an hour’s first quarters', () => {
    expect([...resampleEnergy(BigInt64Array.of(10n, 1n), 60, 15)]).toEqual([3n, 3n, 2n, 2n, 1n, 0n, 0n, 0n]);
  });

  test('keeps every hour’s sum, and spreads it to within a watt-hour', () => {
    const property = fc.property(fc.bigInt64Array({ min: 0n, max: 10n ** 12n, maxLength: 25 }), (hours) => {
      const quarters = resampleEnergy(hours, 60, 15);
      expect(resampleEnergy(quarters, 15, 60)).toEqual(hours);
      quarters.forEach((wh, index) => expect([0n, 1n]).toContain(wh - hours[index >> 2] / 4n));
    });
    fc.assert(property, SEEDED);
  });

  test('counts a missing value as zero without changing its input', () => {
    const values = BigInt64Array.of(5n, MISSING);
    expect([[...withoutMissing(values)], values[1]]).toEqual([[5n, 0n], MISSING]);
  });
});
