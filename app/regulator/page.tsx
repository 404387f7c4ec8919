import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { ComingDeadlines } from '@/components/settlement/deadlines';
import { MarketTotals } from '@/components/settlement/market-totals';
import { Card, Split } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listPublications } from '@/lib/market/oversight/list-publications';
import { listDeadlines } from '@/lib/market/settlement/list-deadlines';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Answers } from './answers';

export const generateMetadata = titled('site.nav.oversight');

export default async function RegulatorHome() {
  const { t, format } = await getLanguage();
  const publications = await load(listPublications, {});
  const deadlines = await load(listDeadlines, {});
  const [latest] = publications;
  const overdue = deadlines.months.filter(
    ({ month, calendar }) => latest && month > latest.month && calendar.report < deadlines.today,
  );
  return (
    <>
      <PageHeader title={t('site.nav.oversight')} lead={t('settlement.home.regulatorLead')} />
      {overdue.map(({ month, calendar }) => (
        <Notice key={month} tone="warn" title={t('settlement.home.unpublished', { month: format.month(month) })}>
          {t('settlement.home.overdue', { day: format.day(calendar.report) })}
        </Notice>
      ))}
      <Answers />
      {latest && (
        <section className="space-y-2">
          <h2 className="font-semibold first-letter:uppercase">{format.month(latest.month)}</h2>
          <MarketTotals totals={latest.totals} />
        </section>
      )}
      <Split>
        <Card title={t('settlement.home.publishedMonths')} flush>
          <Table
            caption={t('settlement.home.publishedMonths')}
            rows={publications}
            empty={t('settlement.home.nonePublished')}
            columns={[
              {
                heading: t('common.month'),
                cell: ({ month, revision }) => (
                  <>
                    <Link href={`/regulator/statements?month=${month}&kind=account`}>{format.month(month)}</Link>
                    {revision > 1 && <Aside>{t('settlement.run.revision', { revision })}</Aside>}
                  </>
                ),
              },
              {
                heading: t('settlement.home.firstPublished'),
                cell: ({ publishedOn, due, late }) => (
                  <>
                    {format.day(publishedOn)}{' '}
                    <Badge tone={late ? 'bad' : 'good'}>
                      {t(late ? 'settlement.home.late' : 'settlement.home.onTime')}
                    </Badge>
                    <Aside>{`${t('settlement.months.due')}: ${format.day(due)}`}</Aside>
                  </>
                ),
              },
              {
                heading: `${t('settlement.run.partiesPay')}, EUR`,
                numeric: true,
                cell: ({ totals }) => format.number(totals.debit, 2),
              },
              {
                heading: `${t('settlement.run.partiesReceive')}, EUR`,
                numeric: true,
                cell: ({ totals }) => format.number(totals.credit, 2),
              },
            ]}
          />
        </Card>
        <ComingDeadlines {...deadlines} />
      </Split>
    </>
  );
}
