import type { ReactNode } from 'react';
import { eurOf } from '@/lib/engine/auctions/bids';
import { isHourly } from '@/lib/engine/capacity/terms';
import type { AuctionView, Result } from '@/lib/market/auctions/read-auctions';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { SeriesChart } from '../charts/series-chart';
import { hrefOf, type Address } from '../ui/address';
import { Card, Split, Stack } from '../ui/card';
import { Figures } from '../ui/facts';
import { Link } from '../ui/link';
import { Notice } from '../ui/status';
import { Table, type Column } from '../ui/table';
import { BidCurve } from './bid-curve';
import { mwRange, priceRange, priceText } from './parts';
import { hourTick, Offer, Specification } from './specification';

type Product = Result['products'][number];
type Count = Exclude<keyof Product, 'start' | 'marginalCents'>;

async function ResultFigures({ view, result }: { view: AuctionView; result: Result }) {
  const { t, format } = await getLanguage();
  const { products, winnerCount, bidderCount } = result;
  const range = (name: Count) =>
    mwRange(
      products.map((product) => product[name]),
      format,
    );
  const free = products.every(({ requestedMw, offeredMw }) => requestedMw <= offeredMw);
  return (
    <>
      <Figures
        items={[
          {
            label: t('auctions.price'),
            value: priceRange(products, format),
            note: free && t('auctions.result.noCongestion'),
          },
          {
            label: t('auctions.allocated'),
            value: range('allocatedMw'),
            note: t('auctions.result.allocatedOf', { offered: range('offeredMw'), requested: range('requestedMw') }),
          },
          {
            label: t('auctions.result.ofBidders'),
            value: t('auctions.result.winnersOf', { winners: String(winnerCount), bidders: String(bidderCount) }),
          },
          { label: t('auctions.result.income'), value: format.money(result.incomeEur) },
        ]}
      />
      {products.some(({ offeredMw }, at) => offeredMw < view.auction.offeredMw[at]!) && (
        <Notice tone="warn">{t('auctions.result.reduced')}</Notice>
      )}
    </>
  );
}

async function HourlyResult({ result: { products }, address }: { result: Result; address: Address }) {
  const { t, format } = await getLanguage();
  const title = t('auctions.result.byHour');
  const count = (heading: string, name: Count): Column<Product> => ({
    heading,
    numeric: true,
    cell: (row) => format.number(row[name]),
  });
  return (
    <Card title={title} lead={t('auctions.result.chooseHour')} flush>
      <div className="border-b border-line p-4">
        <SeriesChart
          title={title}
          unit="EUR/MWh"
          shape="bars"
          series={[{ name: t('auctions.result.marginal'), colour: 'accent' }]}
          points={products.map(({ start, marginalCents }, at) => ({
            label: format.period(start, 60),
            tick: hourTick(start, at),
            values: [eurOf(marginalCents)],
          }))}
        />
      </div>
      <Table
        caption={title}
        rows={products}
        columns={[
          {
            heading: t('auctions.hour'),
            cell: (row) => (
              <Link
                className="link whitespace-nowrap"
                href={`${hrefOf(address, { hour: String(products.indexOf(row) + 1), page: undefined })}#bids`}
              >
                {format.period(row.start, 60)}
              </Link>
            ),
          },
          {
            heading: t('auctions.price'),
            numeric: true,
            cell: ({ marginalCents }) => priceText(marginalCents, format),
          },
          count(t('auctions.offered'), 'offeredMw'),
          count(t('auctions.requested'), 'requestedMw'),
          count(t('auctions.allocated'), 'allocatedMw'),
          count(t('auctions.bidders'), 'bidders'),
          count(t('auctions.winners'), 'winners'),
        ]}
      />
    </Card>
  );
}

/** All that is public about an auction. `children` stand above its result. */
export function AuctionBody({
  view,
  address,
  children,
}: {
  view: AuctionView;
  address: Address;
  children?: ReactNode;
}) {
  const { result, horizon } = view.auction;
  return (
    <>
      {result && <ResultFigures view={view} result={result} />}
      <Split>
        {view.auction.status !== 'cancelled' && (
          <Stack>
            {children}
            {result && isHourly(horizon) && <HourlyResult result={result} address={address} />}
            {result ? <BidCurve view={view} result={result} address={address} /> : <Offer view={view} />}
          </Stack>
        )}
        <Specification view={view} />
      </Split>
    </>
  );
}
