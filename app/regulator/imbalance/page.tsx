import { loadReport } from '@/app/_insight/load-report';
import { imbalanceTables } from '@/app/_insight/tables/imbalance';
import { inWords, monthPoint } from '@/app/_insight/tables/parts';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ReportCard } from '@/components/report/report-card';
import { ReportBars, ReportHeader } from '@/components/report/report-header';
import { hrefOf } from '@/components/ui/address';
import { Figures } from '@/components/ui/facts';
import { difference } from '@/lib/engine/insight/ratios';
import { getImbalanceReview } from '@/lib/market/oversight/imbalance-review';

export const generateMetadata = titled('insight.nav.imbalance');

export default async function ImbalancePage(props: RouteProps) {
  const { language, address, data, objection } = await loadReport(
    'imbalance',
    '/regulator/imbalance',
    props,
    getImbalanceReview,
  );
  const { t, format } = language;
  const { party, totals, parties, months } = data;
  const tables = imbalanceTables(data, language);
  const question = t('insight.questions.imbalance');
  return (
    <>
      <ReportHeader
        title={party?.name ?? question}
        lead={t('insight.imbalance.lead')}
        trail={party ? [{ href: hrefOf(address, { party: undefined }), label: question }] : undefined}
        range={data}
        {...{ address, objection }}
      />
      <Figures
        items={[
          { label: t('insight.volume'), value: `${format.number(totals.volumeMwh, 1)} MWh` },
          { label: t('insight.againstDayAhead'), value: inWords(totals.costEur, 'cost', language) },
          {
            label: t('insight.imbalance.leaners'),
            value: format.number(parties.filter(({ leaning }) => leaning).length),
          },
        ]}
      />
      <ReportCard table={tables.parties} address={address}>
        <ReportBars
          title={tables.parties.title}
          unit="MWh"
          series={[
            { name: t('common.side.long'), colour: 'accent' },
            { name: t('common.side.short'), colour: 'short' },
          ]}
          points={(party
            ? months.map((each) => ({ ...each, ...monthPoint(each.month, language) }))
            : parties.map((each) => ({ ...each, label: each.party.name, tick: each.party.code }))
          ).map(({ label, tick, longMwh, shortMwh }) => ({ label, tick, values: [longMwh, difference(0, shortMwh)] }))}
        />
      </ReportCard>
      <ReportCard table={party ? tables.lines : tables.months} address={address} />
      <ReportCard table={tables.conduct} address={address} />
    </>
  );
}
