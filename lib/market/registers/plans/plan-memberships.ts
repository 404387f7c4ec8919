import { randomUUID } from 'node:crypto';
import type { Day } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { Reason } from '../../use-case/refusal';
import type { Context } from '../../use-case/use-case';
import { checkStretch, findOverlaps, loadRegistrations, stretchOf, type Dated } from './check-dates';
import { codeBook, describeNamed, distinct } from './check-entries';
import { differs, given, planOf, upsert, type Entry, type Plan } from './plan';

export interface MembershipEntry extends Entry {
  /** The membership to write, stored or new. Without it, party, group and first day identify one. */
  id?: string;
  group: string;
  groupName?: string | null;
  party: string;
  leader?: boolean;
  validFrom: Day;
  validTo?: Day | null;
}

export async function loadMemberships(db: Db, where: Prisma.MembershipWhereInput = {}) {
  const named = { select: { code: true, name: true } };
  const rows = await db.membership.findMany({
    where,
    include: { group: named, party: named },
    orderBy: [{ validFrom: 'asc' }, { leader: 'desc' }, { party: { code: 'asc' } }],
  });
  return rows.map(({ id, groupId, group, partyId, party, leader, ...dates }) => ({
    ...{ id, groupId, group: group.code, groupName: group.name },
    ...{ partyId, party: party.code, partyName: party.name, leader },
    ...stretchOf(dates),
  }));
}

type Terms = { group: string; groupName: string; party: string; leader: boolean };

export const describeMembership = ({ group, groupName, party, leader, validFrom, validTo }: Dated<Terms>) => ({
  ...{ group, groupName, party, leader, validFrom, validTo },
});

const keyOf = ({ party, group, validFrom }: MembershipEntry) => [party, group, validFrom];

/** Annex C: on any day a party is in one group at most, and a group has one leader at most. */
function checkOverlaps(all: Dated<Terms>[]): Reason[] {
  const leaders = all.filter(({ leader }) => leader);
  return [
    ...findOverlaps<Terms>(all, ({ party }) => party).map(({ other, row, field, values }): Reason => {
      const { party, group } = other;
      return { code: 'registers.refusal.twoGroups', row, field, values: { ...values, party, group } };
    }),
    ...findOverlaps<Terms>(leaders, ({ group }) => group).map(({ other, row, values }): Reason => {
      const { party, group } = other;
      return { code: 'registers.refusal.twoLeaders', row, field: 'leader', values: { ...values, party, group } };
    }),
  ];
}

/** The memberships in `dropped` go, and make room for the entries. */
export async function planMemberships(
  context: Context,
  entries: MembershipEntry[],
  dropped: string[] = [],
): Promise<Plan> {
  const { db } = context;
  const reasons: Reason[] = [];
  const parties = codeBook(await loadRegistrations(db), reasons);
  const stored = await loadMemberships(db, { id: { notIn: dropped } });
  const byId = new Map(stored.map((each) => [each.id, each]));
  const byKey = new Map(stored.map((each) => [keyOf(each).join(' '), each]));
  const groups = describeNamed(
    await db.balancingGroup.findMany(),
    entries.map(({ row, group, groupName }) => ({ row, code: group, name: groupName })),
    { code: 'group', name: 'groupName' },
    reasons,
  );

  const unnamed = entries.map((entry) => ({ ...entry, groupName: null }));
  const outcomes = distinct(unnamed, (entry) => [entry.id, ...keyOf(entry)], reasons).map((entry) => {
    const old = entry.id ? byId.get(entry.id) : byKey.get(keyOf(entry).join(' '));
    const group = groups.get(entry.group)!.after;
    const party = parties.find(entry.party, entry, 'party', 'registers.refusal.unknownParty');
    const after = describeMembership({
      ...entry,
      groupName: group.name,
      leader: given(entry.leader, old?.leader ?? false),
      validTo: given(entry.validTo, old?.validTo ?? null),
    });
    reasons.push(...checkStretch(after, entry, party));
    const ids = { id: old?.id ?? entry.id ?? randomUUID(), groupId: group.id, partyId: party?.id };
    return { entry, ids, before: old ? describeMembership(old) : null, after };
  });

  const changed = outcomes.filter(differs);
  const touched = new Set(outcomes.map(({ ids }) => ids.id));
  const overlaps = checkOverlaps([
    ...stored.filter(({ id }) => !touched.has(id)),
    ...outcomes.map(({ entry, after }) => ({ ...after, entry })),
  ]);

  return planOf(
    [...reasons, ...overlaps],
    outcomes.map(({ before, after }) => ({ before, after })),
    async () => {
      if (dropped.length > 0) await db.membership.deleteMany({ where: { id: { in: dropped } } });
      await upsert(
        context,
        'BalancingGroup',
        [...groups.values()].filter(differs).map(({ after }) => after),
      );
      await upsert(
        context,
        'Membership',
        changed.map(({ ids, after: { leader, validFrom, validTo } }) => ({ ...ids, leader, validFrom, validTo })),
      );
    },
  );
}
