import { ChangeDialog, PublishedNote } from '@/app/_lib/register-parts';
import { timelineOf } from '@/components/groups/timeline';
import { describeStretch, PartyLink, stretchColumns } from '@/components/registers/columns';
import { StretchFields } from '@/components/registers/fields';
import { CheckField } from '@/components/ui/fields';
import { Table } from '@/components/ui/table';
import type { Day } from '@/lib/engine/time/days';
import type { loadMemberships } from '@/lib/market/registers/plans/plan-memberships';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { editMembershipAction, removeMembershipAction } from '../actions';

type Membership = Awaited<ReturnType<typeof loadMemberships>>[number];

export async function MembershipFields({ membership }: { membership?: Membership }) {
  const { t } = await getLanguage();
  return (
    <>
      <StretchFields stretch={membership} />
      <CheckField name="leader" label={t('registers.groups.leads')} defaultChecked={membership?.leader} />
      <PublishedNote />
    </>
  );
}

async function MembershipActions({ membership }: { membership: Membership }) {
  const language = await getLanguage();
  const { t } = language;
  const { id, party } = membership;
  return (
    <>
      <ChangeDialog
        small
        look="quiet"
        trigger={t('common.edit')}
        title={t('registers.groups.editMembership', { party })}
        action={editMembershipAction}
        hidden={{ id }}
      >
        <MembershipFields membership={membership} />
      </ChangeDialog>
      <ChangeDialog
        small
        look="danger"
        trigger={t('common.remove')}
        title={t('registers.groups.removeMembership', { party })}
        action={removeMembershipAction}
        hidden={{ id }}
      >
        <p>{t('registers.groups.removeConsequence', { stretch: describeStretch(membership, language) })}</p>
        <PublishedNote />
      </ChangeDialog>
    </>
  );
}

export async function MembershipsTable({ memberships, today }: { memberships: Membership[]; today: Day }) {
  const language = await getLanguage();
  const { t } = language;
  return (
    <Table
      caption={t('registers.groups.memberships')}
      rows={memberships}
      empty={t('registers.groups.noMembers')}
      columns={[
        { heading: t('common.party'), cell: (row) => <PartyLink of={row} /> },
        {
          heading: t('registers.groups.role'),
          cell: ({ leader }) => t(`registers.groups.${leader ? 'leader' : 'member'}`),
        },
        ...stretchColumns(today, language),
        { heading: t('registers.groups.timeline'), cell: timelineOf(memberships, today) },
        { heading: t('registers.actions'), actions: true, cell: (row) => <MembershipActions membership={row} /> },
      ]}
    />
  );
}
