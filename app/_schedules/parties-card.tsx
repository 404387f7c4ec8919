import type { Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Badge, type Tone } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { STANDINGS, type ScheduleBoard } from '@/lib/market/schedules/read-board';
import type { Standing } from '@/lib/market/schedules/standings';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { partyHref, type Board } from './paths';
import { versionColumn } from './version-column';

const TONES: Record<Standing, Tone> = {
  missing: 'bad',
  mismatch: 'warn',
  matched: 'good',
  withLeader: 'neutral',
  suspended: 'neutral',
};

export async function PartiesCard({
  base,
  board: { day, parties },
  address,
}: {
  base: Board;
  board: ScheduleBoard;
  address: Address;
}) {
  const language = await getLanguage();
  const { t, format } = language;
  const options = STANDINGS.map((value) => ({ value, label: t(`schedules.board.standing.${value}`) }));
  return (
    <Card title={t('schedules.board.parties')} flush>
      <ListFilters
        address={address}
        search={t('schedules.board.search')}
        filters={[{ name: 'standing', label: t('common.status'), options }]}
      />
      <Table
        caption={t('schedules.board.parties')}
        rows={parties.items}
        empty={t(address.query.q || address.query.standing ? 'common.noMatch' : 'schedules.board.noParties')}
        columns={[
          {
            heading: t('common.party'),
            cell: ({ code, name }) => (
              <>
                <Link className="link" href={partyHref(base, day, code)}>
                  {code}
                </Link>
                <span className="ml-2 text-muted">{name}</span>
              </>
            ),
          },
          {
            heading: t('common.status'),
            cell: ({ standing, leader }) => (
              <>
                <Badge tone={TONES[standing]}>{t(`schedules.board.standing.${standing}`)}</Badge>
                {leader && <span className="ml-2 text-xs text-muted">{t('schedules.board.leader', { leader })}</span>}
              </>
            ),
          },
          versionColumn(language),
          {
            heading: t('schedules.board.openMwh'),
            numeric: true,
            cell: ({ openMwh }) => (openMwh === '0' ? '–' : format.exact(openMwh, 3)),
          },
        ]}
      />
      <Pager address={address} page={parties} />
    </Card>
  );
}
