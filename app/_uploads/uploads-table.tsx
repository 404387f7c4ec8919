import type { Address } from '@/components/ui/address';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/list-controls';
import { Aside, Table } from '@/components/ui/table';
import type { listUploads } from '@/lib/market/uploads/read-uploads';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { UploadBadge } from './stage-badge';

interface Props {
  page: Awaited<ReturnType<typeof listUploads>>;
  address: Address;
  empty: string;
}

export async function UploadsTable({ page, address, empty }: Props) {
  const { t, format } = await getLanguage();
  return (
    <>
      <Table
        caption={t('site.nav.uploads')}
        address={address}
        rows={page.items}
        empty={empty}
        columns={[
          {
            heading: t('uploads.file'),
            cell: ({ id, file, reason }) => (
              <Link href={`${address.path}/${id}`} className="link wrap-anywhere">
                {file?.name ?? t(reason ? 'uploads.byHand' : 'schedules.delivered')}
              </Link>
            ),
          },
          {
            heading: t('uploads.content'),
            sort: 'kind',
            cell: ({ kind, source }) => [t(`files.kinds.${kind}.name`), source].filter(Boolean).join(', '),
          },
          {
            heading: t('uploads.uploaded'),
            sort: 'createdAt',
            cell: ({ createdAt, createdByName, party }) => (
              <>
                {format.instant(createdAt)}
                <Aside>{[createdByName, party?.code].filter(Boolean).join(', ')}</Aside>
              </>
            ),
          },
          { heading: t('common.status'), cell: ({ stage }) => <UploadBadge stage={stage} /> },
          { heading: t('uploads.version'), sort: 'version', numeric: true, cell: ({ version }) => version },
        ]}
      />
      <Pager address={address} page={page} />
    </>
  );
}
