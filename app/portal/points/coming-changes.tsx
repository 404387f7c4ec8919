import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Aside, Table } from '@/components/ui/table';
import type { listOwnPoints } from '@/lib/market/metering/own-points';
import { PAGE_SIZE } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function ComingChanges({ changes }: { changes: Awaited<ReturnType<typeof listOwnPoints>>['coming'] }) {
  const { t, format } = await getLanguage();
  const cut = changes.length > PAGE_SIZE && t('common.shown', { first: 1, last: PAGE_SIZE, total: changes.length });
  return (
    <Card flush title={t('metering.coming.title')} lead={cut}>
      <Table
        caption={t('metering.coming.title')}
        rows={changes.slice(0, PAGE_SIZE)}
        columns={[
          { heading: t('common.validFrom'), cell: ({ day }) => format.day(day) },
          {
            heading: t('metering.point'),
            cell: ({ pointId, point, name }) => (
              <>
                <Link href={`/portal/points/${pointId}`}>{point}</Link>
                {name !== point && <Aside>{name}</Aside>}
              </>
            ),
          },
          { heading: t('metering.coming.change'), cell: ({ way }) => t(`metering.coming.${way}`) },
        ]}
      />
    </Card>
  );
}
