import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { UPLOADS_PATH } from '@/app/_uploads/area';
import { SendCard, TemplateCard } from '@/app/_uploads/send-cards';
import { UploadsTable } from '@/app/_uploads/uploads-table';
import { Card, Split } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { listUploads } from '@/lib/market/uploads/read-uploads';
import { checkUploader } from '@/lib/market/uploads/senders';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('metering.send');

export default async function SendReadingsPage(props: RouteProps) {
  await load(checkUploader, { kind: 'meter' });
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf(UPLOADS_PATH.participant, props)]);
  return (
    <>
      <PageHeader
        title={t('metering.send')}
        lead={t('metering.sendLead')}
        trail={[{ href: '/portal/points?view=read', label: t('site.nav.points') }]}
      />
      <Split>
        <SendCard kind="meter" area="participant" />
        <TemplateCard kind="meter" />
      </Split>
      <Card flush title={t('site.nav.uploads')}>
        <UploadsTable page={await load(listUploads, address.query)} address={address} empty={t('metering.noUploads')} />
      </Card>
    </>
  );
}
