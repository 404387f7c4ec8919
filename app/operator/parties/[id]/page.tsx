import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog } from '@/app/_lib/register-parts';
import { statusBadge, stretchColumns } from '@/components/registers/columns';
import { Card, Split, Stack } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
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
  const { t, format } = language;
  const points = await load(listPoints, { ...address.query, party: party.code });
  return (
    <>
      <PageHeader
        title={party.name}
        trail={[{ href: '/operator/parties', label: t('site.nav.parties') }]}
        badge={statusBadge(party, party.today, language)}
        actions={
          <ChangeDialog title={t('registers.parties.edit')} action={editPartyAction} hidden={{ id }}>
            <PartyFields party={party} />
          </ChangeDialog>
        }
      />
      <Split>
        <Stack>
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
        </Stack>
        <Card title={t('registers.details')}>
          <Facts
            items={[
              { label: t('registers.code'), value: party.code },
              { label: t('registers.parties.kind'), value: t(`registers.parties.kinds.${party.kind}`) },
              ...(['nipt', 'eic', 'address'] as const).map((name) => ({
                label: t(`registers.parties.${name}`),
                value: party[name] ?? '–',
              })),
              ...(['provider', 'foreign'] as const).map((name) => ({
                label: t(`registers.parties.${name}`),
                value: t(party[name] ? 'common.yes' : 'common.no'),
                note:
                  name === 'provider' &&
                  party.provider &&
                  party.providerFrom &&
                  `${t('common.validFrom')} ${format.day(party.providerFrom)}`,
              })),
              { label: t('registers.parties.registeredFrom'), value: format.day(party.validFrom) },
              { label: t('common.validTo'), value: party.validTo ? format.day(party.validTo) : t('common.openEnded') },
            ]}
          />
        </Card>
      </Split>
    </>
  );
}
