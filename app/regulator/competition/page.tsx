import { loadReport } from '@/app/_insight/load-report';
import { auctionTables } from '@/app/_insight/tables/auctions';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ReportCard } from '@/components/report/report-card';
import { ReportBars, ReportHeader } from '@/components/report/report-header';
import { Figures } from '@/components/ui/facts';
import { getAuctionReview } from '@/lib/market/oversight/auction-review';

export const generateMetadata = titled('insight.nav.competition');

export default async function CompetitionPage(props: RouteProps) {
  const { language, address, data, objection } = await loadReport(
    'auctions',
    '/regulator/competition',
    props,
    getAuctionReview,
  );
  const { t, format } = language;
  const { totals } = data;
  const tables = auctionTables(data, language);
  const share = (value: string | null) => (value === null ? '–' : `${format.number(value, 1)}%`);
  return (
    <>
      <ReportHeader
        title={t('insight.questions.auctions')}
        lead={t('insight.auctions.lead')}
        range={data}
        {...{ address, objection }}
      />
      <Figures
        items={[
          { label: t('insight.auctions.cleared'), value: format.number(totals.auctions) },
          { label: t('insight.auctions.congested'), value: share(totals.congestedPercent) },
          { label: t('insight.auctions.unused'), value: share(totals.unusedPercent) },
          { label: t('income.figure.feesEur'), value: format.money(totals.feesEur) },
        ]}
      />
      <ReportCard table={tables.products} address={address}>
        <ReportBars
          title={t('insight.auctions.priceEur')}
          unit="EUR/MWh"
          series={[{ name: t('insight.auctions.priceEur'), colour: 'accent' }]}
          points={data.products.map(({ direction, horizon, priceEur }) => {
            const label = `${direction} ${t(`capacity.horizon.${horizon}`).toLowerCase()}`;
            return { label, tick: label, values: [priceEur] };
          })}
        />
      </ReportCard>
      <ReportCard table={tables.directions} address={address} />
      <ReportCard table={tables.holders} address={address} />
      <ReportCard table={tables.income} address={address} />
    </>
  );
}
