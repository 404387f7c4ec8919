import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Empty } from '@/components/ui/status';
import type { Month } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { EditionLine } from '../_series/editions';
import { loadSeries } from '../_series/load-series';
import { PriceChart } from '../prices/price-chart';

/** The last day that has prices. They follow delivery, so it is yesterday at best. */
export async function LatestPrices({ month }: { month: Month | null }) {
  const { t, format } = await getLanguage();
  const shown = month ? await loadSeries('imbalance-prices', { path: '/prices', query: { month } }) : null;
  const day = shown?.rows.at(-1)?.market_time.slice(0, 10);
  return (
    <Card
      title={t('publication.today.prices')}
      lead={day && `${format.weekday(day)}, ${format.day(day)}`}
      actions={
        <>
          {day && (
            <ButtonLink small href={`/prices?day=${day}`}>
              {t('publication.today.table')}
            </ButtonLink>
          )}
          <ButtonLink small href="/prices">
            {t('publication.today.settled')}
          </ButtonLink>
        </>
      }
    >
      {shown && day ? (
        <>
          <PriceChart
            range={{ first: day, last: day }}
            rows={shown.rows.filter((row) => row.market_time.startsWith(day))}
          />
          <p className="text-muted">
            <EditionLine edition={shown.parts[0]!} />
          </p>
        </>
      ) : (
        <Empty>{t('statements.prices.empty')}</Empty>
      )}
    </Card>
  );
}
