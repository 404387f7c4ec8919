import type { StatementRow } from '@/lib/market/statements/list-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Address } from '../ui/address';
import { DownloadLink } from '../ui/button';
import { Link } from '../ui/link';
import { Aside, Table } from '../ui/table';
import { totalsColumns } from './amounts';

interface Props {
  rows: StatementRow[];
  /** Where this area keeps its statements. */
  base: string;
  own: boolean;
  empty: string;
  address?: Address;
}

export async function StatementsTable({ rows, base, own, empty, address }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const noteOf = ({ kind, account, revision, preliminary }: StatementRow): string =>
    [
      preliminary && t('statements.status.preliminary'),
      kind === 'share' && t('statements.shareIn', { account }),
      revision && revision > 1 && t('settlement.run.revision', { revision }),
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <Table
      caption={t('site.nav.statements')}
      address={address}
      rows={rows}
      empty={empty}
      columns={[
        {
          heading: t('common.month'),
          sort: 'month',
          cell: (row) => (
            <>
              <Link href={`${base}/${row.id}`} className="link inline-block whitespace-nowrap first-letter:uppercase">
                {format.month(row.month)}
              </Link>
              <Aside>{noteOf(row)}</Aside>
            </>
          ),
        },
        !own && { heading: t('common.party'), sort: 'party', cell: ({ party }) => party.name },
        ...totalsColumns<StatementRow>(({ totals }) => totals, language, { own, sort: 'net' }),
        {
          heading: t('common.download'),
          actions: true,
          cell: ({ id }) => (
            <DownloadLink small look="quiet" href={`/files/statements/${id}/pdf`}>
              PDF
            </DownloadLink>
          ),
        },
      ]}
    />
  );
}
