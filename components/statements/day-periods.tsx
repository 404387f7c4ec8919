import type { ImbalanceLine } from '@/lib/engine/imbalance/lines';
import { sumLines } from '@/lib/engine/imbalance/sum-lines';
import { priceInAll } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { timeAt } from '@/lib/engine/time/market-time';
import { marksOf } from '@/lib/formats/statement/statement-facts';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { SeriesChart } from '../charts/series-chart';
import { Card } from '../ui/card';
import { Link } from '../ui/link';
import { Badge } from '../ui/status';
import { Table } from '../ui/table';
import { NetAmount, showMwh } from './amounts';
import { periodPath, type StatementProps } from './view';

interface Props extends StatementProps {
  lines: ImbalanceLine[];
  /** In a form: a box to tick for each period. */
  picks?: boolean;
}

export async function DayPeriods({ statement, path, own, lines, picks = false }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const { rate } = statement;
  const sum = sumLines(lines);
  const energy = (heading: string, wh: (line: ImbalanceLine) => bigint) => ({
    heading,
    numeric: true,
    cell: (line: ImbalanceLine) => showMwh(wh(line), language),
    total: showMwh(
      lines.reduce((total, line) => total + wh(line), 0n),
      language,
    ),
  });
  return (
    <Card flush>
      <div className="border-b border-line p-4">
        <SeriesChart
          title={t('statements.imbalanceMwh')}
          unit={t('statements.imbalanceMwh')}
          shape="bars"
          places={3}
          series={[
            { name: t('common.side.long'), colour: 'accent' },
            { name: t('common.side.short'), colour: 'short' },
          ]}
          points={lines.map(({ period: { start, minutes }, imbalanceWh }) => ({
            label: format.period(start, minutes),
            tick: timeAt(start).endsWith(':00') ? timeAt(start).slice(0, 2) : undefined,
            values: imbalanceWh < 0n ? [null, mwhText(imbalanceWh)] : [mwhText(imbalanceWh), null],
          }))}
        />
      </div>
      <Table
        caption={t('statements.periods')}
        rows={lines}
        columns={[
          {
            heading: t('common.period'),
            total: t('common.total'),
            cell: (line) => (
              <span id={`period-${line.index}`} className="flex scroll-mt-20 flex-wrap gap-1.5 tabular-nums">
                <Link href={periodPath(path, line.index)} className="link whitespace-nowrap">
                  {format.period(line.period.start, line.period.minutes)}
                </Link>
                {marksOf(statement, line).map((mark) => (
                  <Badge key={mark} tone="warn">
                    {t(`statements.mark.${mark}`)}
                  </Badge>
                ))}
              </span>
            ),
          },
          energy(t('statements.meteredMwh'), ({ energies }) => energies.injection - energies.withdrawal),
          energy(
            t('statements.plannedMwh'),
            ({ energies, imbalanceWh }) => energies.injection - energies.withdrawal - imbalanceWh,
          ),
          energy(t('statements.imbalanceMwh'), ({ imbalanceWh }) => imbalanceWh),
          { heading: t('statements.system'), cell: ({ prices }) => t(`common.state.${prices.state}`) },
          { heading: t('statements.factor'), numeric: true, cell: ({ price }) => format.exact(price.factor) },
          { heading: t('statements.priceEur'), numeric: true, cell: ({ price }) => format.exact(price.eurPerMwh, 4) },
          rate !== null && {
            heading: t('statements.priceAll'),
            numeric: true,
            cell: ({ price }) => format.number(priceInAll(price.eurPerMwh, rate.eurAll), 2),
          },
          {
            heading: t('statements.amountEur'),
            numeric: true,
            cell: ({ amountEur }) => <NetAmount net={amountEur} own={own} />,
            total: <NetAmount net={sum.net} own={own} />,
          },
          picks && {
            heading: t('disputes.form.tick'),
            numeric: true,
            cell: ({ index, period: { start, minutes } }) => (
              <input
                type="checkbox"
                name="p"
                value={index}
                aria-label={`${t('disputes.form.tick')} ${format.period(start, minutes)}`}
                className="size-4 align-middle accent-accent"
              />
            ),
          },
        ]}
      />
    </Card>
  );
}
