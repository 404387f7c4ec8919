import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { DisableUser, ResetSecondFactor, StatusBadge, UserFacts } from '@/app/_users/parts';
import { Card, Split } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { getUser, type UserDetails } from '@/lib/market/access/list-users';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import {
  changeUserAction,
  disableUserAction,
  enableUserAction,
  renewLinkAction,
  resetSecondFactorAction,
} from '../actions';
import { PostFields } from '../post-fields';

export const generateMetadata = titled('site.nav.users');

async function UserActions({ user }: { user: UserDetails }) {
  const { t } = await getLanguage();
  const hidden = { userId: user.id };
  // OST can disable a user whom the company has disabled already, so that the company cannot undo it.
  const disable = !user.disabledByOst && <DisableUser user={user} action={disableUserAction} />;
  if (user.status === 'disabled') {
    return (
      <>
        <Form action={enableUserAction} look="secondary" submit={t('access.users.enable')} hidden={hidden} />
        {disable}
      </>
    );
  }
  return (
    <>
      <Dialog trigger={t('access.users.renew')} title={t('access.users.renew')}>
        <Form action={renewLinkAction} submit={t('access.users.makeLink')} hidden={hidden}>
          <p>{t('access.users.renewWarning')}</p>
        </Form>
      </Dialog>
      <ResetSecondFactor user={user} action={resetSecondFactorAction} />
      {disable}
    </>
  );
}

export default async function UserPage({ params }: RouteProps<'id'>) {
  const [{ t }, user] = await Promise.all([getLanguage(), load(getUser, { userId: (await params).id })]);
  return (
    <>
      <PageHeader
        title={user.name}
        badge={<StatusBadge status={user.status} />}
        trail={[{ href: '/operator/users', label: t('site.nav.users') }]}
        actions={<UserActions user={user} />}
      />
      <Split>
        <Card title={t('access.users.post')} lead={t('access.users.postLead')}>
          <Form action={changeUserAction} submit={t('common.save')} hidden={{ userId: user.id }}>
            <TextField name="name" label={t('access.fullName')} defaultValue={user.name} autoComplete="off" />
            <PostFields user={user} />
          </Form>
        </Card>
        <UserFacts user={user} />
      </Split>
    </>
  );
}
