import { expect, test } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { writeSeriesDocument } from '@/lib/formats/publication/write-documents';
import { submitBids } from '@/lib/market/auctions/submit-bids';
import { getSeries } from '@/lib/market/publication/get-series';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { calculatePreliminary } from '@/lib/market/settlement/calculate-preliminary';
import { openOne, setUpAuctions, steps, workAt as auctionsAt } from '../market/auctions/desk';
import { workAt } from '../market/publication/desk';
import { useTestMarket } from '../support/market';
import { publish, save, setUpMonth, table } from '../support/small-market';
import { expectValid } from './valid-xml';

const market = useTestMarket('2021-03-30T09:00:00Z');

async function validText(series, wanted) {
  const bytes = writeSeriesDocument(await getSeries(market.anonymous, { series, ...wanted }));
  expectValid(bytes);
  return new TextDecoder().decode(bytes);
}

test('final hours and preliminary quarter-hours, with a gap between them, are one valid document', async () => {
  await setUpMonth(market.admin, '2021-02', { prices: table('eur_mwh', daysOf('2021-02'), () => ['-12.69']) });
  await publish(market.admin, '2021-02');
  await setParameter(market.admin, { name: 'period_minutes', value: '15', validFrom: '2021-03-01', basis: 'Test' });
  await save(
    market.admin,
    'prices',
    table('eur_mwh', ['2021-03-28'], () => ['80'], 15),
  );
  await save(
    market.admin,
    'ace',
    table('ace_mw', ['2021-03-28'], () => ['3'], 15),
  );
  await calculatePreliminary(market.system, { month: '2021-03' });
  await workAt(market, '2021-03-30T09:00:05Z');

  expect(await validText('imbalance-prices', { month: '2021-02' })).toContain('<docStatus><value>A02<');
  const both = await validText('imbalance-prices', { from: '2021-02-28', to: '2021-03-31' });
  expect(both).toMatch(/<docStatus><value>A01<.*PT60M.*PT15M.*2021-03, preliminary, version P1/s);
  expect(both.match(/<Point>/g)).toHaveLength(2 * (24 + 92));
});

test('the incentive components, a year of ATC and auction results are valid documents', async () => {
  market.setClock('2026-10-20T09:00:00Z');
  await setParameter(market.admin, { name: 'knx1', value: '0.912345', validFrom: '2026-11-01', basis: 'A & B' });
  expect(await validText('incentive-components', {})).toContain('<quantity>0.912345<');

  const { A } = await setUpAuctions(market);
  const { id } = await openOne(market, 'monthly', '2026-11-01', '2026-10-21T10:00');
  await openOne(market, 'daily', '2026-10-25', '2026-10-21T10:00');
  await submitBids(A, { id, bids: steps(['40', '2.50']) });
  await auctionsAt(market, '2026-10-21T09:00:00Z');
  await workAt(market, '2026-10-21T09:00:05Z');
  const year = { from: '2026-01-01', to: '2026-12-31' };
  expect(await validText('atc', year)).toContain('2026-01, final, version 1');
  expect(await validText('auction-results', year)).toMatch(/<type>A25<.*<position>25<.*<quantity>40</s);
});
