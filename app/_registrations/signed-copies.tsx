import { AttachFile, AttachmentList } from '@/components/registrations/attachments';
import { Card } from '@/components/ui/card';
import type { getRegistration } from '@/lib/market/registrations/read-registrations';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { userMay } from '../_lib/caller';

/** A form's scans and electronically signed PDFs, with the way to add one for those who may. */
export async function SignedCopies({ form }: { form: Awaited<ReturnType<typeof getRegistration>> }) {
  const { t } = await getLanguage();
  const signs = (await userMay('party.manage')) || (await userMay('applications.decide'));
  const open = signs && ['signing', 'submitted', 'registered'].includes(form.status);
  return (
    <Card title={t('applications.files.copies')} lead={t('applications.files.copiesLead')}>
      <AttachmentList items={form.attachments} />
      {open && <AttachFile url={`/files/registrations/${form.id}/attachments`} />}
    </Card>
  );
}
