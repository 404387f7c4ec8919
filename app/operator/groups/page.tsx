import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog, ImportLink, PartyField, PublishedNote } from '@/app/_lib/register-parts';
import { RequestsTable } from '@/components/groups/requests';
import { namedColumns, PartyLink } from '@/components/registers/columns';
import { CodeField, StretchFields } from '@/components/registers/fields';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { listGroupRequests } from '@/lib/market/groups/read-requests';
import { listGroups } from '@/lib/market/registers/read-groups';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { addGroupAction } from './actions';

export const generateMetadata = titled('site.nav.groups');

export default async function GroupsPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/operator/groups', props)]);
  const { t } = language;
  const groups = await load(listGroups, address.query);
  const open = await load(listGroupRequests, { status: 'open' });
  // Those that wait for OST come first, and the oldest of them at the top.
  const queue = open.toReversed().sort((a, b) => Number(b.status === 'submitted') - Number(a.status === 'submitted'));
  return (
    <>
      <PageHeader
        title={t('site.nav.groups')}
        lead={t('registers.groups.lead')}
        actions={
          <>
            <ImportLink kind="memberships" />
            <ChangeDialog look="primary" title={t('registers.groups.add')} action={addGroupAction}>
              <CodeField />
              <TextField name="name" label={t('registers.name')} autoComplete="off" />
              <PartyField label={t('registers.groups.leader')} />
              <StretchFields />
              <PublishedNote />
            </ChangeDialog>
          </>
        }
      />
      <Card flush title={t('groups.request.queue')}>
        <RequestsTable
          caption={t('groups.request.queue')}
          requests={queue}
          base={address.path}
          empty={t('groups.request.queueEmpty')}
        />
      </Card>
      <Card flush>
        <ListFilters address={address} search={t('registers.groups.search')} />
        <Table
          caption={t('site.nav.groups')}
          address={address}
          rows={groups.items}
          empty={t(address.query.q ? 'common.noMatch' : 'registers.groups.empty')}
          columns={[
            ...namedColumns(address.path, language),
            {
              heading: t('registers.groups.leaderToday'),
              cell({ members, leaderless }) {
                const leader = members.find((each) => each.leader);
                return (
                  <>
                    {leader ? <PartyLink of={leader} /> : <span className="block">–</span>}
                    {leaderless.length > 0 && <Badge tone="warn">{t('registers.groups.leaderless')}</Badge>}
                  </>
                );
              },
            },
            {
              heading: t('registers.groups.membersToday'),
              cell: ({ members }) => members.flatMap(({ leader, party }) => (leader ? [] : party)).join(', ') || '–',
            },
          ]}
        />
        <Pager address={address} page={groups} />
      </Card>
    </>
  );
}
