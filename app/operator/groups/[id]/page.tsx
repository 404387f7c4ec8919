import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog, PartyField, PublishedNote } from '@/app/_lib/register-parts';
import { RequestsTable } from '@/components/groups/requests';
import { HistoryCard } from '@/components/groups/timeline';
import { describeStretch } from '@/components/registers/columns';
import { codeOptions } from '@/components/registers/fields';
import { Card, Split } from '@/components/ui/card';
import { SelectField, TextField } from '@/components/ui/fields';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { historyOf } from '@/lib/engine/groups/roster';
import { listGroupRequests } from '@/lib/market/groups/read-requests';
import { getGroup } from '@/lib/market/registers/read-groups';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { addMembershipAction, changeLeaderAction, renameGroupAction } from '../actions';
import { MembershipFields, MembershipsTable } from './memberships';

export const generateMetadata = titled('site.nav.groups');

export default async function GroupPage({ params }: RouteProps<'id'>) {
  const { id } = await params;
  const [language, group] = await Promise.all([getLanguage(), load(getGroup, { id })]);
  const { t, format } = language;
  const requests = await load(listGroupRequests, { groupId: id });
  const members = new Map(group.memberships.map(({ party, partyName }) => [party, { code: party, name: partyName }]));
  const stretches = group.leaderless.map((stretch) => describeStretch(stretch, language)).join('; ');
  const months = group.publishedOtherwise.map(format.month).join(', ');
  return (
    <>
      <PageHeader
        title={group.name}
        trail={[{ href: '/operator/groups', label: t('site.nav.groups') }]}
        badge={<Badge>{group.code}</Badge>}
        actions={
          <>
            <ChangeDialog title={t('registers.rename')} action={renameGroupAction} hidden={{ id }}>
              <TextField name="name" label={t('registers.name')} defaultValue={group.name} autoComplete="off" />
            </ChangeDialog>
            <ChangeDialog
              title={t('registers.groups.changeLeader')}
              action={changeLeaderAction}
              hidden={{ groupId: id }}
            >
              <SelectField
                name="party"
                label={t('registers.groups.newLeader')}
                hint={t('registers.groups.newLeaderHint')}
                options={codeOptions([...members.values()])}
              />
              <TextField name="validFrom" type="date" label={t('common.validFrom')} />
              <PublishedNote />
            </ChangeDialog>
            <ChangeDialog
              look="primary"
              title={t('registers.groups.addMember')}
              action={addMembershipAction}
              hidden={{ groupId: id }}
            >
              <PartyField />
              <MembershipFields />
            </ChangeDialog>
          </>
        }
      />
      {stretches && (
        <Notice tone="warn" title={t('registers.groups.leaderless')}>
          {t('registers.groups.leaderlessText', { stretches })}
        </Notice>
      )}
      {months && (
        <Notice title={t('registers.groups.publishedOtherwise')}>
          {t('registers.groups.publishedOtherwiseText', { months })}
        </Notice>
      )}
      <Card flush title={t('registers.groups.memberships')}>
        <MembershipsTable memberships={group.memberships} today={group.today} />
      </Card>
      <Split>
        {requests.length > 0 && (
          <Card flush title={t('groups.request.all')}>
            <RequestsTable caption={t('groups.request.all')} requests={requests} base="/operator/groups" />
          </Card>
        )}
        <HistoryCard turns={historyOf(group.memberships)} today={group.today} />
      </Split>
    </>
  );
}
