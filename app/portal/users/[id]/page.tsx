import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { DisableUser, ResetSecondFactor, StatusBadge, UserFacts } from '@/app/_users/parts';
import { Card, Split } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { getColleague, type UserDetails } from '@/lib/market/access/list-users';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import {
  changeColleagueAction,
  disableColleagueAction,
  enableColleagueAction,
  inviteColleagueAgainAction,
  resetColleagueSecondFactorAction,
} from '../actions';
import { RoleField } from '../role-field';

export const generateMetadata = titled('site.nav.users');

async function ColleagueActions({ user }: { user: UserDetails }) {
  const { t } = await getLanguage();
  const hidden = { userId: user.id };
  if (user.disabledByOst) return null;
  if (user.status === 'disabled') {
    return <Form action={enableColleagueAction} look="secondary" submit={t('access.users.enable')} hidden={hidden} />;
  }
  return (
    <>
      <ResetSecondFactor user={user} action={resetColleagueSecondFactorAction} />
      <DisableUser user={user} action={disableColleagueAction} />
    </>
  );
}

export default async function ColleaguePage({ params }: RouteProps<'id'>) {
  const [{ t }, user] = await Promise.all([getLanguage(), load(getColleague, { userId: (await params).id })]);
  const hidden = { userId: user.id };
  return (
    <>
      <PageHeader
        title={user.name}
        badge={<StatusBadge status={user.status} />}
        trail={[{ href: '/portal/users', label: t('site.nav.users') }]}
        actions={<ColleagueActions user={user} />}
      />
      {user.disabledByOst && <Notice tone="warn">{t('people.refusal.disabledByOst')}</Notice>}
      <Split>
        <Card title={t('access.users.post')}>
          <Form action={changeColleagueAction} submit={t('common.save')} hidden={hidden}>
            <TextField name="name" label={t('access.fullName')} defaultValue={user.name} autoComplete="off" />
            <RoleField role={user.role} />
          </Form>
        </Card>
        <UserFacts user={user}>
          {user.status === 'invited' && (
            <Form
              action={inviteColleagueAgainAction}
              look="secondary"
              submit={t('people.colleagues.sendAgain')}
              hidden={hidden}
            />
          )}
        </UserFacts>
      </Split>
    </>
  );
}
