import { describe, expect, test } from 'vitest';
import { articleOf, hasNegativePrice, lackingInputs, pricePeriod } from '@/lib/engine/imbalance/prices';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { MissingParameterError, parametersOn } from '@/lib/engine/rules/parameters';
import { parametersWith, pricedPeriod, systemPeriod } from './arbitraries';

function pricesOf(inputs, changes, day) {
  const { long, short } = pricePeriod(systemPeriod(inputs), parametersWith(changes, day));
  return [long.eurPerMwh, short.eurPerMwh];
}

describe('the interim rules', () => {
  test.each([
    ['-0.000001', 'shortage', '50', '150', '120', '12(2)(a)'],
    ['0.000001', 'surplus', '5', '50', '5', '12(3)(a)'],
    ['0', 'balanced', '100', '100', '100', '12(4)(a)'],
  ])('at an ACE of %s MW price a %s', (aceMw, state, long, short, service, part) => {
    const { prices } = pricedPeriod({ aceMw }, { rules: 'interim' });
    const all = [prices.long, prices.short, prices.service].map((price) => price.eurPerMwh);
    expect([prices.state, ...all]).toEqual([state, long, short, service]);
    expect(articleOf(prices.short)).toEqual({ act: 'IBR', part });
  });

  test.each([
    ['-5.000001', 'shortage'],
    ['-5', 'balanced'],
    ['5', 'balanced'],
    ['5.000001', 'surplus'],
  ])('with a dead band of 5 MW take %s MW as %s', (aceMw, state) => {
    expect(pricedPeriod({ aceMw }, { rules: 'interim', ace_dead_band_mw: '5' }).prices.state).toBe(state);
  });

  test('do not round a price', () => {
    expect(pricesOf({ reference: '16.27', aceMw: '1' }, { rules: 'interim' })).toEqual(['0.8135', '8.135']);
  });
});

describe('the market rules', () => {
  test.each([
    [1, '80', ['80', '80'], ['4', '96']],
    [-1, '80', ['80', '80'], ['40', '120']],
    [0, '80', ['80', '80'], ['80', '80']],
    [2, '80', ['80', '100'], ['4', '120']],
    [2, '140', ['100', '140'], ['5', '168']],
    [2, '100', ['100', '100'], ['5', '120']],
  ])('in state %i, with P = %s and M = 100', (stateCode, balancing, plain, withIncentive) => {
    expect(pricesOf({ stateCode, balancing }, { rules: 'market' })).toEqual(plain);
    expect(pricesOf({ stateCode, balancing }, { rules: 'market-incentive' })).toEqual(withIncentive);
  });

  test.each([
    [1, '80', 'knx1', 'knx2'],
    [-1, '80', 'knx3', 'knx3'],
    [0, '80', 'knx4', 'knx4'],
    [2, '80', 'knx1', 'knx5'],
    [2, '140', 'knx6', 'knx2'],
    [2, '100', 'knx1', 'knx2'],
  ])('in state %i, with P = %s, take the components %s and %s', (stateCode, balancing, long, short) => {
    const { prices } = pricedPeriod({ stateCode, balancing }, { [long]: '0.125', [short]: '0.125' });
    expect(prices).toMatchObject({
      long: { parameter: long, factor: '0.875' },
      short: { parameter: short, factor: '1.125' },
    });
    expect(articleOf(prices.long)).toEqual({ act: 'INC', part: '2' });
  });

  test('apply the formulas to a negative price as written, and flag the period', () => {
    expect(pricesOf({ balancing: '-80' })).toEqual(['-40', '-120']);
    expect(hasNegativePrice(pricedPeriod({ balancing: '-80' }))).toBe(true);
    expect(hasNegativePrice(pricedPeriod({ reference: '-1', average: '-1' }))).toBe(false);
  });

  test('keep the incentive’s direction where the components are taken of |P| and |M|', () => {
    const absolute = { incentive_on_absolute_price: 'yes' };
    expect(pricesOf({ balancing: '-80' }, absolute)).toEqual(['-120', '-40']);
    expect(pricesOf({ stateCode: 2, balancing: '80', average: '-100' }, absolute)).toEqual(['-195', '96']);
    expect(pricesOf({ balancing: '80' }, absolute)).toEqual(['40', '120']);
  });
});

test.each([
  ['2021-03-31', ['50', '150']],
  ['2021-04-01', ['80', '80']],
  ['2021-05-31', ['80', '80']],
  ['2021-06-01', ['40', '120']],
])('delivery on %s is priced by the law of that day', (day, prices) => {
  expect(pricesOf({}, {}, day)).toEqual(prices);
});

test('a parameter that is not in force fails the calculation', () => {
  expect(() => pricesOf({}, { rules: 'market-incentive' }, '2021-05-31')).toThrow(MissingParameterError);
  const without = DEFAULT_PARAMETERS.filter(({ name }) => name !== 'shortage_short_factor');
  expect(() => pricePeriod(systemPeriod(), parametersOn(without, '2021-01-01'))).toThrow(
    /shortage_short_factor .*2021-01-01/,
  );
});

test('a rule set needs only its own inputs, and zero is an input', () => {
  const none = { reference: null, aceMw: null, stateCode: null, balancing: null, average: null };
  const lacking = (inputs, rules) => lackingInputs(systemPeriod({ ...none, ...inputs }), parametersWith({ rules }));
  expect(lacking({}, 'interim')).toEqual(['reference', 'aceMw']);
  expect(lacking({ reference: '0', aceMw: '0' }, 'interim')).toEqual([]);
  expect(lacking({}, 'market')).toEqual(['stateCode', 'balancing']);
  expect(lacking({ stateCode: 0, balancing: '0' }, 'market')).toEqual([]);
  expect(lacking({ stateCode: 2, balancing: '0' }, 'market')).toEqual(['average']);
  expect(() => pricedPeriod(none)).toThrow(/without its stateCode/);
});
