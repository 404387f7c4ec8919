import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AuctionHeader, Offer, Specification } from '@/components/auctions/specification';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Split, Stack } from '@/components/ui/card';
import { Notice } from '@/components/ui/status';
import { isHourly } from '@/lib/engine/capacity/terms';
import { getOwnBids } from '@/lib/market/auctions/own-bids';
import { getAuction } from '@/lib/market/auctions/read-auctions';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Collateral, forSame, OnBehalf } from '../parts';
import { BidByFile, Bidding } from './bidding';
import { OutcomeFigures, OutcomeTable } from './outcome';
import { Receipts } from './receipts';

export const generateMetadata = titled('auctions.auction');

export default async function OwnAuctionPage(props: RouteProps<'id'>) {
  const { id } = await props.params;
  const [language, address] = await Promise.all([getLanguage(), addressOf(`/portal/auctions/${id}`, props)]);
  const { t } = language;
  const [own, view] = await Promise.all([load(getOwnBids, { id, for: address.query.for }), load(getAuction, { id })]);
  const { auction, outcome } = own;
  const { result, status } = auction;
  const back = forSame(address, result ? '/portal/auctions/results' : '/portal/auctions');

  const showsBids = status === 'open' || (!result && own.bids.length > 0);
  const main = (
    <>
      {showsBids && <Bidding own={own} maxBids={view.terms.maxBids} />}
      {result && outcome && <OutcomeTable {...{ auction, result, outcome, address }} />}
    </>
  );
  // An hourly auction's tables need the page's whole width.
  const wide = isHourly(auction.horizon);
  return (
    <>
      <AuctionHeader
        view={view}
        back={back}
        actions={
          result && (
            <>
              {outcome && (
                <DownloadLink href={forSame(address, `/files/auctions/${id}/allocation`)}>
                  {t('auctions.won.document')}
                </DownloadLink>
              )}
              <ButtonLink href={`/auctions/${id}`}>{t('auctions.own.publicResult')}</ButtonLink>
              {outcome?.awardedMw.some((mw) => mw > 0) && (
                <ButtonLink look="primary" href="/portal/rights">
                  {t('auctions.won.rights')}
                </ButtonLink>
              )}
            </>
          )
        }
      />
      <OnBehalf standing={own} />
      {status === 'open' &&
        own.obstacles.map((reason) => (
          <Notice
            key={reason.code}
            tone="warn"
            action={
              reason.code === 'auctions.refusal.rulesNotAccepted' && (
                <ButtonLink href={back}>{t('auctions.rules.title')}</ButtonLink>
              )
            }
          >
            {describeReason(reason, language)}
          </Notice>
        ))}
      {status === 'open' && <Collateral standing={own} />}
      {result && outcome && <OutcomeFigures {...{ auction, result, outcome }} />}
      {wide && main}
      <Split>
        <Stack>
          {!wide && main}
          {status === 'planned' && <Offer view={view} />}
          {status !== 'open' && status !== 'planned' && own.bids.length === 0 && (
            <Notice>{t('auctions.bids.none')}</Notice>
          )}
          <BidByFile own={own} address={address} />
          <Receipts receipts={own.receipts} />
        </Stack>
        <Specification view={view} />
      </Split>
    </>
  );
}
