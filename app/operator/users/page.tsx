import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { listUsers, USER_STATUSES } from '@/lib/market/access/list-users';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { inviteUserAction } from './actions';
import { PostFields, roleOptions, StatusBadge } from './parts';

export const generateMetadata = titled('site.nav.users');

async function InviteUser() {
  const { t } = await getLanguage();
  return (
    <Dialog look="primary" trigger={t('access.users.invite')} title={t('access.users.invite')}>
      <Form action={inviteUserAction} submit={t('access.users.makeLink')}>
        <TextField name="name" label={t('access.fullName')} autoComplete="off" />
        <TextField name="email" type="email" label={t('site.signIn.email')} autoComplete="off" />
        <PostFields />
      </Form>
    </Dialog>
  );
}

export default async function UsersPage(props: RouteProps) {
  const address = await addressOf('/operator/users', props);
  const [{ t, format }, users] = await Promise.all([getLanguage(), load(listUsers, address.query)]);
  const statuses = USER_STATUSES.map((value) => ({ value, label: t(`access.users.status.${value}`) }));
  return (
    <>
      <PageHeader title={t('site.nav.users')} lead={t('access.users.lead')} actions={<InviteUser />} />
      <Card flush>
        <ListFilters
          address={address}
          search={t('access.users.search')}
          filters={[
            { name: 'role', label: t('access.role'), options: roleOptions(t) },
            { name: 'status', label: t('common.status'), options: statuses },
          ]}
        />
        <Table
          caption={t('site.nav.users')}
          rows={users.items}
          empty={t('common.noMatch')}
          address={address}
          columns={[
            {
              heading: t('access.name'),
              sort: 'name',
              cell: ({ id, name, email }) => (
                <>
                  <Link href={`/operator/users/${id}`}>{name}</Link>
                  <Aside>{email}</Aside>
                </>
              ),
            },
            { heading: t('access.role'), sort: 'role', cell: ({ role }) => t(`common.role.${role}`) },
            { heading: t('common.party'), sort: 'party', cell: ({ party }) => party?.name },
            { heading: t('common.status'), cell: ({ status }) => <StatusBadge status={status} /> },
            {
              heading: t('access.users.lastSignIn'),
              numeric: true,
              cell: ({ lastSignInAt }) => (lastSignInAt ? format.instant(lastSignInAt) : t('access.users.never')),
            },
          ]}
        />
        <Pager address={address} page={users} />
      </Card>
    </>
  );
}
