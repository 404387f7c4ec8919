import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog, PartyField } from '@/app/_lib/register-parts';
import { priceText } from '@/components/auctions/parts';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { Aside, Table, type Column } from '@/components/ui/table';
import { eurOf } from '@/lib/engine/auctions/bids';
import { listBidders } from '@/lib/market/auctions/bidders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { setCollateralLimitAction } from './actions';

export const generateMetadata = titled('site.nav.bidders');

type Bidder = Awaited<ReturnType<typeof listBidders>>['items'][number];

async function LimitDialog({ bidder }: { bidder?: Bidder }) {
  const { t, format } = await getLanguage();
  const latest = bidder?.limits[0];
  const look = bidder
    ? ({ small: true, look: 'quiet', trigger: t('common.edit'), hidden: { party: bidder.code } } as const)
    : ({ look: 'primary' } as const);
  const title = bidder ? t('auctions.desk.limitOf', { party: bidder.code }) : t('auctions.desk.setLimit');
  return (
    <ChangeDialog {...look} title={title} permission="auctions.manage" action={setCollateralLimitAction}>
      {!bidder && <PartyField />}
      <FieldRow>
        <TextField
          name="limitEur"
          inputMode="decimal"
          label={t('auctions.desk.limit')}
          hint={t('auctions.desk.limitHint')}
          defaultValue={latest && eurOf(latest.cents)}
        />
        <TextField
          name="validTo"
          type="date"
          optional
          label={t('common.validTo')}
          defaultValue={latest?.validTo ?? ''}
        />
      </FieldRow>
      <TextField
        name="reference"
        label={t('auctions.desk.reference')}
        defaultValue={latest?.reference}
        autoComplete="off"
      />
      {bidder && latest && (
        <details>
          <summary className="font-medium">{t('auctions.desk.history')}</summary>
          <div className="mt-2">
            <Facts
              items={bidder.limits.map(({ cents, reference, createdAt, createdByName }) => ({
                label: t('common.byAt', { name: createdByName ?? t('common.system'), time: format.instant(createdAt) }),
                value: format.money(eurOf(cents)),
                note: reference,
              }))}
            />
          </div>
        </details>
      )}
    </ChangeDialog>
  );
}

export default async function BiddersPage(props: RouteProps) {
  const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf('/operator/bidders', props)]);
  const bidders = await load(listBidders, address.query);
  const amount = (heading: string, name: 'limitCents' | 'heldCents' | 'freeCents'): Column<Bidder> => ({
    heading,
    numeric: true,
    cell: (bidder) => priceText(bidder[name], format),
  });
  function guarantee({ limits: [latest], validTo }: Bidder) {
    const over = validTo !== null && validTo < bidders.today;
    const end =
      validTo && t(over ? 'auctions.collateral.expired' : 'auctions.collateral.until', { day: format.day(validTo) });
    if (!latest) return <Badge tone="warn">{t('common.none')}</Badge>;
    return (
      <>
        {latest.reference}
        <Aside>{over ? <Badge tone="bad">{end}</Badge> : end}</Aside>
      </>
    );
  }
  return (
    <>
      <PageHeader title={t('site.nav.bidders')} lead={t('auctions.desk.biddersLead')} actions={<LimitDialog />} />
      <Card flush>
        <ListFilters address={address} search={t('auctions.desk.searchBidders')} />
        <Table
          caption={t('site.nav.bidders')}
          address={address}
          rows={bidders.items}
          empty={t(address.query.q ? 'common.noMatch' : 'auctions.desk.noBidders')}
          columns={[
            {
              heading: t('common.party'),
              sort: 'code',
              cell: ({ id, code, name }) => (
                <>
                  <Link href={`/operator/parties/${id}`}>{code}</Link>
                  <Aside>{name}</Aside>
                </>
              ),
            },
            {
              heading: t('auctions.desk.acceptance'),
              cell: ({ acceptedAt, acceptedByName }) =>
                acceptedAt ? (
                  <>
                    {format.instant(acceptedAt)}
                    <Aside>{acceptedByName}</Aside>
                  </>
                ) : (
                  <Badge tone="warn">{t('auctions.desk.notAccepted')}</Badge>
                ),
            },
            { heading: t('auctions.desk.reference'), cell: guarantee },
            amount(t('auctions.desk.limit'), 'limitCents'),
            amount(t('auctions.desk.held'), 'heldCents'),
            amount(t('auctions.desk.free'), 'freeCents'),
            { heading: t('common.edit'), actions: true, cell: (bidder) => <LimitDialog bidder={bidder} /> },
          ]}
        />
        <Pager address={address} page={bidders} />
      </Card>
    </>
  );
}
