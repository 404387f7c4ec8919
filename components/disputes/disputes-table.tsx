import { isUpheld } from '@/lib/market/disputes/dispute';
import type { DisputeRow } from '@/lib/market/disputes/read-disputes';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Difference } from '../corrections/difference';
import type { Address } from '../ui/address';
import { Link } from '../ui/link';
import { Badge, type Tone } from '../ui/status';
import { Aside, Table } from '../ui/table';

const TONES: Record<DisputeRow['status'], Tone> = {
  open: 'info',
  upheld: 'good',
  partlyUpheld: 'good',
  rejected: 'bad',
  withdrawn: 'neutral',
};

export async function DisputeBadge({ status }: Pick<DisputeRow, 'status'>) {
  return <Badge tone={TONES[status]}>{(await getLanguage()).t(`disputes.status.${status}`)}</Badge>;
}

interface Props {
  area: string;
  rows: DisputeRow[];
  empty?: string;
  address?: Address;
}

export async function DisputesTable({ area, rows, empty, address }: Props) {
  const { t, format } = await getLanguage();
  const own = area === '/portal';
  function noteOf({ status, waitsFor, correctedIn, revision }: DisputeRow) {
    if (waitsFor) return t(`disputes.waitsFor.${waitsFor}`);
    if (correctedIn === revision) return t('disputes.unchanged');
    if (correctedIn) return t('disputes.correctedIn', { revision: String(correctedIn) });
    return isUpheld(status) && t('disputes.status.toCorrect');
  }
  return (
    <Table
      caption={t('disputes.nav.disputes')}
      address={address}
      rows={rows}
      empty={empty}
      columns={[
        {
          heading: t('disputes.one'),
          sort: 'number',
          cell: ({ id, number, openedAt }) => (
            <>
              <Link href={`${area}/disputes/${id}`}>{t('disputes.title', { number: String(number) })}</Link>
              <Aside>{format.instant(openedAt)}</Aside>
            </>
          ),
        },
        !own && { heading: t('common.party'), sort: 'party', cell: ({ party }) => party.name },
        {
          heading: t('common.month'),
          sort: 'month',
          cell: ({ month, revision }) => (
            <>
              {format.month(month)}
              <Aside>{t('settlement.run.revision', { revision })}</Aside>
            </>
          ),
        },
        {
          heading: t('common.status'),
          cell: (row) => (
            <>
              <DisputeBadge status={row.status} />
              <Aside>{noteOf(row)}</Aside>
            </>
          ),
        },
        {
          heading: t('disputes.claimedEur'),
          sort: 'effect',
          numeric: true,
          cell: ({ effectEur }) => <Difference eur={effectEur} own={own} />,
        },
      ]}
    />
  );
}
