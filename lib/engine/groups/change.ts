import { NO_GROUP, rosterOf, type Roster } from './roster';

export const CHANGE_KINDS = ['form', 'join', 'leave', 'remove', 'leader', 'dissolve'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface GroupChange {
  kind: ChangeKind;
  proposer: string;
  /** Those who join or leave, or the new leader. */
  parties: string[];
}

/** Nobody is held in a group against their will: these need no signature but the proposer's. */
export const isNotice = (kind: ChangeKind): boolean => kind === 'leave' || kind === 'dissolve';

export const inviteesOf = ({ kind, parties }: GroupChange): string[] =>
  kind === 'form' || kind === 'join' ? parties : [];

const staying = ({ members }: Roster, { parties }: GroupChange) => members.filter((party) => !parties.includes(party));

/** IBR 5(2). A group is two parties or more, so one that is left alone has none. */
export function rosterAfter(before: Roster, change: GroupChange): Roster {
  const { kind, proposer, parties } = change;
  if (kind === 'form' || kind === 'join') return rosterOf(proposer, [...before.members, ...parties]);
  if (kind === 'leader') return rosterOf(parties[0] ?? null, before.members);
  const left = kind === 'dissolve' ? [] : staying(before, change);
  return left.length < 2 ? NO_GROUP : rosterOf(before.leader, left);
}

/** Annex C: every party that the form binds signs it. */
export function signersOf(before: Roster, change: GroupChange): string[] {
  if (isNotice(change.kind)) return [change.proposer];
  return change.kind === 'remove' ? staying(before, change) : rosterAfter(before, change).members;
}

export interface Misfit {
  fault: 'nobody' | 'oneLeader' | 'itself' | 'inGroup' | 'notInGroup' | 'notLeader' | 'leaderStays';
  party: string;
}

/** Why a change cannot be made to the group that its proposer is in. */
export function misfitsOf({ leader, members }: Roster, { kind, proposer, parties }: GroupChange): Misfit[] {
  const own = (fault: Misfit['fault']): Misfit[] => [{ fault, party: proposer }];
  if (kind === 'form' && members.length > 0) return own('inGroup');
  if (kind !== 'form' && !members.includes(proposer)) return own('notInGroup');
  if (kind === 'leave') return leader === proposer ? own('leaderStays') : [];
  if (kind !== 'form' && leader !== proposer) return own('notLeader');
  if (kind === 'dissolve') return [];
  if (parties.length === 0) return own('nobody');
  if (kind === 'leader' && parties.length > 1) return own('oneLeader');
  const joins = kind === 'form' || kind === 'join';
  return parties.flatMap((party): Misfit[] => {
    if (party === proposer) return own('itself');
    return members.includes(party) === joins ? [{ fault: joins ? 'inGroup' : 'notInGroup', party }] : [];
  });
}
