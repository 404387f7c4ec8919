import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Figures } from '@/components/ui/facts';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { eurOf } from '@/lib/engine/auctions/bids';
import { dayAt } from '@/lib/engine/time/market-time';
import type { BidderStanding } from '@/lib/market/auctions/own-bids';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** Another address, for the same party. */
export const forSame = ({ query }: Address, path: string): string => hrefOf({ path, query: { for: query.for } });

const PAGES = { open: '/portal/auctions', results: '/portal/auctions/results', defaults: '/portal/auctions/defaults' };

export async function OnBehalf({ standing: { party, parties } }: { standing: BidderStanding }) {
  const { t } = await getLanguage();
  return (
    party.id !== parties[0]?.id && (
      <Notice tone="warn">{t('auctions.own.onBehalf', { party: `${party.name} (${party.code})` })}</Notice>
    )
  );
}

export async function BiddingHeader({ address, standing }: { address: Address; standing: BidderStanding }) {
  const { t } = await getLanguage();
  const { party, parties } = standing;
  const pages = (['open', 'results', 'defaults'] as const).map((name) => ({
    href: forSame(address, PAGES[name]),
    label: t(`auctions.own.${name}`),
    current: PAGES[name] === address.path,
  }));
  const principals = parties.map(({ id, code }, index) => ({
    href: hrefOf(address, { for: index === 0 ? undefined : code, page: undefined }),
    label: code,
    current: id === party.id,
  }));
  return (
    <>
      <PageHeader
        title={t('site.nav.auctions')}
        lead={t('auctions.own.lead')}
        actions={
          <>
            <ButtonLink href="/auctions/rules">{t('auctions.rules.title')}</ButtonLink>
            <ButtonLink href="/auctions">{t('auctions.own.calendar')}</ButtonLink>
          </>
        }
      />
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Tabs label={t('auctions.list.views')} items={pages} />
        {parties.length > 1 && (
          <div className="flex items-center gap-2">
            <span aria-hidden className="text-muted">
              {t('auctions.own.actingFor')}
            </span>
            <Tabs label={t('auctions.own.actingFor')} items={principals} />
          </div>
        )}
      </div>
      <OnBehalf standing={standing} />
    </>
  );
}

export async function Collateral({ standing: { collateral, now } }: { standing: BidderStanding }) {
  const { t, format } = await getLanguage();
  const { limitCents, heldCents, freeCents, worstCents, validTo } = collateral;
  const money = (cents: bigint) => format.money(eurOf(cents));
  const end =
    validTo &&
    t(validTo < dayAt(now.getTime()) ? 'auctions.collateral.expired' : 'auctions.collateral.until', {
      day: format.day(validTo),
    });
  return (
    <Figures
      items={[
        {
          label: t('auctions.collateral.limit'),
          value: money(limitCents),
          note: end ?? (limitCents === 0n && t('auctions.collateral.none')),
        },
        { label: t('auctions.collateral.held'), value: money(heldCents), note: t('auctions.collateral.heldNote') },
        {
          label: t('auctions.collateral.worstCase'),
          value: money(worstCents),
          note: t('auctions.collateral.worstNote'),
        },
        worstCents > freeCents
          ? {
              label: t('auctions.collateral.short'),
              value: <span className="text-bad">{money(worstCents - freeCents)}</span>,
            }
          : { label: t('auctions.collateral.left'), value: money(freeCents - worstCents) },
      ]}
    />
  );
}
