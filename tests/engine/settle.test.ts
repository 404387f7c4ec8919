import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { imbalanceLines, sidesOf } from '@/lib/engine/imbalance/lines';
import { emptyPosition, MARK, POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import { serviceLines } from '@/lib/engine/imbalance/services';
import { settleAccounts } from '@/lib/engine/imbalance/settle-accounts';
import { priceInAll, totalsInAll, totalsOf } from '@/lib/engine/imbalance/totals';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { mwhText } from '@/lib/engine/quantities/energy';
import { anyAccount, positionOf, pricedPeriod, SEEDED } from './arbitraries';

const settle = (periods, positions) =>
  settleAccounts(periods, [
    { account: 'P0', members: positions.map((position, index) => ({ party: `P${index}`, position })) },
  ])[0];

function totalsOfLines(lines) {
  const sum = (some) => some.reduce((total, line) => total + line.imbalanceWh, 0n);
  return {
    ...totalsOf(lines.map((line) => line.amountEur)),
    longWh: sum(lines.filter((line) => line.imbalanceWh > 0n)),
    shortWh: -sum(lines.filter((line) => line.imbalanceWh < 0n)),
  };
}

const forAnyAccount = (check) => fc.assert(fc.property(anyAccount, check), SEEDED);

/** Long at 50, short at 150, service at 120. */
const shortage = pricedPeriod({}, { rules: 'interim' });

describe('an account', () => {
  test('is long by what it delivered beyond its trades and orders', () => {
    const energies = { injection: '100', withdrawal: '7', bought: '20', sold: '105', up: '4', down: '1.5' };
    const [line] = imbalanceLines([shortage], [positionOf(energies)]);
    expect(line).toMatchObject({ imbalanceWh: 5_500_000n, side: 'long', amountEur: '275' });
  });

  test('is netted before it is priced, and each share takes the account’s price', () => {
    const { totals, members } = settle([shortage], [positionOf({ injection: '4' }), positionOf({ withdrawal: '10' })]);
    expect(totals).toEqual({ credit: '0.00', debit: '900.00', net: '-900.00', longWh: 0n, shortWh: 6_000_000n });
    expect(members.map(({ share }) => share.net)).toEqual(['600.00', '-1500.00']);
  });

  test('that nets to zero shares at the long price', () => {
    const { totals, members } = settle([shortage], [positionOf({ injection: '4' }), positionOf({ withdrawal: '4' })]);
    expect([totals.net, ...members.map(({ share }) => share.net)]).toEqual(['0.00', '200.00', '-200.00']);
  });

  test('pays for being long when the price is negative', () => {
    const period = pricedPeriod({ reference: '-20' }, { rules: 'interim' });
    expect(settle([period], [positionOf({ injection: '3' })]).totals).toMatchObject({ debit: '30.00', credit: '0.00' });
  });

  test('has no line for a period without prices, or in which it is not settled', () => {
    const position = positionOf({}, {}, { injection: '1' });
    position.marks[1] = MARK.leftOut;
    const lines = imbalanceLines([{ ...shortage, prices: null }, shortage, shortage], [position]);
    expect(lines.map((line) => line.index)).toEqual([2]);
  });
});

describe('for any prices, factors and energies', () => {
  test('the scaled loop gives the totals of the decimal lines', () => {
    forAnyAccount(({ periods, positions }) => {
      const { totals, members, imbalancesWh } = settle(periods, positions);
      const lines = imbalanceLines(periods, positions);
      expect(totals).toEqual(totalsOfLines(lines));
      expect([...imbalancesWh]).toEqual(lines.map((line) => line.imbalanceWh));
      for (const { position, share } of members) {
        expect(share).toEqual(totalsOfLines(imbalanceLines(periods, [position], sidesOf(positions))));
      }
    });
  });

  test('the shares add up to the account: exactly in each period, and within a cent each once rounded', () => {
    forAnyAccount(({ periods, positions }) => {
      const shares = positions.map((position) => imbalanceLines(periods, [position], sidesOf(positions)));
      for (const { index, amountEur } of imbalanceLines(periods, positions)) {
        expect(Decimal.sum(...shares.map((lines) => lines[index].amountEur)).toFixed()).toBe(amountEur);
      }
      const { totals, members } = settle(periods, positions);
      const difference = Decimal.sum(...members.map(({ share }) => share.net)).minus(totals.net);
      expect(difference.abs().times(100).toNumber()).toBeLessThanOrEqual(members.length + 1);
    });
  });

  test('a group settles as one party with all its members’ energies would', () => {
    forAnyAccount(({ periods, positions }) => {
      const merged = emptyPosition(periods.length);
      for (const channel of POSITION_CHANNELS) {
        merged[channel] = merged[channel].map((_, at) => positions.reduce((sum, each) => sum + each[channel][at], 0n));
      }
      expect(settle(periods, positions).totals).toEqual(settle(periods, [merged]).totals);
    });
  });

  test('a trade between two members changes nothing for the group', () => {
    forAnyAccount(({ periods, positions }) => {
      const traded = structuredClone(positions);
      traded[0].sold[0] += 5_000_000n;
      traded.at(-1).bought[0] += 5_000_000n;
      expect(settle(periods, traded).totals).toEqual(settle(periods, positions).totals);
    });
  });
});

describe('totals', () => {
  test('round credits and debits once each, half away from zero, and net is their difference', () => {
    expect(totalsOf(['0.004', '0.001', '-0.0025', '-0.0025'])).toEqual({ credit: '0.01', debit: '0.01', net: '0.00' });
    expect(totalsOf(['1.005', '-0.004'])).toEqual({ credit: '1.01', debit: '0.00', net: '1.01' });
    expect(totalsOf(['-2.665'])).toEqual({ credit: '0.00', debit: '2.67', net: '-2.67' });
  });

  test('round a half cent away from zero in the scaled loop too', () => {
    const position = positionOf({ injection: '0.0001' }, { withdrawal: '0.0003' });
    expect(settle([shortage, shortage], [position]).totals).toMatchObject({ credit: '0.01', debit: '0.05' });
  });

  test('in ALL are the rounded EUR totals times the rate, while a price stays exact', () => {
    const eur = totalsOf(['0.504', '-10.1']);
    expect(totalsInAll(eur, '100.01')).toEqual({ credit: '50.01', debit: '1010.10', net: '-960.09' });
    expect(priceInAll('0.814', '105.18')).toBe('85.61652');
  });
});

describe('a balancing service', () => {
  test.each([
    ['short of an upward order', { injection: '105', up: '7' }, '5', '600', false],
    ['beyond an upward order', { injection: '110', up: '7' }, '7', '840', false],
    ['short of a downward order', { injection: '98', down: '3' }, '-2', '-240', false],
    ['beyond a downward order', { injection: '90', down: '3' }, '-3', '-360', false],
    ['against a downward order', { injection: '105', down: '3' }, '5', '600', true],
    ['against an upward order', { injection: '96', up: '3' }, '-4', '-480', true],
    ['not delivered', { injection: '100', up: '3' }, '0', '0', false],
    ['ordered both ways', { injection: '110', up: '7', down: '3' }, '4', '480', false],
  ])('%s', (_, energies, mwh, amountEur, againstOrder) => {
    const [line] = serviceLines([shortage], positionOf({ sold: '100', ...energies }));
    expect([mwhText(line.paidWh), line.amountEur, line.againstOrder]).toEqual([mwh, amountEur, againstOrder]);
  });

  test('is not there without a net order, or under the market rules', () => {
    const position = positionOf({ injection: '5' }, { injection: '5', up: '2', down: '2' }, { up: '2' });
    const periods = [shortage, shortage, pricedPeriod({}, { rules: 'market' })];
    expect(serviceLines(periods, position)).toEqual([]);
    expect(settle(periods, [position]).members[0].services).toBeNull();
  });

  test('is the provider’s own, not netted in its group', () => {
    const provider = positionOf({ injection: '2', up: '5' }, { injection: '1', down: '1' });
    const { members } = settle([shortage, shortage], [provider, positionOf({ withdrawal: '50' }, {})]);
    expect(members[0]).toMatchObject({ services: { credit: '360.00', debit: '0.00' }, againstOrder: [1] });
    expect(members[1].services).toBeNull();
  });
});
