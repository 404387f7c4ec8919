import { mwRange } from '@/components/auctions/parts';
import { hrefOf } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Table } from '@/components/ui/table';
import { HORIZONS, type Horizon } from '@/lib/engine/capacity/terms';
import { groupBy } from '@/lib/formats/group-by';
import type { RowOf } from '@/lib/formats/publication/series';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Shown } from '../_series/load-series';
import { Downloads } from '../_series/series-card';

/** Border by border, and the export first. */
export function directionsOf({ rows, areas }: Shown<'atc'>) {
  const home = areas.find((area) => area.home)?.code;
  return [...groupBy(rows, ({ from, to }) => `${from}-${to}`)]
    .map(([key, own]) => {
      const { from, to } = own[0];
      const [border, flow] = from === home ? [to, 'export'] : [from, 'import'];
      return { key, border, flow, name: `${from} → ${to}`, rows: own as RowOf<'atc'>[] };
    })
    .sort((a, b) => a.border.localeCompare(b.border) || a.flow.localeCompare(b.flow));
}

export type Direction = ReturnType<typeof directionsOf>[number];

interface Props {
  shown: Shown<'atc'>;
  directions: Direction[];
  chosen: { key: string; horizon: Horizon };
}

export async function Overview({ shown, directions, chosen }: Props) {
  const { t, format } = await getLanguage();
  function cellOf({ key, name, rows }: Direction, horizon: Horizon) {
    const values = rows.filter((row) => row.horizon === horizon).map((row) => Number(row.atc_mw));
    if (values.length === 0) return <span className="px-1.5 text-muted">–</span>;
    return (
      <Link
        href={`${hrefOf(shown.address, { direction: key, horizon, border: undefined, flow: undefined, page: undefined })}#direction`}
        aria-current={key === chosen.key && horizon === chosen.horizon ? 'true' : undefined}
        className="inline-block min-w-7 rounded px-1.5 py-0.5 text-accent underline decoration-accent/30 underline-offset-4 aria-[current]:bg-accent aria-[current]:text-white aria-[current]:no-underline"
      >
        <span className="sr-only">{`${name}, ${t(`capacity.horizon.${horizon}`)}: `}</span>
        {mwRange(values, format)}
      </Link>
    );
  }
  return (
    <Card
      flush
      title={t('capacity.atc.overview')}
      lead={t('publication.capacity.overviewLead')}
      actions={<Downloads shown={shown} />}
    >
      <Table
        caption={t('capacity.atc.overview')}
        rows={directions}
        columns={[
          {
            heading: t('capacity.direction'),
            cell: ({ name }) => <span className="font-medium whitespace-nowrap">{name}</span>,
          },
          ...HORIZONS.map((horizon) => ({
            heading: t(`capacity.horizon.${horizon}`),
            numeric: true,
            cell: (direction: Direction) => cellOf(direction, horizon),
          })),
        ]}
      />
    </Card>
  );
}
