import { eurOf, type PartyBid, type Step } from '@/lib/engine/auctions/bids';
import { productText } from '@/lib/formats/auctions/wording';
import type { AuctionView, Result } from '@/lib/market/auctions/read-auctions';
import { slicePage, pageNumberOf } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Format } from '@/lib/platform/i18n/format';
import { SeriesChart, type ChartPoint } from '../charts/series-chart';
import type { Address } from '../ui/address';
import { DownloadLink } from '../ui/button';
import { Card } from '../ui/card';
import { Pager } from '../ui/list-controls';
import { Table } from '../ui/table';
import { priceText } from './parts';

/** The first of 1, 2, 5, 10, 20… that divides `total` into at most `parts`. */
function roundStep(total: number, parts: number): number {
  for (let power = 1; ; power *= 10) {
    const step = [1, 2, 5].map((each) => each * power).find((each) => total / each <= parts);
    if (step) return step;
  }
}

/** A point for each MW, or for every few where there are very many. */
function pointsOf(curve: Step[], product: Result['products'][number], format: Format): ChartPoint[] {
  const { requestedMw, allocatedMw, marginalCents } = product;
  const width = roundStep(requestedMw, 600);
  const tickEvery = width * roundStep(requestedMw / width, 6);
  return Array.from({ length: Math.ceil(requestedMw / width) }, (_, index) => {
    const before = index * width;
    const price = eurOf(curve.find(({ mw }) => mw > before)!.cents);
    return {
      label: `${format.number(before + 1)} MW`,
      tick: before % tickEvery === 0 ? format.number(before) : undefined,
      values: [before < allocatedMw ? price : null, before < allocatedMw ? null : price, eurOf(marginalCents)],
    };
  });
}

function withRunningTotal(bids: PartyBid[]) {
  let sum = 0;
  return bids.map((bid) => ({ ...bid, totalMw: (sum += bid.mw) }));
}

/** One product's masked bids, as a chart and a table. */
export async function BidCurve({ view, result, address }: { view: AuctionView; result: Result; address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { auction, product, bids, curve } = view;
  const title = `${t('auctions.result.curve')}: ${productText(auction, product, language)}`;
  const page = slicePage(withRunningTotal(bids), pageNumberOf(address.query));
  return (
    <div id="bids" className="scroll-mt-4">
      <Card
        title={title}
        lead={t('auctions.result.maskedLead')}
        actions={
          <DownloadLink href={`/api/v1/public/auctions/${auction.id}/inputs`}>
            {t('auctions.result.inputs')}
          </DownloadLink>
        }
        flush
      >
        {bids.length > 0 && (
          <div className="border-b border-line p-4">
            <SeriesChart
              title={title}
              unit={t('auctions.result.curveUnit')}
              shape="steps"
              series={[
                { name: t('auctions.result.accepted'), colour: 'accent' },
                { name: t('auctions.result.refused'), colour: 'muted' },
                { name: t('auctions.result.marginal'), colour: 'short' },
              ]}
              points={pointsOf(curve, result.products[product]!, format)}
            />
          </div>
        )}
        <Table
          caption={t('auctions.result.masked')}
          rows={page.items}
          empty={t('auctions.result.noBids')}
          columns={[
            { heading: t('auctions.result.bidder'), cell: ({ party }) => party },
            { heading: t('auctions.price'), numeric: true, cell: ({ cents }) => priceText(cents, format) },
            { heading: t('auctions.requested'), numeric: true, cell: ({ mw }) => format.number(mw) },
            { heading: t('auctions.result.cumulative'), numeric: true, cell: ({ totalMw }) => format.number(totalMw) },
          ]}
        />
        <Pager address={address} page={page} />
      </Card>
    </div>
  );
}
