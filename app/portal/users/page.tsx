import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { InviteeFields } from '@/app/_users/parts';
import { TokensTable } from '@/app/_users/tokens-table';
import { UsersList } from '@/app/_users/users-list';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { COMPANY_ROLES } from '@/lib/market/access/change-colleagues';
import { listColleagues } from '@/lib/market/access/list-users';
import { listCompanyTokens } from '@/lib/market/access/tokens';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { inviteColleagueAction, revokeCompanyTokenAction } from './actions';
import { RoleField } from './role-field';

export const generateMetadata = titled('site.nav.users');

export default async function ColleaguesPage(props: RouteProps) {
  const address = await addressOf('/portal/users', props);
  const [{ t }, users, tokens] = await Promise.all([
    getLanguage(),
    load(listColleagues, address.query),
    load(listCompanyTokens, {}),
  ]);
  const invite = (
    <Dialog look="primary" trigger={t('access.users.invite')} title={t('access.users.invite')}>
      <Form action={inviteColleagueAction} submit={t('people.colleagues.send')}>
        <InviteeFields />
        <RoleField />
      </Form>
    </Dialog>
  );
  return (
    <>
      <PageHeader title={t('site.nav.users')} lead={t('people.colleagues.lead')} actions={invite} />
      <UsersList address={address} users={users} roles={COMPANY_ROLES} />
      <Card flush title={t('people.colleagues.tokens')} lead={t('people.colleagues.tokensLead')}>
        <TokensTable
          withOwners
          tokens={tokens}
          empty={t('people.colleagues.tokensEmpty')}
          revoke={revokeCompanyTokenAction}
        />
      </Card>
    </>
  );
}
