import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { spanText } from '@/components/capacity/wording';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { Aside } from '@/components/ui/table';
import { inc } from '@/lib/engine/rules/articles';
import { COMPONENTS, spanOfRow, type RowOf } from '@/lib/formats/publication/series';
import { describeArticle } from '@/lib/formats/terms';
import { describeRules } from '@/lib/market/rules/describe-rules';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { loadSeries } from '../_series/load-series';
import { RangeForm } from '../_series/range-form';
import { RowsChart } from '../_series/rows-chart';
import { SeriesCard } from '../_series/series-card';
import { IncentiveComponents } from '../rules/incentive-components';

export const generateMetadata = titled('rules.topic.incentive');

type Row = RowOf<'incentive-components'>;

const COLOURS = ['accent', 'short', 'good', 'muted', 'ink', 'bad'] as const;

export default async function IncentivePage(props: RouteProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const shown = await loadSeries('incentive-components', await addressOf('/incentive', props));
  const { components } = await load(describeRules, {});
  const { range, rows } = shown;
  // The act gives Knx5 and Knx6 the values of Knx2 and Knx1, which show through their dashes.
  const lines = COMPONENTS.map((name, index) => ({
    name: `Knx${index + 1}`,
    colour: COLOURS[index]!,
    dashed: index >= 4,
    value: (row: Row) => row[name],
  }));
  return (
    <>
      <PageHeader
        title={t('rules.topic.incentive')}
        lead={t('publication.incentive.lead', { article: describeArticle(inc('2'), language) })}
        actions={<ButtonLink href="/rules#pricing">{t('publication.prices.how')}</ButtonLink>}
      />
      <IncentiveComponents components={components} />
      <RangeForm shown={shown} datesOnly />
      <SeriesCard
        {...{ shown, rows }}
        title={t('publication.incentive.history')}
        lead={format.days(range.first, range.last)}
        empty={t('publication.incentive.empty')}
        columns={[
          {
            heading: t('common.period'),
            cell: (row) => (
              <div className="min-w-40">
                {spanText(spanOfRow(row), format)}
                <Aside>{row.basis ?? t('publication.incentive.enacted')}</Aside>
                {row.absolute === 'yes' && <Aside>{t('parameters.incentive_on_absolute_price')}</Aside>}
              </div>
            ),
          },
          ...lines.map(({ name, value }) => ({
            heading: name,
            numeric: true,
            cell: (row: Row) => (value(row) === null ? '–' : format.exact(value(row)!)),
          })),
        ]}
      >
        <RowsChart
          {...{ range, rows, lines }}
          title={t('publication.incentive.history')}
          unit={t('publication.incentive.unit')}
        />
      </SeriesCard>
    </>
  );
}
