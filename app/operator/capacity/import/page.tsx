import { forbidden } from 'next/navigation';
import { ImportCard } from '@/app/_capacity/import-card';
import { userMay } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { PageHeader } from '@/components/ui/page-header';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('capacity.table.ntcTitle');

export default async function ImportNtcPage() {
  const { t } = await getLanguage();
  if (!(await userMay('capacity.write'))) forbidden();
  return (
    <>
      <PageHeader
        title={t('capacity.table.ntcTitle')}
        trail={[{ href: '/operator/capacity', label: t('site.nav.capacity') }]}
      />
      <ImportCard kind="ntc" title={t('capacity.table.importNtc')} lead={t('capacity.table.ntcLead')} />
    </>
  );
}
