import { load, userMay } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { RegistrationList } from '@/app/_registrations/list';
import { ButtonLink } from '@/components/ui/button';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { describeOwnRegistration } from '@/lib/market/applications/read-own';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { startAction } from './actions';

export const generateMetadata = titled('site.nav.registrations');

async function NextStep() {
  const [{ t }, { application, unsigned }, signs] = await Promise.all([
    getLanguage(),
    load(describeOwnRegistration, {}),
    userMay('party.manage'),
  ]);
  if (application) {
    const { number, status, annexes } = application;
    return (
      <Notice
        tone={status === 'returned' ? 'warn' : 'info'}
        title={t('applications.register.underWay', { number, annexes: annexes.join(', ') })}
        action={
          signs && (
            <ButtonLink href="/portal/registrations/application">{t('applications.register.toApplication')}</ButtonLink>
          )
        }
      >
        {t(`applications.own.status.${status}`)}
      </Notice>
    );
  }
  if (unsigned.length === 0) return null;
  const buttons = (
    <div className="flex flex-wrap gap-2">
      {unsigned.map((annex) => (
        <Form
          key={annex}
          action={startAction}
          hidden={{ annex }}
          submit={t('applications.register.offer.start', { annex })}
          look={annex === 'A1' ? 'primary' : 'secondary'}
        />
      ))}
      {unsigned.length > 1 && (
        <Form
          action={startAction}
          hidden={{ annex: 'both' }}
          submit={t('applications.register.offer.both')}
          look="secondary"
        />
      )}
    </div>
  );
  return (
    <Notice action={signs && buttons}>
      {unsigned.map((annex) => (
        <p key={annex}>{t(`applications.register.offer.${annex}`)}</p>
      ))}
      {!signs && <p>{t('applications.register.offer.adminOnly')}</p>}
    </Notice>
  );
}

export default async function OwnRegistrationsPage(route: RouteProps) {
  const { t } = await getLanguage();
  return (
    <>
      <PageHeader title={t('site.nav.registrations')} lead={t('applications.register.ownLead')} />
      <NextStep />
      <RegistrationList area="portal" route={route} />
    </>
  );
}
