import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { InviteeFields } from '@/app/_users/parts';
import { UsersList } from '@/app/_users/users-list';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { listUsers } from '@/lib/market/access/list-users';
import { ROLES } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { inviteUserAction } from './actions';
import { PostFields } from './post-fields';

export const generateMetadata = titled('site.nav.users');

export default async function UsersPage(props: RouteProps) {
  const address = await addressOf('/operator/users', props);
  const [{ t }, users] = await Promise.all([getLanguage(), load(listUsers, address.query)]);
  const invite = (
    <Dialog look="primary" trigger={t('access.users.invite')} title={t('access.users.invite')}>
      <Form action={inviteUserAction} submit={t('people.colleagues.send')}>
        <InviteeFields />
        <PostFields />
      </Form>
    </Dialog>
  );
  return (
    <>
      <PageHeader title={t('site.nav.users')} lead={t('access.users.lead')} actions={invite} />
      <UsersList address={address} users={users} roles={ROLES} withParties />
    </>
  );
}
