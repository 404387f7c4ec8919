import type { ReactNode } from 'react';
import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { FilledFields, SignatureList } from '@/components/registrations/annex-view';
import { AttachmentList } from '@/components/registrations/attachments';
import { ApplicationBadge, Timeline } from '@/components/registrations/timeline';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside } from '@/components/ui/table';
import { describeField } from '@/lib/market/applications/annex-text';
import { FIELD_NAMES } from '@/lib/market/applications/draft';
import { getApplication, type SentApplication } from '@/lib/market/applications/read-queue';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Checks, Decisions } from './decisions';

export const generateMetadata = titled('site.nav.applications');

/** After a return, what the applicant changed is marked, so that nothing has to be compared by eye. */
async function Declared({ application: { details, previous, email } }: { application: SentApplication }) {
  const language = await getLanguage();
  const { t } = language;
  const items = FIELD_NAMES.flatMap((name): [string, ReactNode][] => {
    const [value, before] = [
      describeField(details, name, language),
      describeField(previous ?? details, name, language),
    ];
    const label = t(`applications.field.${name}`);
    if (value === before) return value ? [[label, value]] : [];
    const changed = (
      <>
        {value ?? '–'} <Badge tone="warn">{t('applications.review.changed')}</Badge>
        <Aside>{t('applications.review.was', { value: before ?? '–' })}</Aside>
      </>
    );
    return [[label, changed]];
  });
  return (
    <Card title={t('applications.review.details')}>
      <FilledFields items={email ? [...items, [t('applications.review.verified'), email]] : items} />
    </Card>
  );
}

export default async function ApplicationPage({ params }: RouteProps<'id'>) {
  const [{ t, format }, application] = await Promise.all([getLanguage(), load(getApplication, await params)]);
  const { number, status, annexes, email, details, party, forms, events } = application;
  const [first] = forms;
  const kind = t(`applications.review.${email ? 'newCompany' : 'existing'}`);
  return (
    <>
      <PageHeader
        title={details.name}
        lead={[number, annexes.join(', '), kind].join(' · ')}
        trail={[{ href: '/operator/applications', label: t('site.nav.applications') }]}
        badge={<ApplicationBadge status={status} />}
        actions={
          <>
            {party && (
              <ButtonLink href={`/operator/parties/${party.id}`}>
                {t('applications.review.toParty', { code: party.code })}
              </ButtonLink>
            )}
            <Decisions application={application} />
          </>
        }
      />
      <Checks application={application} />
      {first?.effectiveOn && (
        <Notice tone="good">{t('applications.review.approved', { day: format.day(first.effectiveOn) })}</Notice>
      )}
      <Split>
        <Stack>
          <Declared application={application} />
          <Card title={t('applications.files.title')}>
            <AttachmentList items={application.attachments} />
          </Card>
        </Stack>
        <Stack>
          <Card title={t('applications.review.forms')}>
            {forms.map(({ id, reference }) => (
              <p key={id} className="flex items-center justify-between gap-3">
                <Link href={`/operator/registrations/${id}`}>{reference}</Link>
                <DownloadLink
                  small
                  href={`/files/registrations/${id}/pdf`}
                  aria-label={t('applications.register.pdfOf', { reference: reference ?? '' })}
                >
                  PDF
                </DownloadLink>
              </p>
            ))}
            {first && <SignatureList form={first} />}
          </Card>
          <Timeline events={events} effectiveOn={first?.effectiveOn} />
        </Stack>
      </Split>
    </>
  );
}
