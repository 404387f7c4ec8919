import { feeColumns, INCOME_FIGURES, YearTabs } from '@/app/_income/columns';
import { IncomeChart } from '@/app/_income/income-chart';
import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { cap } from '@/lib/engine/rules/articles';
import { getBorderIncome } from '@/lib/market/income/get-income';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';

export const generateMetadata = titled('site.nav.income');

export default async function BorderIncomePage(props: RouteProps) {
  const [language, { path, query }] = await Promise.all([getLanguage(), addressOf('/neighbour/income', props)]);
  const { t, format } = language;
  const { year, years, months, totals } = await load(getBorderIncome, query);
  return (
    <>
      <PageHeader
        title={t('income.report.title', { year: String(year) })}
        lead={t('income.report.neighbourLead', { article: describeArticle(cap('8'), language) })}
        actions={<YearTabs path={path} year={year} years={years} />}
      />
      <Card flush>
        <IncomeChart year={year} months={months} />
        <Table
          caption={t('income.report.byMonth')}
          rows={months}
          empty={t('income.report.empty')}
          columns={[
            { heading: t('common.month'), cell: ({ month }) => format.month(month), total: t('common.total') },
            ...feeColumns(INCOME_FIGURES, totals, language),
          ]}
        />
      </Card>
    </>
  );
}
