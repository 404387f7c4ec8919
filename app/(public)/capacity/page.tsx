import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { spanText } from '@/components/capacity/wording';
import { PageHeader } from '@/components/ui/page-header';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { monthOf } from '@/lib/engine/time/days';
import { spanOfRow, type RowOf } from '@/lib/formats/publication/series';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { loadSeries } from '../_series/load-series';
import { RangeForm } from '../_series/range-form';
import { RowsChart } from '../_series/rows-chart';
import { SeriesCard } from '../_series/series-card';
import { directionsOf, Overview } from './overview';
import { Workings } from './workings';

export const generateMetadata = titled('site.nav.capacity');

const MEASURES = [
  ['ntc', 'muted'],
  ['allocated', 'short'],
  ['atc', 'accent'],
] as const;

export default async function PublicCapacityPage(props: RouteProps) {
  const { t, format } = await getLanguage();
  const shown = await loadSeries('atc', await addressOf('/capacity', props));
  const { range, address } = shown;
  const { border, flow = 'export', version, as_of, ...wanted } = address.query;
  const directions = directionsOf(shown);
  const direction =
    directions.find((each) => each.key === wanted.direction) ??
    directions.find((each) => each.border === border && each.flow === flow) ??
    directions[0];
  const offered = HORIZONS.filter((each) => direction?.rows.some((row) => row.horizon === each));
  const horizon = offered.find((each) => each === (wanted.horizon ?? 'daily')) ?? offered[0] ?? 'daily';
  const rows = direction?.rows.filter((row) => row.horizon === horizon) ?? [];
  const title = direction && `${direction.name}, ${t(`capacity.horizon.${horizon}`).toLowerCase()}`;
  const lines = MEASURES.map(([measure, colour]) => ({
    name: t(`capacity.atc.${measure}`),
    colour,
    value: (row: RowOf<'atc'>) => row[`${measure}_mw`],
  }));
  return (
    <>
      <PageHeader title={t('site.nav.capacity')} lead={t('capacity.atc.lead')} />
      <RangeForm shown={shown} />
      {direction && <Overview shown={shown} directions={directions} chosen={{ key: direction.key, horizon }} />}
      <div id="direction" className="scroll-mt-4">
        <SeriesCard
          {...{ shown, rows, title }}
          lead={title && format.days(range.first, range.last)}
          filters={direction && { direction: direction.key, horizon }}
          empty={t('publication.capacity.empty')}
          columns={[
            { heading: t('common.period'), cell: (row) => spanText(spanOfRow(row), format) },
            ...lines.map(({ name, value }) => ({
              heading: `${name}, MW`,
              numeric: true,
              cell: (row: RowOf<'atc'>) => format.number(value(row)),
            })),
          ]}
        >
          <RowsChart {...{ range, rows, lines }} title={title ?? ''} unit="MW" places={0} />
        </SeriesCard>
      </div>
      {direction && !version && !as_of && monthOf(range.first) === monthOf(range.last) && (
        <Workings {...{ range, direction, horizon }} />
      )}
    </>
  );
}
