import { BankCard, DetailsCard } from '@/app/_company/details';
import { IdentityCard } from '@/app/_company/identity';
import { RequestsCard } from '@/app/_company/requests';
import { PastSuspensions, StandingNotices, SuspensionDialog } from '@/app/_company/standing';
import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog } from '@/app/_lib/register-parts';
import { statusBadge, stretchColumns } from '@/components/registers/columns';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { getCompany } from '@/lib/market/company/get-company';
import { getParty } from '@/lib/market/registers/read-parties';
import { listPoints } from '@/lib/market/registers/read-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { AddPointDialog } from '../../points/point-fields';
import { PointsTable } from '../../points/points-table';
import { editPartyAction } from '../actions';
import { PartyFields } from '../party-fields';

export const generateMetadata = titled('site.nav.parties');

export default async function PartyPage(props: RouteProps<'id'>) {
  const { id } = await props.params;
  const [language, party, address] = await Promise.all([
    getLanguage(),
    load(getParty, { id }),
    addressOf(`/operator/parties/${id}`, props),
  ]);
  const { t } = language;
  const company = await load(getCompany, { id });
  const points = await load(listPoints, { ...address.query, party: party.code });
  return (
    <>
      <PageHeader
        title={party.name}
        trail={[{ href: '/operator/parties', label: t('site.nav.parties') }]}
        badge={statusBadge(party, party.today, language)}
        actions={
          <>
            <ButtonLink href={`/operator/registrations?partyId=${id}`}>{t('site.nav.registrations')}</ButtonLink>
            <ChangeDialog title={t('registers.parties.edit')} action={editPartyAction} hidden={{ id }}>
              <PartyFields party={party} />
            </ChangeDialog>
            <SuspensionDialog company={company} />
          </>
        }
      />
      <StandingNotices company={company} />
      <Split>
        <Stack>
          <RequestsCard requests={company.requests} />
          <Card flush title={t('registers.groups.memberships')}>
            <Table
              caption={t('registers.groups.memberships')}
              rows={party.memberships}
              empty={t('registers.parties.noGroup')}
              columns={[
                {
                  heading: t('registers.groups.group'),
                  cell: ({ groupId, group, groupName }) => (
                    <>
                      <Link href={`/operator/groups/${groupId}`}>{group}</Link>
                      <Aside>{groupName}</Aside>
                    </>
                  ),
                },
                {
                  heading: t('registers.groups.role'),
                  cell: ({ leader }) => t(`registers.groups.${leader ? 'leader' : 'member'}`),
                },
                ...stretchColumns(party.today, language),
              ]}
            />
          </Card>
          <Card flush title={t('site.nav.points')} actions={<AddPointDialog party={party.code} />}>
            <PointsTable ofOneParty points={points} address={address} empty={t('registers.parties.noPoints')} />
          </Card>
          <PastSuspensions company={company} />
        </Stack>
        <Stack>
          <IdentityCard company={company} />
          <DetailsCard company={company} />
          <BankCard company={company} />
        </Stack>
      </Split>
    </>
  );
}
