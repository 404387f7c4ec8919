import { AnnexText, RegistrationBadge, SignatureList } from '@/components/registrations/annex-view';
import { AttachmentList } from '@/components/registrations/attachments';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { listGroupRequests } from '@/lib/market/groups/read-requests';
import { getRegistration } from '@/lib/market/registrations/read-registrations';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import type { RouteProps } from '../_lib/page-props';
import type { RegistrationsArea } from './list';
import { SignedCopies } from './signed-copies';

/** Where a form of Annex C is signed and confirmed. */
const GROUP_PAGE = { portal: '/portal/group/requests', operator: '/operator/groups/requests', regulator: null };

export const registrationPage = (area: RegistrationsArea) =>
  async function RegistrationPage({ params }: RouteProps<'id'>) {
    const [{ t, format, locale }, form] = await Promise.all([getLanguage(), load(getRegistration, await params)]);
    const { id, status, content, operatorSignedOn, effectiveOn, applicationId } = form;
    const [request] = content.annex === 'C' ? await load(listGroupRequests, { registrationId: id }) : [];
    const groupPage = request && GROUP_PAGE[area] && `${GROUP_PAGE[area]}/${request.id}`;
    return (
      <>
        <PageHeader
          title={`${form.reference} · ${content.subject}`}
          trail={[{ href: `/${area}/registrations`, label: t('site.nav.registrations') }]}
          badge={<RegistrationBadge status={status} />}
          actions={
            <>
              {groupPage && <ButtonLink href={groupPage}>{t('applications.register.toGroup')}</ButtonLink>}
              {area === 'operator' && applicationId && (
                <ButtonLink href={`/operator/applications/${applicationId}`}>
                  {t('applications.register.toApplication')}
                </ButtonLink>
              )}
              <DownloadLink look="primary" href={`/files/registrations/${id}/pdf`}>
                PDF
              </DownloadLink>
            </>
          }
        />
        {operatorSignedOn && effectiveOn && (
          <Notice tone="good" title={t('applications.form.effective', { day: format.day(effectiveOn) })}>
            {t('applications.form.operatorSigned', { day: format.day(operatorSignedOn) })}
          </Notice>
        )}
        {form.reason && (
          <Notice tone="warn" title={t(`applications.form.status.${status}`)}>
            <p className="whitespace-pre-line">{form.reason}</p>
          </Notice>
        )}
        <Split>
          <Card title={content.text[locale].title} lead={t('common.article.ibrAnnex', { part: content.annex })}>
            <AnnexText content={content} />
          </Card>
          <Stack>
            <Card title={t('applications.form.signatures')}>
              <SignatureList form={form} />
            </Card>
            <Card title={t('applications.register.integrity')}>
              <Notice tone={form.intact ? 'good' : 'bad'}>
                {t(`applications.register.${form.intact ? 'intact' : 'broken'}`)}
              </Notice>
              <p className="text-xs text-muted">
                SHA-256
                <code className="block break-all text-ink select-all">{form.contentHash}</code>
              </p>
              <DownloadLink small href={`/files/registrations/${id}/content`}>
                {t('applications.register.content')}
              </DownloadLink>
            </Card>
            <SignedCopies form={form} />
            {form.papers.length > 0 && (
              <Card title={t('applications.files.ofApplication')}>
                <AttachmentList items={form.papers} />
              </Card>
            )}
          </Stack>
        </Split>
      </>
    );
  };
