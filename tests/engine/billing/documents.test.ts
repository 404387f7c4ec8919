import fc from 'fast-check';
import { expect, it } from 'vitest';
import { differencesOf, directionOfTotal, legsOfDocument, priceCharge, sumOf } from '@/lib/engine/billing/documents';
import { netClaims } from '@/lib/engine/billing/netting';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';

const seeded = { seed: 6, numRuns: 200 };
const cents = (min, max) => fc.integer({ min, max }).map((count) => centsText(new Decimal(count).div(100)));
const charge = (item, eur, taxed = true) => ({ item, eur, taxed, account: 'balancing' });
const month = fc.uniqueArray(
  fc.tuple(fc.constantFrom('a', 'b', 'c'), cents(-1e9, 1e9)).map(([item, eur]) => charge(item, eur)),
  { selector: ({ item }) => item },
);

it('converts, then taxes, rounding each half away from zero', () => {
  expect(priceCharge(charge('a', '1234.50'), '97.41', '20')).toEqual({ net: '120252.65', vat: '24050.53' });
  expect(priceCharge(charge('a', '-1234.50'), '97.41', '20')).toEqual({ net: '-120252.65', vat: '-24050.53' });
  expect(priceCharge(charge('a', '10.00', false), '1', '20')).toEqual({ net: '10.00', vat: '0.00' });
});

it.each([
  ['operator', '1.00', 'receivable'],
  ['operator', '-1.00', 'payable'],
  ['counterparty', '1.00', 'payable'],
  ['counterparty', '-1.00', 'receivable'],
])('takes a document of the %s for %s as %s', (seller, total, direction) => {
  expect(directionOfTotal(seller, total)).toBe(direction);
});

it('bills the last run in total, whatever runs came before it', () => {
  fc.assert(
    fc.property(fc.array(month, { minLength: 1, maxLength: 5 }), (runs) => {
      const billed = runs.reduce((earlier, run) => [...earlier, ...differencesOf(run, earlier)], []);
      for (const name of ['a', 'b', 'c']) {
        const total = (lines) => sumOf(lines.filter(({ item }) => item === name).map(({ eur }) => eur));
        expect(total(billed)).toBe(total(runs.at(-1)));
      }
      expect(differencesOf(runs.at(-1), billed)).toEqual([]);
    }),
    seeded,
  );
});

it('posts every document in balance', () => {
  fc.assert(
    fc.property(month, cents(8000, 14000), fc.constantFrom('operator', 'counterparty'), (charges, rate, seller) => {
      const lines = charges.map((each) => ({ ...each, ...priceCharge(each, rate, '20') }));
      const legs = legsOfDocument({ seller, account: 'brp:A', currency: 'ALL' }, lines);
      expect(sumOf(legs.map(({ amount }) => amount))).toBe('0.00');
    }),
    seeded,
  );
});

it('sets off the same on both sides, and leaves just the net open', () => {
  const claim = fc.record({ direction: fc.constantFrom('receivable', 'payable'), open: cents(1, 1e9) });
  fc.assert(
    fc.property(fc.array(claim, { maxLength: 8 }), (claims) => {
      const { lines, net } = netClaims(claims);
      const offset = (side) => sumOf(lines.filter(({ direction }) => direction === side).map((line) => line.offset));
      expect(offset('receivable')).toBe(offset('payable'));
      const left = lines.map((line) => new Decimal(line.open).minus(line.offset));
      expect(left.filter((amount) => amount.lt(0))).toEqual([]);
      expect(centsText(Decimal.sum(0, ...left))).toBe(net.replace('-', ''));
    }),
    seeded,
  );
});
