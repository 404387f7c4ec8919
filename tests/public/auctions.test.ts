import { expect, test } from 'vitest';
import { utcText } from '@/lib/engine/time/market-time';
import { writeBidDocument } from '@/lib/formats/entsoe/write-capacity-documents';
import { downloadBidFile } from '@/lib/market/auctions/bid-files';
import { submitBidDocument } from '@/lib/market/auctions/submit-bid-document';
import { submitBids } from '@/lib/market/auctions/submit-bids';
import { openOne, setUpAuctions, steps, workAt } from '../market/auctions/desk';
import { OPERATORS } from '../support/borders';
import { useTestMarket } from '../support/market';
import { expectValid } from './valid-xml';

const market = useTestMarket('2026-10-20T08:00:00Z');

test('acknowledgements of bids and allocation documents validate', async () => {
  const { A, B } = await setUpAuctions(market);
  const daily = await openOne(market, 'daily', '2026-10-25', '2026-10-24T09:30');
  const yearly = await openOne(market, 'yearly', '2027-01-01', '2026-10-24T09:30');
  await submitBids(A, {
    id: daily.id,
    bids: steps(...[0, 2, 2, 3, 24].map((at) => [30, `${at}.25`, utcText(daily.starts[at])])),
  });
  await submitBids(A, { id: yearly.id, bids: steps([30, '2'], [20, '1000']) });

  const { AL, ME } = OPERATORS;
  const { start, end } = yearly;
  for (const [mw, faults] of [
    [51, 1],
    [40, 0],
  ]) {
    const series = [
      {
        bidId: '1',
        auctionId: yearly.code,
        outArea: AL.areaEic,
        inArea: ME.areaEic,
        points: [{ start, end, mw, eurMwh: '1.5' }],
      },
    ];
    const bytes = writeBidDocument({
      id: 'Y',
      createdAt: start,
      sender: 'B',
      receiver: AL.eic,
      domain: AL.areaEic,
      start,
      end,
      series,
    });
    const { reasons, acknowledgement } = await submitBidDocument(B, { name: 'bids.xml', bytes });
    expect(reasons).toHaveLength(faults);
    expectValid(acknowledgement);
  }

  await workAt(market, '2026-10-24T08:00:00Z');
  for (const [caller, { id }] of [
    [A, daily],
    [A, yearly],
    [B, yearly],
  ]) {
    expectValid((await downloadBidFile(caller, { id, document: 'allocation' })).bytes);
  }
});
