import { Upload } from 'lucide-react';
import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { UploadsTable } from '@/app/_uploads/uploads-table';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ListFilters } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { FILE_KIND_NAMES } from '@/lib/formats/file-kinds';
import { listUploads, UPLOAD_FILTERS } from '@/lib/market/uploads/read-uploads';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { WithdrawDialog } from './withdraw-dialog';

export const generateMetadata = titled('site.nav.uploads');

export default async function UploadsPage(props: RouteProps) {
  const { t } = await getLanguage();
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
        <UploadsTable
          page={page}
          address={address}
          empty={t(Object.values(address.query).some(Boolean) ? 'common.noMatch' : 'uploads.empty')}
        />
      </Card>
    </>
  );
}
