import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { totalsOf } from '@/lib/engine/imbalance/totals';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { statementCsv } from '@/lib/formats/statement/csv';
import { makeStatement } from './make-statement';

const group = makeStatement();
const rowsOf = (data) =>
  Papa.parse(new TextDecoder().decode(statementCsv(data)), { header: true, skipEmptyLines: true }).data;
const times = (a, b) => new Decimal(a).times(b).toFixed();

test('each row’s figures follow exactly from its own inputs, and add up to the statement', () => {
  const rows = rowsOf(group);
  expect(new Set(rows.map((row) => row.start)).size).toBe(745);
  for (const row of rows) {
    const long = Decimal.sum(row.injection_mwh, row.bought_mwh, row.down_mwh);
    expect(row.imbalance_mwh).toBe(long.minus(Decimal.sum(row.withdrawal_mwh, row.sold_mwh, row.up_mwh)).toFixed());
    expect(row.price_eur_mwh).toBe(times(row.base_eur_mwh, row.factor));
    expect(row.amount_eur).toBe(times(row.imbalance_mwh, row.price_eur_mwh));
    expect(row.price_all_mwh).toBe(times(row.price_eur_mwh, '97.43'));
  }
  expect(group.totals).toMatchObject(totalsOf(rows.map((row) => row.amount_eur)));
  expect(totalsOf(rows.map((row) => row.service_amount_eur).filter(Boolean))).toEqual(group.members[0].services);
});

test('estimates and fallback prices are marked', () => {
  const marked = (column) => rowsOf(group).filter((row) => row[column] === 'true');
  expect(marked('profile_estimate').map((row) => row.start)).toEqual(['2026-10-06T22:00:00Z', '2026-10-06T23:00:00Z']);
  const fallbacks = marked('fallback_price').map((row) => `${row.market_time.slice(0, 10)} ${row.reference_source}`);
  expect(fallbacks).toEqual(Array(24).fill('2026-10-03 SEEPEX'));
});

test('a share has only its own days, and the file says what kind of figure it holds', () => {
  const rows = rowsOf(makeStatement({ share: 'QYTET', rate: null, demo: true, superseded: true }));
  expect(rows).toHaveLength(21 * 24 + 1);
  expect(rows[0]).toMatchObject({
    party: 'QYTET',
    account: 'LUMI',
    price_all_mwh: '',
    status: 'superseded',
    demo: 'true',
  });
});
