import { AnnexText, SignatureList } from '@/components/registrations/annex-view';
import { AttachFile, AttachmentList } from '@/components/registrations/attachments';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Notice } from '@/components/ui/status';
import { ATTACHMENT_KINDS } from '@/lib/market/applications/edit';
import type { OwnApplication } from '@/lib/market/applications/read-own';
import { getLanguage } from '@/lib/platform/i18n/request-language';

// What a new company's pages and a party's page share. `files` is where each side's downloads and uploads live.

interface Props {
  application: OwnApplication;
  files: '/files/apply' | '/files/application';
}

/** What OST last said, or what it is doing. */
export async function Standing({ application: { status, events, forms } }: Pick<Props, 'application'>) {
  const { t, format } = await getLanguage();
  const effectiveOn = forms[0]?.effectiveOn;
  if (status === 'submitted' || status === 'withdrawn') return <Notice>{t(`applications.own.${status}`)}</Notice>;
  if (effectiveOn)
    return <Notice tone="good">{t('applications.own.approved', { day: format.day(effectiveOn) })}</Notice>;
  if (status !== 'returned' && status !== 'refused') return null;
  return (
    <Notice tone={status === 'returned' ? 'warn' : 'bad'} title={t(`applications.own.${status}`)}>
      <p className="whitespace-pre-line">{events.at(-1)?.message}</p>
    </Notice>
  );
}

export async function Forms({ application, files }: Props) {
  const { t, locale } = await getLanguage();
  return application.forms.map((form) => {
    const { annex, text } = form.content;
    return (
      <Card
        key={annex}
        title={text[locale].title}
        lead={form.reference ?? t('applications.form.annex', { annex })}
        actions={
          <DownloadLink small href={`${files}/forms/${annex}/pdf`}>
            {t('applications.register.pdfOf', { reference: annex })}
          </DownloadLink>
        }
      >
        <AnnexText content={form.content} />
        {form.reference && (
          <div className="space-y-2 pt-2">
            <h3 className="font-semibold text-accent-strong">{t('applications.form.signatures')}</h3>
            <SignatureList form={form} />
          </div>
        )}
      </Card>
    );
  });
}

/** With `detach`, files can be added and removed. */
export async function Papers({ application, files, detach }: Props & { detach?: FormAction }) {
  const { t } = await getLanguage();
  const remove = ({ id, name }: { id: string; name: string }) =>
    detach && (
      <Dialog small look="quiet" trigger={t('common.remove')} title={t('applications.own.removeFile', { name })}>
        <Form action={detach} hidden={{ id }} submit={t('common.remove')} look="danger">
          <p>{t('applications.own.removeLead')}</p>
        </Form>
      </Dialog>
    );
  const from = files === '/files/apply' ? `${files}/attachments` : undefined;
  return (
    <Card title={t('applications.files.title')} lead={detach && t('applications.own.documentsLead')}>
      <AttachmentList items={application.attachments} from={from} action={remove} />
      {detach && <AttachFile url={`${files}/attachments`} kinds={ATTACHMENT_KINDS} />}
    </Card>
  );
}

export async function WithdrawDialog({ action }: { action: FormAction }) {
  const { t } = await getLanguage();
  return (
    <Dialog trigger={t('applications.own.withdraw')} title={t('applications.own.withdrawTitle')}>
      <Form action={action} submit={t('applications.own.withdrawTitle')} look="danger">
        <p>{t('applications.own.withdrawLead')}</p>
      </Form>
    </Dialog>
  );
}
