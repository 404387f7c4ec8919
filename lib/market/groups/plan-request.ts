import { randomUUID } from 'node:crypto';
import { isNotice, rosterAfter } from '@/lib/engine/groups/change';
import { reseat, rosterOn, sameRoster } from '@/lib/engine/groups/roster';
import type { Day } from '@/lib/engine/time/days';
import { loadMemberships, planMemberships } from '../registers/plans/plan-memberships';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { checkDay, checkFit } from './check-change';
import type { GroupRequest } from './requests';

export const seatsOf = async ({ db }: Context, { groupId }: GroupRequest) =>
  groupId ? loadMemberships(db, { groupId }) : [];

/** What a request would do to the register from a day on, and all that stands in its way. */
export async function planRequest(context: Context, request: GroupRequest, day: Day, newCode: string) {
  const seats = await seatsOf(context, request);
  const before = rosterOn(seats, day);
  const after = rosterAfter(before, request);
  const reasons = checkDay(day, 'effectiveOn', context.today, seats);
  if (reasons.length === 0 && day < request.wishedOn) {
    reasons.push({
      code: 'groups.refusal.beforeWished',
      field: 'effectiveOn',
      values: { day: { day: request.wishedOn } },
    });
  }
  // An agreement was signed with certain parties. A notice holds whoever else has come or gone.
  const overtaken: Reason[] = sameRoster(before, request.before) ? [] : [{ code: 'groups.refusal.overtaken' }];
  if (reasons.length === 0) reasons.push(...(isNotice(request.kind) ? checkFit(request, day, seats) : overtaken));
  if (reasons.length > 0) return { reasons, before, after, plan: null };

  const { ended, dropped, added } = reseat(seats, day, after);
  const group = seats[0] ? { group: seats[0].group } : { group: newCode, groupName: request.groupName };
  const entries = [...ended, ...added.map((seat) => ({ ...seat, ...group, id: randomUUID() }))];
  const plan = await planMemberships(
    context,
    entries,
    dropped.map(({ id }) => id),
  );
  // The register's fields are not the confirming form's.
  reasons.push(...plan.reasons.map((reason) => ({ ...reason, field: undefined })));
  // Its members could not nominate, and nor could it for them.
  const party = after.leader !== before.leader && after.leader;
  if (party && (await context.db.suspension.count({ where: { party: { code: party }, liftedAt: null } }))) {
    reasons.push({ code: 'groups.refusal.suspendedLeader', values: { party } });
  }
  return { reasons, before, after, plan };
}

/** A code for a new group, from its leader's. */
export async function freeCode({ db }: Context, leader: string): Promise<string> {
  const taken = (await db.balancingGroup.findMany({ select: { code: true } })).map(({ code }) => code.toLowerCase());
  const stem = `GB-${leader.slice(0, 32)}`;
  for (let number = 1; ; number++) {
    const code = number === 1 ? stem : `${stem}-${number}`;
    if (!taken.includes(code.toLowerCase())) return code;
  }
}
