import type { RevisionComparison } from '@/lib/market/corrections/compare-revision';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { NetAmount } from '../statements/amounts';
import { Card } from '../ui/card';
import { Link } from '../ui/link';
import { Aside, Table } from '../ui/table';
import { Difference } from './difference';

export async function ChangedStatements({ area, comparison }: { area: string; comparison: RevisionComparison }) {
  const { t } = await getLanguage();
  const { changed, unchanged, earlierRevision, differenceEur } = comparison;
  const revision = String(earlierRevision);
  const title = t('corrections.against', { revision });
  return (
    <Card title={title} lead={t('corrections.counts', { changed: changed.length, unchanged })} flush>
      <Table
        caption={title}
        rows={changed}
        empty={t('corrections.noneChanged')}
        columns={[
          {
            heading: t('common.party'),
            total: t('corrections.ofAccounts'),
            cell: ({ kind, account, party, before, after }) => (
              <>
                <Link href={`${area}/statements/${after ? `${after.id}/changes` : before?.id}`}>{party.name}</Link>
                {kind === 'share' && <Aside>{t('statements.shareIn', { account })}</Aside>}
                {!after && <Aside>{t('corrections.gone')}</Aside>}
              </>
            ),
          },
          {
            heading: t('settlement.run.earlierRevision', { revision }),
            numeric: true,
            cell: ({ before }) => (before ? <NetAmount net={before.net} quiet /> : '–'),
          },
          {
            heading: t('statements.net'),
            numeric: true,
            cell: ({ after }) => (after ? <NetAmount net={after.net} /> : '–'),
          },
          {
            heading: t('corrections.differenceEur'),
            numeric: true,
            cell: (row) => <Difference eur={row.differenceEur} />,
            total: <Difference eur={differenceEur} />,
          },
        ]}
      />
    </Card>
  );
}
