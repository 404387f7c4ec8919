import { loadReport } from '@/app/_insight/load-report';
import { hourText, ownTables } from '@/app/_insight/tables/own';
import { inWords } from '@/app/_insight/tables/parts';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ReportCard } from '@/components/report/report-card';
import { ReportBars, ReportHeader } from '@/components/report/report-header';
import { hrefOf } from '@/components/ui/address';
import { Figures } from '@/components/ui/facts';
import { Tabs } from '@/components/ui/list-controls';
import { total } from '@/lib/engine/insight/ratios';
import { getOwnInsight } from '@/lib/market/insight/own-insight';

export const generateMetadata = titled('insight.nav.insight');

const VIEWS = ['months', 'hours', 'savings'] as const;

export default async function InsightPage(props: RouteProps) {
  const { language, address, data, objection } = await loadReport('insight', '/portal/insight', props, getOwnInsight);
  const { t, format } = language;
  const { totals, hours, days } = data;
  const tables = ownTables(data, language);
  const view = VIEWS.find((each) => each === address.query.view) ?? 'months';
  const scopes = (['group', 'own'] as const).map((scope) => ({
    href: hrefOf(address, { scope }),
    label: t(`insight.own.scope.${scope}`),
    current: scope === (address.query.scope ?? 'group'),
  }));
  const views = VIEWS.map((each) => ({
    href: hrefOf(address, { view: each }),
    label: t(`insight.own.${each}.title`),
    current: each === view,
  }));
  const volume = total([totals.longMwh, totals.shortMwh], (each) => each);
  return (
    <>
      <ReportHeader
        title={t('insight.nav.insight')}
        lead={t('insight.own.lead')}
        range={data}
        {...{ address, objection }}
      >
        {data.leads && <Tabs label={t('insight.own.scope.label')} items={scopes} />}
      </ReportHeader>
      {data.months.length > 0 && (
        <Figures
          items={[
            { label: t('insight.volume'), value: `${format.number(volume, 1)} MWh` },
            { label: t('insight.againstDayAhead'), value: inWords(totals.costEur, 'cost', language) },
            ...(totals.savingEur === null
              ? []
              : [{ label: t('insight.own.savings.figure'), value: inWords(totals.savingEur, 'saving', language) }]),
          ]}
        />
      )}
      <Tabs label={t('insight.nav.insight')} items={views} />
      {view === 'months' && <ReportCard table={tables.months} address={address} />}
      {view === 'months' && days.length > 0 && (
        <ReportCard table={tables.days} address={address}>
          <ReportBars
            title={tables.days.title}
            unit="EUR"
            series={[{ name: t('insight.own.days.series'), colour: 'short' }]}
            points={days.map(({ day, costEur }) => ({
              label: format.day(day),
              tick: day.endsWith('-01') ? format.month(day.slice(0, 7)) : undefined,
              values: [costEur],
            }))}
          />
        </ReportCard>
      )}
      {view === 'hours' && (
        <ReportCard table={tables.hours} address={address}>
          <ReportBars
            title={tables.hours.title}
            unit="MW"
            places={3}
            series={[{ name: t('insight.own.hours.error'), colour: 'accent' }]}
            points={hours.map(({ hour, errorMw }) => ({ label: hourText(hour), tick: `${hour}`, values: [errorMw] }))}
          />
        </ReportCard>
      )}
      {view === 'savings' && <ReportCard table={tables.savings} address={address} />}
    </>
  );
}
