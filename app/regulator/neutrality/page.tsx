import { neutralityTables, tariffAnswer } from '@/app/_insight/tables/neutrality';
import { inWords, monthPoint } from '@/app/_insight/tables/parts';
import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ReportCard } from '@/components/report/report-card';
import { ReportBars, ReportHeader } from '@/components/report/report-header';
import { DownloadLink } from '@/components/ui/button';
import { Figures } from '@/components/ui/facts';
import { Tabs } from '@/components/ui/list-controls';
import { Notice } from '@/components/ui/status';
import { difference } from '@/lib/engine/insight/ratios';
import { ibr } from '@/lib/engine/rules/articles';
import { describeArticle } from '@/lib/formats/terms';
import { getNeutralityReview } from '@/lib/market/oversight/neutrality-review';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('insight.nav.neutrality');

export default async function NeutralityPage(props: RouteProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const { path, query } = await addressOf('/regulator/neutrality', props);
  const review = await load(getNeutralityReview, query);
  const { year, totals, uninvoiced } = review;
  const address = { report: 'neutrality', path, query: { ...query, year: String(year) } };
  const tables = neutralityTables(review, language);
  const years = review.years.map((each) => ({
    href: `${path}?year=${each}`,
    label: String(each),
    current: each === year,
  }));
  return (
    <>
      <ReportHeader
        title={t('insight.questions.neutrality')}
        lead={t('insight.neutrality.lead', { article: describeArticle(ibr('15'), language) })}
        address={address}
      >
        <Tabs label={t('income.year')} items={years} />
      </ReportHeader>
      <Notice
        action={
          <DownloadLink href={`/files/ledger/neutrality?year=${year}`}>{t('insight.neutrality.pdf')}</DownloadLink>
        }
      >
        {tariffAnswer(review, language)}
      </Notice>
      {uninvoiced.length > 0 && (
        <Notice tone="warn">
          {t('insight.neutrality.uninvoiced', { months: uninvoiced.map(format.month).join(', ') })}
        </Notice>
      )}
      <Figures
        items={[
          { label: t('insight.neutrality.receipts'), value: format.money(totals.all.receipts, 'ALL') },
          { label: t('insight.neutrality.payments'), value: format.money(totals.all.payments, 'ALL') },
          {
            label: t('insight.neutrality.forTariff', { next: String(year + 1) }),
            value: inWords(totals.all.result, 'result', language, 'ALL'),
            note: inWords(totals.eur.result, 'result', language),
          },
        ]}
      />
      <ReportCard table={tables.months} address={address}>
        <ReportBars
          title={tables.months.title}
          unit="ALL"
          series={[
            { name: t('insight.neutrality.receipts'), colour: 'accent' },
            { name: t('insight.neutrality.payments'), colour: 'short' },
          ]}
          points={review.months.map(({ month, all }) => ({
            ...monthPoint(month, language),
            values: [all.receipts, difference(0, all.payments)],
          }))}
        />
      </ReportCard>
      {review.rows.length > 0 && <ReportCard table={tables.rows} address={address} />}
      {review.unpaid.length > 0 && <ReportCard table={tables.unpaid} address={address} />}
      <ReportCard table={tables.years} address={address} />
    </>
  );
}
