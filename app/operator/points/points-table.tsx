import { namedColumns, PartyLink, stretchColumns } from '@/components/registers/columns';
import type { Address } from '@/components/ui/address';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/list-controls';
import { Table, type Column } from '@/components/ui/table';
import type { Day } from '@/lib/engine/time/days';
import type { Assignment } from '@/lib/market/registers/plans/plan-points';
import type { listPoints } from '@/lib/market/registers/read-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';

export function assignmentColumns(today: Day, language: Language): Column<Assignment>[] {
  const { t, format } = language;
  return [
    { heading: t('common.party'), cell: (assignment) => <PartyLink of={assignment} /> },
    {
      heading: t('registers.points.profile'),
      cell: ({ profile, profileId }) =>
        profile ? <Link href={`/operator/profiles/${profileId}`}>{profile}</Link> : '–',
    },
    {
      heading: t('registers.points.power'),
      numeric: true,
      cell: ({ profileMw }) => (profileMw ? format.exact(profileMw, 0) : '–'),
    },
    ...stretchColumns(today, language),
  ];
}

interface Props {
  points: Awaited<ReturnType<typeof listPoints>>;
  address: Address;
  empty: string;
  /** On a party's page there is less room, and no need to name the party. */
  ofOneParty?: boolean;
}

export async function PointsTable({ points, address, empty, ofOneParty }: Props) {
  const language = await getLanguage();
  const { t } = language;
  type Point = (typeof points.items)[number];
  const columns = ofOneParty ? stretchColumns(points.today, language) : assignmentColumns(points.today, language);
  return (
    <>
      <Table<Point>
        caption={t('site.nav.points')}
        address={address}
        rows={points.items}
        empty={empty}
        columns={[
          ...namedColumns('/operator/points', language),
          {
            heading: t('registers.points.direction'),
            cell: ({ direction }) => t(`registers.points.directions.${direction}`),
          },
          ...columns.map((column) => ({
            ...column,
            cell: ({ assignment }: Point) => (assignment ? column.cell(assignment) : '–'),
          })),
        ]}
      />
      <Pager address={address} page={points} />
    </>
  );
}
