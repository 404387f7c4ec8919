import { SeriesChart } from '@/components/charts/series-chart';
import { sumFees, type Fees } from '@/lib/engine/capacity/fees';
import { addMonths, type Month } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function IncomeChart({ year, months }: { year: number; months: (Fees & { month: Month })[] }) {
  if (months.length === 0) return null;
  const { t, format } = await getLanguage();
  const points = Array.from({ length: 12 }, (_, index) => {
    const month = addMonths(`${year}-01`, index);
    const { operatorEur, neighbourEur } = sumFees(months.filter((each) => each.month === month));
    return {
      label: format.month(month),
      tick: format.monthOfYear(index + 1).slice(0, 3),
      values: [operatorEur, neighbourEur],
    };
  });
  return (
    <div className="p-4">
      <SeriesChart
        title={t('income.report.byMonth')}
        unit="EUR"
        shape="bars"
        points={points}
        series={[
          { name: t('income.figure.operatorEur'), colour: 'accent' },
          { name: t('income.figure.neighbourEur'), colour: 'muted' },
        ]}
      />
    </div>
  );
}
