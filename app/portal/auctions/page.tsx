import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { auctionColumn, mwRange, priceText } from '@/components/auctions/parts';
import { RulesText } from '@/components/auctions/rules-text';
import { Countdown } from '@/components/live/countdown';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { CheckField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { getBiddingDesk } from '@/lib/market/auctions/own-bids';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { acceptAuctionRulesAction } from './actions';
import { BiddingHeader, Collateral, forSame } from './parts';

export const generateMetadata = titled('site.nav.auctions');

export default async function BiddingPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/portal/auctions', props)]);
  const { t, format } = language;
  const desk = await load(getBiddingDesk, { for: address.query.for });
  const { party, acceptance, now } = desk;
  const accepts = party.id === desk.parties[0]?.id && (await userMay('party.manage'));
  const bids = acceptance !== null && (await userMay('bids.submit'));
  const hrefOf = ({ id }: { id: string }) => forSame(address, `/portal/auctions/${id}`);
  return (
    <>
      <BiddingHeader address={address} standing={desk} />
      {!acceptance && (
        <Card title={t('auctions.rules.title')} lead={t('auctions.rules.lead')}>
          <RulesText terms={desk.terms} />
          {accepts ? (
            <Form action={acceptAuctionRulesAction} submit={t('auctions.rules.accept')}>
              <CheckField name="accepted" label={t('auctions.rules.tick', { party: party.name })} />
            </Form>
          ) : (
            <Notice tone="warn">{t('auctions.refusal.rulesNotAccepted', { party: party.code })}</Notice>
          )}
        </Card>
      )}
      {acceptance && <Collateral standing={desk} />}
      <Card title={t('auctions.own.open')} flush>
        <Table
          caption={t('auctions.own.open')}
          rows={desk.open}
          empty={t('auctions.own.noneOpen')}
          columns={[
            auctionColumn(hrefOf, language),
            {
              heading: t('auctions.closesIn'),
              cell: ({ closes }) => (
                <>
                  <Countdown until={closes} now={now} />
                  <Aside>{format.instant(closes)}</Aside>
                </>
              ),
            },
            { heading: t('auctions.offered'), numeric: true, cell: ({ offeredMw }) => mwRange(offeredMw, format) },
            {
              heading: t('auctions.bids.title'),
              cell: ({ receipt, uncoveredCount }) => (
                <>
                  {t('auctions.own.count', { count: receipt?.count ?? 0 })}{' '}
                  {uncoveredCount > 0 && (
                    <Badge tone="bad">{t('auctions.own.notCovered', { count: String(uncoveredCount) })}</Badge>
                  )}
                  {receipt?.channel === 'defaults' && <Aside>{t('auctions.channel.defaults')}</Aside>}
                </>
              ),
            },
            {
              heading: `${t('auctions.collateral.worstCase')}, EUR`,
              numeric: true,
              cell: ({ receipt }) => (receipt?.count ? priceText(receipt.worstCents, format) : '–'),
            },
            bids && {
              heading: t('auctions.own.bid'),
              actions: true,
              cell: (auction) => (
                <ButtonLink small href={hrefOf(auction)}>
                  {t(auction.receipt?.count ? 'common.edit' : 'auctions.own.bid')}
                </ButtonLink>
              ),
            },
          ]}
        />
      </Card>
      {acceptance && (
        <p className="text-xs text-muted">
          {`${t('auctions.rules.title')}. ${t('auctions.rules.accepted', { name: acceptance.byName ?? party.name, time: format.instant(acceptance.at) })}`}
        </p>
      )}
    </>
  );
}
