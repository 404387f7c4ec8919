import { YearTabs } from '@/app/_income/columns';
import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Table, type Column } from '@/components/ui/table';
import type { Outcomes } from '@/lib/engine/billing/neutrality';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { ibr } from '@/lib/engine/rules/articles';
import { OUTCOME_FIGURES, remarksOnYear } from '@/lib/formats/invoices/neutrality-pdf';
import { outcomeKey } from '@/lib/formats/invoices/wording';
import { describeArticle } from '@/lib/formats/terms';
import { getNeutrality } from '@/lib/market/ledger/neutrality';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { LedgerTabs, type LedgerArea } from './frame';

export const neutralityPage = (area: LedgerArea) =>
  async function NeutralityPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/ledger/neutrality`, props)]);
    const { t, format } = language;
    const report = await load(getNeutrality, address.query);
    const { year, totals } = report;
    const remarks = remarksOnYear(report, language);
    const figures = OUTCOME_FIGURES.map(([what, unit]): Column<Outcomes> => ({
      heading: `${t(`billing.neutrality.${what}`)}, ${unit.toUpperCase()}`,
      numeric: true,
      cell: (row) => format.number(row[unit][what], 2),
      total: format.number(totals[unit][what], 2),
    }));
    return (
      <>
        <PageHeader
          title={t('billing.neutrality.name', { year: String(year) })}
          lead={t('billing.neutrality.lead', { article: describeArticle(ibr('9(5), 15'), language) })}
          badge={!report.complete && <Badge tone="warn">{t('billing.neutrality.incomplete')}</Badge>}
          actions={<DownloadLink href={`/files/ledger/neutrality?year=${year}`}>PDF</DownloadLink>}
        />
        <LedgerTabs area={area} address={address} language={language}>
          <YearTabs path={address.path} year={year} years={report.years} />
        </LedgerTabs>
        <Figures
          items={[
            { label: t('billing.neutrality.receipts'), value: format.money(totals.all.receipts, 'ALL') },
            { label: t('billing.neutrality.payments'), value: format.money(totals.all.payments, 'ALL') },
            {
              label: t(`billing.neutrality.${outcomeKey(totals.all.result)}`),
              value: format.money(unsigned(totals.all.result), 'ALL'),
              note: t('billing.neutrality.tariff', { year: String(year + 1) }),
            },
          ]}
        />
        {remarks.length > 0 && <Notice>{remarks.join(' ')}</Notice>}
        <Card flush title={t('billing.neutrality.byMonth')} lead={t('billing.neutrality.method')}>
          <Table
            caption={t('billing.neutrality.byMonth')}
            rows={report.rows}
            empty={t('billing.neutrality.empty')}
            columns={[
              { heading: t('common.month'), cell: ({ month }) => format.month(month), total: t('common.total') },
              {
                heading: t('billing.document.source'),
                cell: ({ month, source, label }) => (
                  <Link href={`${area}/invoices?month=${month}&source=${source}`}>{t(label)}</Link>
                ),
              },
              ...figures,
            ]}
          />
        </Card>
      </>
    );
  };
