import { loadReport } from '@/app/_insight/load-report';
import { deadlineTables } from '@/app/_insight/tables/deadlines';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ReportCard } from '@/components/report/report-card';
import { ReportHeader } from '@/components/report/report-header';
import { hrefOf } from '@/components/ui/address';
import { Figures } from '@/components/ui/facts';
import { Tabs } from '@/components/ui/list-controls';
import { getDeadlineReview } from '@/lib/market/oversight/deadline-review';

export const generateMetadata = titled('insight.nav.deadlines');

export default async function DeadlinesPage(props: RouteProps) {
  const { language, address, data, objection } = await loadReport(
    'deadlines',
    '/regulator/deadlines',
    props,
    getDeadlineReview,
  );
  const { t, format } = language;
  const tables = deadlineTables(data, language);
  const view = address.query.view === 'interventions' ? 'interventions' : 'duties';
  const views = (['duties', 'interventions'] as const).map((each) => ({
    href: hrefOf(address, { view: each }),
    label: tables[each].title,
    current: each === view,
  }));
  return (
    <>
      <ReportHeader
        title={t('insight.questions.deadlines')}
        lead={t('insight.deadlines.lead')}
        range={data}
        {...{ address, objection }}
      />
      <Figures
        items={[
          ...(['onTime', 'late', 'overdue'] as const).map((timing) => ({
            label: t(`insight.deadlines.timing.${timing}`),
            value: format.number(data.totals[timing]),
          })),
          { label: tables.interventions.title, value: format.number(data.interventions.length) },
        ]}
      />
      <Tabs label={t('insight.nav.deadlines')} items={views} />
      {view === 'duties' && <ReportCard table={tables.kinds} address={address} />}
      <ReportCard table={tables[view]} address={address} />
    </>
  );
}
