import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { NewPasswordFields } from '@/app/account/new-password-fields';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { describeInvitation } from '@/lib/market/access/accept-invitation';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { acceptInvitationAction } from './actions';

export const generateMetadata = titled('access.welcome.title');

const NARROW = 'mx-auto w-full max-w-md space-y-5 py-6';

async function DeadLink() {
  const { t } = await getLanguage();
  return (
    <div className={NARROW}>
      <PageHeader title={t('access.welcome.deadTitle')} lead={t('access.refusal.deadLink')} />
      <Card>
        <p>{t('access.welcome.deadUsed')}</p>
        <ButtonLink look="primary" href="/sign-in">
          {t('site.signIn.title')}
        </ButtonLink>
      </Card>
      <p className="text-muted">{t('access.welcome.deadFirst')}</p>
    </div>
  );
}

export default async function WelcomePage({ params }: RouteProps<'secret'>) {
  const { secret } = await params;
  const [{ t, locale }, invitation] = await Promise.all([getLanguage(), load(describeInvitation, { secret })]);
  if (!invitation) return <DeadLink />;
  const { user } = invitation;
  return (
    <div className={NARROW}>
      <PageHeader
        title={t(user ? 'access.welcome.title' : 'access.welcome.firstTitle')}
        lead={t(user ? 'access.welcome.lead' : 'access.welcome.firstLead')}
      />
      <Card>
        <Form action={acceptInvitationAction} submit={t('access.welcome.submit')} hidden={{ secret, locale }}>
          {user ? (
            <Facts
              items={[
                { label: t('access.name'), value: user.name },
                { label: t('site.signIn.email'), value: user.email },
                { label: t('access.role'), value: t(`common.role.${user.role}`), note: user.party },
              ]}
            />
          ) : (
            <>
              <TextField name="name" label={t('access.fullName')} autoComplete="name" />
              <TextField name="email" type="email" label={t('site.signIn.email')} autoComplete="username" />
            </>
          )}
          <NewPasswordFields email={user?.email} />
        </Form>
      </Card>
    </div>
  );
}
