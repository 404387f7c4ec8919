import type { Address } from '@/components/ui/address';
import { Link } from '@/components/ui/link';
import { Badge, type Tone } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import type { DocumentSummary } from '@/lib/market/documents/read-documents';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const TONES: Record<DocumentSummary['state'], Tone> = { accepted: 'good', refused: 'bad', sent: 'neutral' };

export async function StateBadge({ state }: Pick<DocumentSummary, 'state'>) {
  const { t } = await getLanguage();
  return <Badge tone={TONES[state]}>{t(`exchange.states.${state}`)}</Badge>;
}

interface Props {
  caption: string;
  /** The archive that the links lead into. */
  base: string;
  rows: DocumentSummary[];
  withOwner?: boolean;
  withDay?: boolean;
  address?: Address;
  empty?: string;
}

export async function DocumentTable({ base, withOwner = false, withDay = true, ...table }: Props) {
  const { t, format } = await getLanguage();
  return (
    <Table
      {...table}
      columns={[
        {
          heading: t('exchange.archive.document'),
          cell: ({ id, kind, name }) => (
            <>
              <Link href={`${base}/${id}`}>{t(`exchange.kinds.${kind}`)}</Link>
              <Aside>
                <span className="wrap-anywhere">{name}</span>
              </Aside>
            </>
          ),
        },
        withOwner && {
          heading: t('exchange.archive.owner'),
          cell: ({ owner }) => (
            <>
              {owner?.code ?? '–'}
              <Aside>{owner?.name}</Aside>
            </>
          ),
        },
        withDay && {
          heading: t('exchange.archive.day'),
          sort: 'day',
          cell: ({ day }) => (day ? format.day(day) : '–'),
        },
        { heading: t('exchange.archive.revision'), numeric: true, cell: ({ revision }) => revision ?? '–' },
        {
          heading: t('exchange.archive.at'),
          sort: 'at',
          cell: ({ at, byName }) => (
            <>
              {format.instant(at)}
              <Aside>{byName}</Aside>
            </>
          ),
        },
        { heading: t('common.status'), cell: ({ state }) => <StateBadge state={state} /> },
      ]}
    />
  );
}
