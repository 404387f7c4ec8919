import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { ibr } from '@/lib/engine/rules/articles';
import { describeArticle } from '@/lib/formats/terms';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { loadSeries } from '../_series/load-series';
import { RangeForm } from '../_series/range-form';
import { SeriesCard } from '../_series/series-card';
import { PriceChart } from './price-chart';
import { priceColumns } from './price-columns';

export const generateMetadata = titled('site.nav.prices');

export default async function PricesPage(props: RouteProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const shown = await loadSeries('imbalance-prices', await addressOf('/prices', props));
  const { range, rows, parts } = shown;
  const { eur_all, rate_on } = rows[0] ?? {};
  const notes = [
    parts.some(({ status }) => status === 'preliminary') && t('publication.prices.preliminary'),
    rows.some(({ state_source }) => state_source === 'derived') && t('publication.prices.derivedNote'),
    parts.length > 1 && t('publication.prices.rates'),
    parts.length === 1 &&
      eur_all &&
      rate_on &&
      t('publication.prices.rate', { rate: format.exact(eur_all), day: format.day(rate_on) }),
  ];
  return (
    <>
      <PageHeader
        title={t('site.nav.prices')}
        lead={t('statements.prices.lead', { article: describeArticle(ibr('11(5)'), language) })}
        actions={<ButtonLink href="/rules#pricing">{t('publication.prices.how')}</ButtonLink>}
      />
      <RangeForm shown={shown} />
      <SeriesCard
        shown={shown}
        rows={rows}
        columns={priceColumns(language, range.first === range.last)}
        empty={t('publication.prices.empty')}
      >
        <PriceChart range={range} rows={rows} />
        <p className="text-xs text-muted">{notes.filter(Boolean).join(' ')}</p>
      </SeriesCard>
    </>
  );
}
