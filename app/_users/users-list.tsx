import type { Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Aside, Table } from '@/components/ui/table';
import { USER_STATUSES, type UserSummary } from '@/lib/market/access/list-users';
import type { Page } from '@/lib/market/use-case/paging';
import type { Role } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { roleOptions, StatusBadge } from './parts';

interface Props {
  address: Address;
  users: Page<UserSummary>;
  roles: readonly Role[];
  withParties?: boolean;
}

export async function UsersList({ address, users, roles, withParties = false }: Props) {
  const { t, format } = await getLanguage();
  const statuses = USER_STATUSES.map((value) => ({ value, label: t(`access.users.status.${value}`) }));
  return (
    <Card flush>
      <ListFilters
        address={address}
        search={t(withParties ? 'access.users.search' : 'people.colleagues.search')}
        filters={[
          { name: 'role', label: t('access.role'), options: roleOptions(t, roles) },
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
                <Link href={`${address.path}/${id}`}>{name}</Link>
                <Aside>{email}</Aside>
              </>
            ),
          },
          { heading: t('access.role'), sort: 'role', cell: ({ role }) => t(`common.role.${role}`) },
          withParties && {
            heading: t('common.party'),
            sort: 'party',
            cell: ({ party, operator }) => (party ?? operator)?.name,
          },
          { heading: t('common.status'), cell: ({ status }) => <StatusBadge status={status} /> },
          {
            heading: t('people.secondFactor.title'),
            cell: ({ hasSecondFactor }) => t(hasSecondFactor ? 'people.secondFactor.on' : 'people.secondFactor.off'),
          },
          {
            heading: t('access.users.lastSignIn'),
            numeric: true,
            cell: ({ lastSignInAt }) => (lastSignInAt ? format.instant(lastSignInAt) : t('access.users.never')),
          },
        ]}
      />
      <Pager address={address} page={users} />
    </Card>
  );
}
