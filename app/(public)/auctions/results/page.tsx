import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { spanText } from '@/components/capacity/wording';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import type { Column } from '@/components/ui/table';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { directionText } from '@/lib/formats/auctions/wording';
import { spanOfRow, type RowOf } from '@/lib/formats/publication/series';
import { listAuctions } from '@/lib/market/auctions/read-auctions';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { loadSeries } from '../../_series/load-series';
import { RangeForm } from '../../_series/range-form';
import { RowsChart } from '../../_series/rows-chart';
import { SeriesCard } from '../../_series/series-card';

export const generateMetadata = titled('publication.results.title');

type Row = RowOf<'auction-results'>;

const VOLUMES = [
  ['offered', 'muted'],
  ['requested', 'short'],
  ['allocated', 'accent'],
] as const;

export default async function AuctionResultsPage(props: RouteProps) {
  const [{ t, format }, { path, query }] = await Promise.all([getLanguage(), addressOf('/auctions/results', props)]);
  const { items, directions } = await load(listAuctions, { status: 'cleared' });
  const [latest] = items;
  const direction = query.direction ?? (latest ? `${latest.from}-${latest.to}` : directions[0]?.key);
  const horizon = HORIZONS.find((each) => each === query.horizon) ?? latest?.horizon ?? 'daily';
  const shown = await loadSeries(
    'auction-results',
    { path, query: { ...query, direction, horizon } },
    { direction, horizon },
  );
  const rows = shown.rows.filter((row) => `${row.from}-${row.to}` === direction && row.horizon === horizon);
  const figure = (heading: string, value: (row: Row) => string, places?: number): Column<Row> => ({
    heading,
    numeric: true,
    cell: (row) => format.number(value(row), places),
  });
  const volumes = VOLUMES.map(([name, colour]) => ({
    name: t(`auctions.${name}`),
    colour,
    value: (row: Row) => row[`${name}_mw`],
  }));
  return (
    <>
      <PageHeader
        title={t('publication.results.title')}
        lead={t('publication.results.lead')}
        trail={[{ href: '/auctions', label: t('site.nav.auctions') }]}
      />
      <RangeForm
        shown={shown}
        choices={[
          {
            ...{ name: 'direction', label: t('auctions.direction'), value: direction ?? '' },
            options: directions.map((each) => ({ value: each.key, label: directionText(each) })),
          },
          {
            ...{ name: 'horizon', label: t('auctions.horizon'), value: horizon },
            options: HORIZONS.map((value) => ({ value, label: t(`capacity.horizon.${value}`) })),
          },
        ]}
      />
      <SeriesCard
        {...{ shown, rows }}
        lead={rows[0] && `${directionText(rows[0])}, ${t(`capacity.horizon.${horizon}`).toLowerCase()}`}
        filters={direction ? { direction, horizon } : undefined}
        empty={t('publication.results.empty')}
        columns={[
          {
            heading: t('common.period'),
            cell: (row) => (
              <Link href={`/auctions/${row.auction_id}`} className="link inline-block min-h-6 min-w-32">
                {spanText(spanOfRow(row), format)}
              </Link>
            ),
          },
          figure(t('auctions.price'), (row) => row.marginal_eur_mwh, 2),
          ...volumes.map(({ name, value }) => figure(name, value)),
          figure(t('auctions.bidders'), (row) => row.bidders),
          figure(t('auctions.winners'), (row) => row.winners),
        ]}
      >
        <RowsChart
          range={shown.range}
          rows={rows}
          title={t('auctions.price')}
          unit="EUR/MWh"
          lines={[{ name: t('auctions.price'), colour: 'accent', value: (row) => row.marginal_eur_mwh }]}
        />
        <RowsChart
          range={shown.range}
          rows={rows}
          title={t('auctions.allocated')}
          unit="MW"
          places={0}
          lines={volumes}
        />
      </SeriesCard>
    </>
  );
}
