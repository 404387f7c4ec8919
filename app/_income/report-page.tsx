import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { FEE_FIGURES, sumFees } from '@/lib/engine/capacity/fees';
import { cap } from '@/lib/engine/rules/articles';
import { getIncomeReport } from '@/lib/market/income/get-income';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';
import { feeColumns, INCOME_FIGURES, YearTabs } from './columns';
import { IncomeChart } from './income-chart';
import { UsesCard } from './uses';

export const reportPage = (path: string) =>
  async function IncomeReportPage(props: RouteProps) {
    const [language, { query }] = await Promise.all([getLanguage(), addressOf(path, props)]);
    const { t, format } = language;
    const report = await load(getIncomeReport, query);
    const { year, months, totals } = report;
    const held = months.map((each) => each.month);
    const month = [query.month, report.thisMonth].find((each) => each && held.includes(each)) ?? held.at(-1);
    const lines = report.lines.filter((line) => line.month === month);
    const byParty = month && t('income.report.byParty', { month: format.month(month) });
    return (
      <>
        <PageHeader
          title={t('income.report.title', { year: String(year) })}
          lead={t('income.report.lead', { article: describeArticle(cap('3'), language) })}
          actions={
            <>
              <YearTabs path={path} {...report} />
              <DownloadLink href={`/files/income/pdf?year=${year}`}>PDF</DownloadLink>
              <DownloadLink href={`/files/income/csv?year=${year}`}>CSV</DownloadLink>
            </>
          }
        />
        <Figures
          items={[
            { label: t('income.report.opening'), value: format.money(report.openingEur) },
            { label: t('income.figure.operatorEur'), value: format.money(totals.operatorEur) },
            { label: t('income.report.used'), value: format.money(report.usedEur) },
            { label: t('income.report.closing'), value: format.money(report.closingEur) },
          ]}
        />
        <Card flush title={t('income.report.byMonth')}>
          <IncomeChart year={year} months={months} />
          <Table
            caption={t('income.report.byMonth')}
            rows={months}
            empty={t('income.report.empty')}
            columns={[
              {
                heading: t('common.month'),
                cell: (row) => (
                  <Link href={`${path}?year=${year}&month=${row.month}#parties`}>{format.month(row.month)}</Link>
                ),
                total: t('common.total'),
              },
              { heading: t('income.border'), cell: ({ border }) => border },
              ...feeColumns(INCOME_FIGURES, totals, language),
            ]}
          />
        </Card>
        {byParty && (
          <div id="parties">
            <Card flush title={byParty}>
              <Table
                caption={byParty}
                rows={lines}
                columns={[
                  {
                    heading: t('common.party'),
                    cell: ({ partyId, party, partyName }) => (
                      <>
                        <Link href={`${path}/${partyId}?month=${month}`}>{party}</Link>
                        <Aside>{partyName}</Aside>
                      </>
                    ),
                    total: t('common.total'),
                  },
                  { heading: t('income.border'), cell: ({ border }) => border },
                  ...feeColumns(FEE_FIGURES, sumFees(lines), language),
                ]}
              />
            </Card>
          </div>
        )}
        <UsesCard report={report} />
      </>
    );
  };
