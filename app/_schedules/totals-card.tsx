import { SeriesChart } from '@/components/charts/series-chart';
import type { GridColumn } from '@/components/grid/model';
import { PeriodGrid } from '@/components/grid/period-grid';
import { periodLabels } from '@/components/nominate/periods';
import { Card } from '@/components/ui/card';
import { periodStarts, timeAt } from '@/lib/engine/time/market-time';
import type { ScheduleBoard } from '@/lib/market/schedules/read-board';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function TotalsCard({ board: { day, totals, counts } }: { board: ScheduleBoard }) {
  if (counts.nominated === 0) return null;
  const { t, format } = await getLanguage();
  const { minutes, generation, consumption, netExport, balance, borders } = totals;
  const labels = periodLabels(day, minutes, format);
  const column = (key: string, heading: string, { mw, mwh }: typeof balance, note?: string): GridColumn => ({
    key,
    heading,
    note,
    cells: mw,
    total: mwh,
    signed: true,
  });
  const drawn = [
    { name: t('schedules.kind.generation'), colour: 'accent', mw: generation.mw },
    { name: t('schedules.kind.consumption'), colour: 'short', mw: consumption.mw },
    { name: t('schedules.board.netExport'), colour: 'muted', mw: netExport.mw },
  ] as const;

  return (
    <Card title={t('schedules.board.totals')}>
      <SeriesChart
        title={t('schedules.board.totals')}
        unit="MW"
        shape="steps"
        places={3}
        series={drawn.map(({ name, colour }) => ({ name, colour }))}
        points={periodStarts(day, minutes).map((start, index) => ({
          label: labels[index]!,
          tick: (index * minutes) % 180 === 0 ? timeAt(start) : undefined,
          values: drawn.map(({ mw }) => mw[index]!),
        }))}
      />
      <PeriodGrid
        caption={t('schedules.board.totals')}
        rowHeading={t('nominate.editor.rowHeading')}
        totalHeading={t('nominate.editor.totalHeading')}
        rows={labels.map((label) => ({ label }))}
        columns={[
          column('generation', t('schedules.kind.generation'), generation),
          column('consumption', t('schedules.kind.consumption'), consumption),
          ...borders.map((border) =>
            column(`border:${border.code}`, border.code, border, t('schedules.board.exportLessImport')),
          ),
          column('netExport', t('schedules.board.netExport'), netExport, t('schedules.board.exportLessImport')),
          column('balance', t('nominate.editor.balance'), balance, t('nominate.editor.balanceNote')),
        ]}
      />
    </Card>
  );
}
