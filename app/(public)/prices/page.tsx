import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { describeRate } from '@/components/statements/amounts';
import { hrefOf } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { ibr } from '@/lib/engine/rules/articles';
import { daysOf } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { PRICE_FILE_FORMATS } from '@/lib/formats/prices/write-imbalance-prices';
import { getPrices, type PublishedPrices } from '@/lib/market/prices/get-prices';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';
import { PriceChart } from './price-chart';
import { PriceTable } from './price-table';

export const generateMetadata = titled('site.nav.prices');

async function MonthPrices({ published, wantedDay }: { published: PublishedPrices; wantedDay?: string }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { month, revision, revisions, periods, rate, publishedAt } = published;
  const query = { month, revision: revisions > 1 ? String(revision) : undefined };
  const days = daysOf(month);
  const day = days.find((each) => each === wantedDay) ?? days[0]!;
  const ofDay = periods.filter(({ start }) => dayAt(start) === day);
  const to = (changes: Record<string, string>): string => hrefOf({ path: '/prices', query }, changes);
  const { value, note } = describeRate(rate, language);
  return (
    <>
      <Card
        title={format.month(month)}
        lead={t('statements.prices.published', { time: format.instant(publishedAt) })}
        actions={PRICE_FILE_FORMATS.map((each) => (
          <DownloadLink
            key={each}
            small
            href={hrefOf({ path: '/api/v1/public/imbalance-prices', query }, { format: each })}
          >
            {each.toUpperCase()}
          </DownloadLink>
        ))}
      >
        {revisions > 1 && (
          <Tabs
            label={t('statements.prices.revisions')}
            items={Array.from({ length: revisions }, (_, index) => revisions - index).map((each) => ({
              href: to({ revision: String(each) }),
              label: t('settlement.run.revision', { revision: each }),
              current: each === revision,
            }))}
          />
        )}
        <PriceChart periods={periods} />
      </Card>
      <Card
        title={`${format.weekday(day)}, ${format.day(day)}`}
        lead={rate && `${t('statements.rate')}: ${value}. ${note}.`}
        flush
      >
        <div className="space-y-4 border-b border-line p-4">
          <Tabs
            label={t('common.day')}
            items={days.map((each) => ({
              href: to({ day: each }),
              label: String(Number(each.slice(8))),
              current: each === day,
            }))}
          />
          <PriceChart periods={ofDay} />
        </div>
        <PriceTable periods={ofDay} rate={rate} />
      </Card>
    </>
  );
}

export default async function PricesPage(props: RouteProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const { query } = await addressOf('/prices', props);
  const { months, published } = await load(getPrices, query);
  return (
    <>
      <PageHeader
        title={t('site.nav.prices')}
        lead={t('statements.prices.lead', { article: describeArticle(ibr('11(5)'), language) })}
      />
      <Tabs
        label={t('common.month')}
        items={months.map((month) => ({
          href: `/prices?month=${month}`,
          label: format.month(month),
          current: month === published?.month,
        }))}
      />
      {published ? (
        <MonthPrices published={published} wantedDay={query.day} />
      ) : (
        <Card>
          <Empty>{t('statements.prices.empty')}</Empty>
        </Card>
      )}
    </>
  );
}
