import { HORIZONS } from '@/lib/engine/capacity/terms';
import { directionText } from '@/lib/formats/auctions/wording';
import type { Direction } from '@/lib/market/auctions/directions';
import type { ListedAuction } from '@/lib/market/auctions/read-auctions';
import type { Page } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Countdown } from '../live/countdown';
import { hrefOf, type Address } from '../ui/address';
import { Card } from '../ui/card';
import { ListFilters, Pager, Tabs } from '../ui/list-controls';
import { Aside, Table, type Column } from '../ui/table';
import { auctionColumn, AuctionStatus, mwRange, priceRange } from './parts';

const VIEWS = ['coming', 'over', 'series'] as const;
type View = (typeof VIEWS)[number];

export const viewOf = ({ query }: Address): View => VIEWS.find((view) => view === query.view) ?? 'coming';

export async function AuctionViews({ address }: { address: Address }) {
  const { t } = await getLanguage();
  const items = VIEWS.map((view) => ({
    href: hrefOf(address, { view, page: undefined }),
    label: t(`auctions.list.${view}`),
    current: view === viewOf(address),
  }));
  return <Tabs label={t('auctions.list.views')} items={items} />;
}

export async function AuctionFilters({ address, directions }: { address: Address; directions: Direction[] }) {
  const { t } = await getLanguage();
  const filters = [
    {
      name: 'direction',
      label: t('auctions.direction'),
      options: directions.map((each) => ({ value: each.key, label: directionText(each) })),
    },
    {
      name: 'horizon',
      label: t('auctions.horizon'),
      options: HORIZONS.map((value) => ({ value, label: t(`capacity.horizon.${value}`) })),
    },
  ];
  return <ListFilters address={address} search={t('auctions.list.search')} filters={filters} />;
}

interface Props {
  address: Address;
  list: Page<ListedAuction> & { now: Date; directions: Direction[] };
}

/** The calendar, or the results. Each auction's page lies below the list's own address. */
export async function AuctionList({ address, list }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const over = viewOf(address) === 'over';
  const total = (heading: string, name: 'offeredMw' | 'requestedMw' | 'allocatedMw'): Column<ListedAuction> => ({
    heading,
    numeric: true,
    cell: ({ result }) => mwRange(result?.products.map((product) => product[name]) ?? [], format),
  });
  const results: Column<ListedAuction>[] = [
    {
      heading: t('auctions.price'),
      numeric: true,
      cell: (auction) =>
        auction.result ? priceRange(auction.result.products, format) : <AuctionStatus auction={auction} />,
    },
    total(t('auctions.offered'), 'offeredMw'),
    total(t('auctions.requested'), 'requestedMw'),
    total(t('auctions.allocated'), 'allocatedMw'),
    { heading: t('auctions.bidders'), numeric: true, cell: ({ result }) => result?.bidderCount ?? '–' },
    { heading: t('auctions.winners'), numeric: true, cell: ({ result }) => result?.winnerCount ?? '–' },
    {
      heading: t('auctions.specification.code'),
      cell: ({ code }) => <span className="whitespace-nowrap text-muted">{code}</span>,
    },
  ];
  const calendar: Column<ListedAuction>[] = [
    {
      heading: t('auctions.closes'),
      cell: (auction) => (
        <div className="min-w-36">
          {format.instant(auction.closes)}
          <Aside>
            <AuctionStatus auction={auction} />{' '}
            {auction.status === 'open' && <Countdown until={auction.closes} now={list.now} />}
          </Aside>
        </div>
      ),
    },
    {
      heading: t('auctions.opens'),
      cell: ({ opens }) => <span className="whitespace-nowrap">{format.instant(opens)}</span>,
    },
    { heading: t('auctions.offered'), numeric: true, cell: ({ offeredMw }) => mwRange(offeredMw, format) },
    results.at(-1)!,
  ];
  return (
    <Card flush>
      <AuctionFilters address={address} directions={list.directions} />
      <Table
        caption={t(over ? 'auctions.list.over' : 'auctions.list.coming')}
        rows={list.items}
        empty={t(over ? 'auctions.list.noneOver' : 'auctions.list.noneComing')}
        columns={[auctionColumn(({ id }) => `${address.path}/${id}`, language), ...(over ? results : calendar)]}
      />
      <Pager address={address} page={list} />
    </Card>
  );
}
