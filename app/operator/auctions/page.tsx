import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AuctionList, AuctionViews, viewOf } from '@/components/auctions/auction-list';
import { SeriesTable } from '@/components/auctions/series-table';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { getAuctionCalendar } from '@/lib/market/auctions/auction-series';
import { listAuctions } from '@/lib/market/auctions/read-auctions';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { CreateDialog, EndSeriesDialog, SeriesDialog } from './dialogs';

export const generateMetadata = titled('site.nav.auctions');

export default async function AuctionsPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/operator/auctions', props)]);
  const [{ directions, series, today }, manages] = await Promise.all([
    load(getAuctionCalendar, {}),
    userMay('auctions.manage'),
  ]);
  const view = viewOf(address);
  return (
    <>
      <PageHeader
        title={t('site.nav.auctions')}
        lead={t('auctions.desk.lead')}
        actions={
          manages &&
          directions.length > 0 && (
            <>
              <CreateDialog directions={directions} />
              <SeriesDialog directions={directions} today={today} />
            </>
          )
        }
      />
      {directions.length === 0 && (
        <Notice action={<ButtonLink href="/operator/borders">{t('site.nav.borders')}</ButtonLink>}>
          {t('auctions.desk.noBorders')}
        </Notice>
      )}
      <AuctionViews address={address} />
      {view === 'series' ? (
        <SeriesTable series={series} action={manages ? ({ id }) => <EndSeriesDialog id={id} /> : undefined} />
      ) : (
        <AuctionList address={address} list={await load(listAuctions, { ...address.query, view })} />
      )}
    </>
  );
}
