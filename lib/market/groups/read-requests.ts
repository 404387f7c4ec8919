import { z } from 'zod';
import { inviteesOf } from '@/lib/engine/groups/change';
import { GroupRequestStatus } from '@/lib/platform/database/generated/enums';
import { endOf, stretchValues } from '../registers/plans/check-dates';
import { loadMemberships } from '../registers/plans/plan-memberships';
import { field } from '../use-case/fields';
import type { Reason } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { cascadesBrokenBy } from './cascade-states';
import { earliestDay } from './check-change';
import { freeCode, planRequest, seatsOf } from './plan-request';
import { findRequest, loadRequests, OPEN, visibleRequests, type GroupRequest } from './requests';

const MAX_LISTED = 200;

/** The newest first. `open` stands for all that is not yet decided. */
export const listGroupRequests = query({
  permission: 'records.read',
  input: z.object({
    groupId: field.id.optional(),
    registrationId: field.id.optional(),
    status: z.union([z.enum(GroupRequestStatus), z.literal('open')]).optional(),
  }),
  run(context, { status, ...ids }) {
    const where = { AND: visibleRequests(context), ...ids, status: status === 'open' ? { in: OPEN } : status };
    return loadRequests(context.db, where, MAX_LISTED);
  },
});

/** What OST would meet if it confirmed now. A party learns of no other group than its own. */
async function prospectOf(context: Context, request: GroupRequest) {
  const { party } = userOf(context);
  const day = earliestDay(context.today, await seatsOf(context, request), request.wishedOn);
  const code = await freeCode(context, request.proposer);
  const { reasons, before, after, plan } = await planRequest(context, request, day, code);
  const cascades = await cascadesBrokenBy(context, day, before, after, party?.code);
  if (!party) return { day, code, obstacles: reasons, cascades };
  const enters = inviteesOf(request).includes(party.code) || request.kind === 'form';
  const seats = enters ? await loadMemberships(context.db, { partyId: party.id }) : [];
  const own = seats
    .filter((seat) => endOf(seat) >= day)
    .map((seat): Reason => ({
      code: 'groups.refusal.leaveFirst',
      values: { group: seat.groupName, ...stretchValues(seat) },
    }));
  return { day, code: null, obstacles: plan ? own : reasons, cascades };
}

export const getGroupRequest = query({
  permission: 'records.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const request = await findRequest(context, id);
    const parties = await context.db.party.findMany({
      where: { code: { in: request.involved } },
      select: { code: true, name: true },
      orderBy: { code: 'asc' },
    });
    return { ...request, named: parties, prospect: request.open ? await prospectOf(context, request) : null };
  },
});

export type RequestView = Awaited<ReturnType<typeof getGroupRequest>>;
