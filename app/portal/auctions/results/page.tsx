import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AuctionFilters } from '@/components/auctions/auction-list';
import { auctionColumn, mwRange, priceRange } from '@/components/auctions/parts';
import { Card } from '@/components/ui/card';
import { Pager } from '@/components/ui/list-controls';
import { Table } from '@/components/ui/table';
import { getBiddingDesk, listOwnResults } from '@/lib/market/auctions/own-bids';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { BiddingHeader, forSame } from '../parts';

export const generateMetadata = titled('auctions.own.results');

export default async function OwnResultsPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/portal/auctions/results', props)]);
  const { t, format } = language;
  const [desk, results] = await Promise.all([load(getBiddingDesk, address.query), load(listOwnResults, address.query)]);
  return (
    <>
      <BiddingHeader address={address} standing={desk} />
      <Card flush>
        <AuctionFilters address={address} directions={results.directions} />
        <Table
          caption={t('auctions.own.results')}
          rows={results.items}
          empty={t('auctions.own.noResults')}
          columns={[
            auctionColumn(({ id }) => forSame(address, `/portal/auctions/${id}`), language),
            { heading: t('auctions.closes'), cell: ({ closes }) => format.instant(closes) },
            {
              heading: t('auctions.price'),
              numeric: true,
              cell: ({ result }) => priceRange(result?.products ?? [], format),
            },
            { heading: t('auctions.won.mw'), numeric: true, cell: ({ awardedMw }) => mwRange(awardedMw, format) },
            { heading: `${t('auctions.won.fee')}, EUR`, numeric: true, cell: ({ feeEur }) => format.number(feeEur, 2) },
          ]}
        />
        <Pager address={address} page={results} />
      </Card>
    </>
  );
}
