import { requireUser } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Card, Split, Stack } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { changePasswordAction } from './actions';
import { NewPasswordFields } from './new-password-fields';
import { SecondFactor } from './second-factor';
import { SignIns } from './sign-ins';
import { Tokens } from './tokens';

export const generateMetadata = titled('site.nav.account');

export default async function AccountPage() {
  const [{ t }, { name, email, role, party, operator }] = await Promise.all([getLanguage(), requireUser()]);
  return (
    <>
      <PageHeader title={t('site.nav.account')} lead={t('access.account.lead')} />
      <Split>
        <Stack>
          <Card title={t('access.account.who')} lead={t('access.account.whoLead')}>
            <Facts
              items={[
                { label: t('access.name'), value: name },
                { label: t('site.signIn.email'), value: email },
                { label: t('access.role'), value: t(`common.role.${role}`) },
                ...(party ? [{ label: t('common.party'), value: party.name, note: party.code }] : []),
                ...(operator ? [{ label: t('access.users.operator'), value: operator.name, note: operator.code }] : []),
              ]}
            />
          </Card>
          <SignIns />
          <Tokens role={role} />
        </Stack>
        <Stack>
          <SecondFactor />
          <Card title={t('access.password.title')} lead={t('access.password.lead')}>
            <Form action={changePasswordAction} submit={t('access.password.change')} resets>
              <TextField
                name="current"
                type="password"
                label={t('access.password.current')}
                autoComplete="current-password"
              />
              <NewPasswordFields email={email} />
            </Form>
          </Card>
        </Stack>
      </Split>
    </>
  );
}
