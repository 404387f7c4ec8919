import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AuctionList, AuctionViews, viewOf } from '@/components/auctions/auction-list';
import { SeriesTable } from '@/components/auctions/series-table';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { getAuctionCalendar } from '@/lib/market/auctions/auction-series';
import { listAuctions } from '@/lib/market/auctions/read-auctions';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.auctions');

export default async function PublicAuctionsPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/auctions', props)]);
  const view = viewOf(address);
  return (
    <>
      <PageHeader
        title={t('site.nav.auctions')}
        lead={t('auctions.lead')}
        actions={
          <>
            <ButtonLink href="/auctions/results">{t('publication.results.title')}</ButtonLink>
            <ButtonLink href="/auctions/rules">{t('auctions.rules.title')}</ButtonLink>
          </>
        }
      />
      <AuctionViews address={address} />
      {view === 'series' ? (
        <SeriesTable series={(await load(getAuctionCalendar, {})).series} />
      ) : (
        <AuctionList address={address} list={await load(listAuctions, { ...address.query, view })} />
      )}
    </>
  );
}
