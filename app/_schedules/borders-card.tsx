import { NeighbourImport } from '@/app/_documents/neighbour-import';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import type { ScheduleBoard } from '@/lib/market/schedules/read-board';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { borderHref, type Board } from './paths';
import { versionColumn } from './version-column';

export async function BordersCard({
  base,
  board: { day, borders, totals, delivered },
}: {
  base: Board;
  board: ScheduleBoard;
}) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Card
      title={t('schedules.board.borders')}
      actions={borders.length > 0 && !delivered && <NeighbourImport day={day} />}
      flush
    >
      <Table
        caption={t('schedules.board.borders')}
        rows={borders}
        empty={t('schedules.board.noBorders')}
        columns={[
          {
            heading: t('schedules.board.border'),
            cell: ({ code, name }) => (
              <>
                <Link className="link" href={borderHref(base, day, code)}>
                  {code}
                </Link>
                <span className="ml-2 text-muted">{name}</span>
              </>
            ),
          },
          {
            heading: t('common.status'),
            cell({ inForce, mismatches }) {
              if (!inForce)
                return <Badge tone={mismatches > 0 ? 'bad' : 'neutral'}>{t('schedules.board.nothingSent')}</Badge>;
              const standing = mismatches > 0 ? 'mismatch' : 'matched';
              return <Badge tone={mismatches > 0 ? 'warn' : 'good'}>{t(`schedules.board.standing.${standing}`)}</Badge>;
            },
          },
          versionColumn(language),
          {
            heading: t('schedules.board.netMwh'),
            numeric: true,
            cell({ code }) {
              const mwh = totals.borders.find((each) => each.code === code)?.mwh ?? '0';
              const flow = t(mwh.startsWith('-') ? 'schedules.kind.import' : 'schedules.kind.export');
              return mwh === '0' ? '–' : `${flow} ${format.exact(mwh.replace('-', ''), 3)}`;
            },
          },
        ]}
      />
    </Card>
  );
}
