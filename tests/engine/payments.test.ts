import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coverUse } from '@/lib/engine/guarantees/cover';
import { guaranteeTerms, requiredGuarantee, reviewLevel } from '@/lib/engine/guarantees/required';
import { lateInterest } from '@/lib/engine/payments/interest';
import { createMatcher } from '@/lib/engine/payments/match';
import { findRepeats } from '@/lib/engine/payments/repeats';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { addDays } from '@/lib/engine/time/days';
import { readMonth } from '@/lib/formats/cells/read-month';

const parameters = parametersOn(DEFAULT_PARAMETERS, '2026-01-01');
const line = (changes = {}) => ({
  ...{ paidOn: '2026-03-02', incoming: true, currency: 'ALL' as const, amount: '100.00' },
  ...{ reference: '', name: '', iban: '', bankId: '', account: '', ...changes },
});

describe('late interest', () => {
  const dueOn = '2026-01-31';
  const steady = () => ({ repoPercent: '2.5', points: '5' });
  const paid = (...parts) => ({
    total: '1000000',
    dueOn,
    settlements: parts.map(([days, amount]) => ({ on: addDays(dueOn, days), amount })),
  });

  test('is 6,164.38 on a million paid 30 days late at a REPO rate of 2.5%, and nothing on the due day', () => {
    expect(lateInterest(paid([30, '1000000']), '2026-12-31', steady)).toMatchObject({ amount: '6164.38' });
    expect(lateInterest(paid([0, '1000000']), '2026-12-31', () => null)).toEqual({ amount: '0.00', stretches: [] });
  });

  test('names the first day that has no rate', () => {
    expect(lateInterest(paid(), '2026-03-01', (day) => (day < '2026-02-03' ? null : steady()))).toEqual({
      missingRateOn: '2026-02-01',
    });
  });

  test('equals a day-by-day sum in whole numbers, for any payments and change of rate', () => {
    const parts = fc.array(fc.tuple(fc.integer({ min: -3, max: 40 }), fc.integer({ min: 1, max: 200_000 })), {
      maxLength: 5,
    });
    fc.assert(
      fc.property(parts, fc.nat(40), (payments, change) => {
        const rateOn = (day) => ({ repoPercent: day > addDays(dueOn, change) ? '3.25' : '2.5', points: '5' });
        let sum = 0n;
        for (let day = 1; day <= 35; day++) {
          const owed = payments.reduce((left, [on, amount]) => (on < day ? left - amount : left), 1_000_000);
          sum += BigInt(owed) * (day > change ? 825n : 750n);
        }
        const { amount } = lateInterest(
          paid(...payments.map(([on, each]) => [on, String(each)])),
          addDays(dueOn, 35),
          rateOn,
        ) as { amount: string };
        expect(BigInt(amount.replace('.', ''))).toBe((sum + 18_250n) / 36_500n);
      }),
      { seed: 13, numRuns: 60 },
    );
  });
});

describe('matching', () => {
  const quotable = (number, holder, changes = {}) => ({
    ...{
      number,
      holder,
      unique: true,
      holderIban: null,
      incoming: true,
      currency: 'ALL',
      open: '100.00',
      documentIds: [number],
      ...changes,
    },
  });
  const match = createMatcher([
    quotable('FT-2026-000012', 'A'),
    quotable('FT-2026-000013', 'A'),
    quotable('FT-2026-000014', 'B'),
    quotable('7/2026', 'A', { unique: false, incoming: false, holderIban: 'AL11' }),
    quotable('7/2026', 'B', { unique: false, incoming: false, holderIban: 'AL22' }),
  ]);

  test.each([
    [{ reference: 'pagese fature ft 2026 0000 12.' }, { holder: 'A', documentIds: ['FT-2026-000012'] }],
    [{ reference: 'FT2026000013FT2026000012' }, { holder: 'A', documentIds: ['FT-2026-000013', 'FT-2026-000012'] }],
    [{ reference: 'FT-2026-0000123' }, { doubt: 'noReference' }],
    [{ reference: 'FT-2026-000012, FT-2026-000014' }, { doubt: 'severalParties' }],
    [{ reference: 'FT-2026-000012', currency: 'EUR' }, { doubt: 'otherWay' }],
    [{ reference: 'FT-2026-000012', incoming: false }, { doubt: 'otherWay' }],
    [{ reference: 'Fatura 7/2026', incoming: false }, { doubt: 'severalParties' }],
    [
      { reference: 'Fatura 7/2026', incoming: false, iban: 'al 22' },
      { holder: 'B', documentIds: ['7/2026'] },
    ],
    [{ reference: 'Fatura 17/2026', incoming: false, iban: 'AL22' }, { doubt: 'noReference' }],
    [{ reference: 'Fatura 7/2026', incoming: false, amount: '5.00' }, { doubt: 'noReference' }],
  ])('%j', (changes, found) => expect(match(line(changes))).toEqual(found));
});

test('statements of whole days, however they overlap, leave each movement booked once', () => {
  const movement = fc.record({
    day: fc.nat(4),
    reference: fc.constantFrom('A', 'B'),
    amount: fc.constantFrom('1.00', '2.00'),
  });
  const statement = fc.record({ first: fc.nat(4), length: fc.nat(4), withIds: fc.boolean() });
  fc.assert(
    fc.property(fc.array(movement, { maxLength: 20 }), fc.array(statement), (movements, statements) => {
      const booked = [];
      for (const { first, length, withIds } of [...statements, { first: 0, length: 4, withIds: false }]) {
        const lines = movements.flatMap(({ day, ...rest }, index) =>
          day >= first && day <= first + length
            ? line({ ...rest, paidOn: addDays('2026-03-02', day), bankId: withIds ? `${index}` : '' })
            : [],
        );
        const { repeats } = findRepeats(lines, booked);
        booked.push(...lines.filter((each) => !repeats.has(each)));
      }
      expect(booked).toHaveLength(movements.length);
    }),
    { seed: 53, numRuns: 100 },
  );
});

describe('guarantees', () => {
  const terms = guaranteeTerms(parameters);

  test('a new party owes the minimum, and exactly 20% allows no update', () => {
    expect(requiredGuarantee([], terms).requiredAll).toBe('3000000.00');
    const update = (owedAll) =>
      reviewLevel(requiredGuarantee([{ month: '2026-01', owedAll }], terms), '5000000').update;
    expect(['12000000', '12000000.02', '8000000', '7999999.98'].map(update)).toEqual([false, true, false, true]);
  });

  test.each([
    ['799.99', '1000', 'covered', '79.9'],
    ['800', '1000', 'warning', '80.0'],
    ['900', '1000', 'critical', '90.0'],
    ['1000', '1000', 'critical', '100.0'],
    ['1000.01', '1000', 'exceeded', '100.0'],
    ['-5', '0', 'covered', null],
    ['5', '0', 'exceeded', null],
  ])('exposure of %s against %s is %s', (exposure, cover, state, usedPercent) => {
    expect(coverUse(exposure, cover, parameters)).toEqual({ state, usedPercent });
  });

  test('a month is read as people write it', () => {
    const written = [
      '2026-02',
      '2/2026',
      '02.2026',
      'shkurt 2026',
      'Feb-2026',
      '2026-02-01',
      '01.02.2026',
      '2/1/2026',
      '202602',
    ];
    expect(new Set(written.map(readMonth))).toEqual(new Set(['2026-02']));
    expect(['2026-13', '2026', '2026-01-02', '03.02.2026', 'Feb-26'].map(readMonth)).toEqual(Array(5).fill(null));
  });
});
