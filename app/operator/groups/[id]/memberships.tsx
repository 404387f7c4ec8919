import { ChangeDialog, PublishedNote } from '@/app/_lib/register-parts';
import { describeStretch, PartyLink, stretchColumns } from '@/components/registers/columns';
import { StretchFields } from '@/components/registers/fields';
import { CheckField } from '@/components/ui/fields';
import { Table } from '@/components/ui/table';
import { addDays, type Day } from '@/lib/engine/time/days';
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

/** Draws each membership on one scale, with a tick for today. The dates beside it say the same in words. */
function timelineOf(memberships: Membership[], today: Day) {
  const days = [today, ...memberships.flatMap(({ validFrom, validTo }) => [validFrom, validTo ?? today])].sort();
  const start = Date.parse(days[0]!);
  // A tenth more, so that a membership without an end reaches visibly past the others.
  const length = (Date.parse(addDays(days.at(-1)!, 1)) - start) * 1.1;
  const percentAt = (day: Day): number => (100 * (Date.parse(day) - start)) / length;
  return function bar({ validFrom, validTo, leader }: Membership) {
    const place = { left: `${percentAt(validFrom)}%`, right: `${validTo ? 100 - percentAt(addDays(validTo, 1)) : 0}%` };
    return (
      <div aria-hidden className="relative h-3 w-48 rounded-xs bg-line/50 2xl:w-80">
        <div
          className={`absolute inset-y-0 min-w-0.5 rounded-xs ${leader ? 'bg-accent' : 'bg-accent/35'}`}
          style={place}
        />
        <div className="absolute -inset-y-1 w-px bg-ink" style={{ left: `${percentAt(today)}%` }} />
      </div>
    );
  };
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
