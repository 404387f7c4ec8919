import { forbidden } from 'next/navigation';
import { userMay } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { draftAction } from '../actions';
import { AnnouncementFields } from '../announcement-fields';

export const generateMetadata = titled('publication.desk.write');

export default async function NewAnnouncementPage() {
  if (!(await userMay('announcements.write'))) forbidden();
  const { t } = await getLanguage();
  return (
    <>
      <PageHeader
        title={t('publication.desk.write')}
        lead={t('publication.desk.lead')}
        trail={[{ href: '/operator/announcements', label: t('publication.nav.announcements') }]}
      />
      <Card>
        <Form action={draftAction} submit={t('publication.desk.saveDraft')}>
          <AnnouncementFields />
        </Form>
      </Card>
    </>
  );
}
