import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AuctionBody } from '@/components/auctions/results';
import { AuctionHeader } from '@/components/auctions/specification';
import { ButtonLink } from '@/components/ui/button';
import { getAuction } from '@/lib/market/auctions/read-auctions';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('auctions.auction');

export default async function PublicAuctionPage(props: RouteProps<'id'>) {
  const { id } = await props.params;
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf(`/auctions/${id}`, props)]);
  const view = await load(getAuction, { id, hour: address.query.hour });
  const bids = view.auction.status === 'open' && (await userMay('bids.submit'));
  return (
    <>
      <AuctionHeader
        view={view}
        back={view.auction.result ? '/auctions?view=over' : '/auctions'}
        actions={
          bids && (
            <ButtonLink look="primary" href={`/portal/auctions/${id}`}>
              {t('auctions.specification.bid')}
            </ButtonLink>
          )
        }
      />
      <AuctionBody view={view} address={address} />
    </>
  );
}
