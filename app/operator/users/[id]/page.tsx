import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { Card, Split } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Facts } from '@/components/ui/facts';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { getUser, type UserSummary } from '@/lib/market/access/list-users';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { changeUserAction, disableUserAction, enableUserAction, renewLinkAction } from '../actions';
import { PostFields, StatusBadge } from '../parts';

export const generateMetadata = titled('site.nav.users');

async function UserActions({ user: { id, name, status } }: { user: UserSummary }) {
  const { t } = await getLanguage();
  const hidden = { userId: id };
  if (status === 'disabled') {
    return <Form action={enableUserAction} look="secondary" submit={t('access.users.enable')} hidden={hidden} />;
  }
  return (
    <>
      <Dialog trigger={t('access.users.renew')} title={t('access.users.renew')}>
        <Form action={renewLinkAction} submit={t('access.users.makeLink')} hidden={hidden}>
          <p>{t('access.users.renewWarning')}</p>
        </Form>
      </Dialog>
      <Dialog look="danger" trigger={t('access.users.disable')} title={t('access.users.disableTitle', { name })}>
        <Form action={disableUserAction} look="danger" submit={t('access.users.disable')} hidden={hidden}>
          <p>{t('access.users.disableWarning')}</p>
          <TextField name="reason" label={t('access.users.reason')} hint={t('access.users.reasonHint')} />
        </Form>
      </Dialog>
    </>
  );
}

export default async function UserPage({ params }: RouteProps<'id'>) {
  const [{ t, format }, user] = await Promise.all([getLanguage(), load(getUser, { userId: (await params).id })]);
  const { lastSignInAt, linkExpiresAt } = user;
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
        <Card>
          <Facts
            items={[
              { label: t('site.signIn.email'), value: user.email },
              { label: t('access.users.since'), value: format.instant(user.createdAt) },
              {
                label: t('access.users.lastSignIn'),
                value: lastSignInAt ? format.instant(lastSignInAt) : t('access.users.never'),
              },
              ...(linkExpiresAt ? [{ label: t('access.users.linkUntil'), value: format.instant(linkExpiresAt) }] : []),
            ]}
          />
        </Card>
      </Split>
    </>
  );
}
