import { SeriesChart } from '@/components/charts/series-chart';
import { dayAt, timeAt } from '@/lib/engine/time/market-time';
import type { PublishedPrices } from '@/lib/market/prices/get-prices';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** A month's axis is marked in days, and one day's in hours. */
export async function PriceChart({ periods }: { periods: PublishedPrices['periods'] }) {
  const { t, format } = await getLanguage();
  const oneDay = new Set(periods.map(({ start }) => dayAt(start))).size === 1;
  function tickOf(start: number): string | undefined {
    const time = timeAt(start);
    if (oneDay) return time.endsWith(':00') ? time.slice(0, 2) : undefined;
    return time === '00:00' ? String(Number(dayAt(start).slice(8))) : undefined;
  }
  return (
    <SeriesChart
      title={t('site.nav.prices')}
      unit="EUR/MWh"
      shape="steps"
      series={[
        { name: t('statements.prices.short'), colour: 'short' },
        { name: t('statements.prices.long'), colour: 'accent' },
      ]}
      points={periods.map(({ start, minutes, prices }) => ({
        label: `${format.day(dayAt(start))}, ${format.period(start, minutes)}`,
        tick: tickOf(start),
        values: [prices.short.eurPerMwh, prices.long.eurPerMwh],
      }))}
    />
  );
}
