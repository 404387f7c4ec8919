import { AnnexText, RegistrationBadge, SignatureList } from '@/components/registrations/annex-view';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { getRegistration } from '@/lib/market/registrations/read-registrations';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import type { RouteProps } from '../_lib/page-props';
import type { RegistrationsArea } from './list';
import { SignedCopies } from './signed-copies';

/** Where a form of Annex C is signed and confirmed. */
const GROUP_PAGE = { portal: '/portal/group', operator: '/operator/groups', regulator: null };

export const registrationPage = (area: RegistrationsArea) =>
  async function RegistrationPage({ params }: RouteProps<'id'>) {
    const [{ t, format, locale }, form] = await Promise.all([getLanguage(), load(getRegistration, await params)]);
    const { id, status, content, operatorSignedOn, effectiveOn, applicationId } = form;
    const groupPage = content.annex === 'C' && ['signing', 'submitted'].includes(status) && GROUP_PAGE[area];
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
          </Stack>
        </Split>
      </>
    );
  };
