import { test } from 'vitest';
import { writeSeriesDocument } from '@/lib/formats/publication/write-documents';
import { planMaintenance } from '@/lib/market/capacity/change-maintenance';
import { getSeries } from '@/lib/market/publication/get-series';
import { downloadRights } from '@/lib/market/rights/rights-document';
import { addTraders } from '../market/capacity/desk';
import { agreeNtc, giveRights, setUpBorders } from '../support/borders';
import { useTestMarket } from '../support/market';
import { expectValid } from './valid-xml';

const market = useTestMarket('2026-03-05T09:00:00Z');

test('the published ATC and a holder’s rights, or its lack of any, are valid documents', async () => {
  const { A, B } = await addTraders(market);
  await setUpBorders(market);
  const october = { border: 'ME', flow: 'export', first: '2026-10-01', last: '2026-10-31' };
  await agreeNtc(market, { ...october, mw: 100 });
  await giveRights(market, { ...october, party: 'A', mw: 10, priceEur: '1.25' });
  await planMaintenance(market.admin, {
    ...october,
    firstDay: '2026-10-24',
    lastDay: '2026-10-25',
    untilHour: '07:00',
    reductionMw: 40,
    reason: 'Repair',
  });

  const atc = await getSeries(market.anonymous, { series: 'atc', month: '2026-10' });
  expectValid(writeSeriesDocument(atc)!);
  for (const holder of [A, B]) expectValid((await downloadRights(holder, { day: '2026-10-25', format: 'xml' })).bytes);
});
