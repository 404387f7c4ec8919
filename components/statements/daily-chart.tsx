import { sumLines } from '@/lib/engine/imbalance/sum-lines';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { daysOf } from '@/lib/engine/time/days';
import type { StatementData } from '@/lib/formats/statement/statement-data';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { SeriesChart } from '../charts/series-chart';
import { linesByDay } from './view';

export async function DailyChart({ statement }: { statement: StatementData }) {
  const { t, format } = await getLanguage();
  const days = linesByDay(statement);
  return (
    <SeriesChart
      title={t('statements.byDay')}
      unit="EUR"
      shape="bars"
      series={[
        { name: t('statements.credits'), colour: 'accent' },
        { name: t('statements.debits'), colour: 'short' },
      ]}
      points={daysOf(statement.month).map((day) => {
        const lines = days.get(day);
        const sum = lines && sumLines(lines);
        const values = sum ? [sum.credit, new Decimal(sum.debit).negated().toFixed()] : [null, null];
        return { label: `${format.weekday(day)}, ${format.day(day)}`, tick: String(Number(day.slice(8))), values };
      })}
    />
  );
}
