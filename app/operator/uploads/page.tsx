import { Upload } from 'lucide-react';
import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { FILE_KIND_NAMES } from '@/lib/formats/file-kinds';
import { listUploads, UPLOAD_FILTERS } from '@/lib/market/uploads/read-uploads';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { UploadBadge } from './stage-badge';
import { WithdrawDialog } from './withdraw-dialog';

export const generateMetadata = titled('site.nav.uploads');

export default async function UploadsPage(props: RouteProps) {
  const { t, format } = await getLanguage();
  const address = await addressOf('/operator/uploads', props);
  const page = await load(listUploads, address.query);
  const filters = [
    {
      name: 'kind',
      label: t('uploads.content'),
      options: FILE_KIND_NAMES.map((value) => ({ value, label: t(`files.kinds.${value}.name`) })),
    },
    {
      name: 'status',
      label: t('common.status'),
      options: UPLOAD_FILTERS.map((value) => ({ value, label: t(`uploads.stage.${value}`) })),
    },
  ];
  return (
    <>
      <PageHeader
        title={t('site.nav.uploads')}
        lead={t('uploads.lead')}
        actions={
          (await userMay('data.write')) && (
            <>
              <WithdrawDialog />
              <ButtonLink href="/operator/uploads/new" look="primary">
                <Upload aria-hidden />
                {t('uploads.new')}
              </ButtonLink>
            </>
          )
        }
      />
      <Card flush>
        <ListFilters address={address} search={t('uploads.search')} filters={filters} />
        <Table
          caption={t('site.nav.uploads')}
          address={address}
          rows={page.items}
          empty={t(Object.values(address.query).some(Boolean) ? 'common.noMatch' : 'uploads.empty')}
          columns={[
            {
              heading: t('uploads.file'),
              cell: ({ id, file }) => (
                <Link href={`/operator/uploads/${id}`} className="link wrap-anywhere">
                  {file?.name ?? t('uploads.byHand')}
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
              cell: ({ createdAt, createdByName }) => (
                <>
                  {format.instant(createdAt)}
                  <Aside>{createdByName}</Aside>
                </>
              ),
            },
            { heading: t('common.status'), cell: ({ stage }) => <UploadBadge stage={stage} /> },
            { heading: t('uploads.version'), sort: 'version', numeric: true, cell: ({ version }) => version },
          ]}
        />
        <Pager address={address} page={page} />
      </Card>
    </>
  );
}
