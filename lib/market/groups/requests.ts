import { inviteesOf, rosterAfter, signersOf } from '@/lib/engine/groups/change';
import { toDay, toOptionalDay } from '@/lib/platform/database/columns';
import { lock, type Db } from '@/lib/platform/database/database';
import type { GroupEventKind, GroupRequestStatus, Prisma } from '@/lib/platform/database/generated/client';
import type { AuditRecord } from '../use-case/audit-trail';
import { conflict, found } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';

export const OPEN: GroupRequestStatus[] = ['inviting', 'signing', 'submitted'];

export const ownParty = (context: Context) => found(userOf(context).party);

/** A party sees what it proposed, is named in, or what concerns its group; staff and the regulator everything. */
export function visibleRequests(context: Context): Prisma.GroupRequestWhereInput {
  const code = userOf(context).party?.code;
  return code ? { OR: [{ proposer: code }, { parties: { has: code } }, { members: { has: code } }] } : {};
}

export async function loadRequests(db: Db, where: Prisma.GroupRequestWhereInput, take?: number) {
  const rows = await db.groupRequest.findMany({
    where,
    include: { events: { orderBy: { id: 'asc' } } },
    orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
    take,
  });
  return rows.map(({ leader, members, ...row }) => {
    const before = { leader, members };
    const yetTo = (parties: string[], step: GroupEventKind) =>
      parties.filter((party) => !row.events.some((event) => event.party === party && event.kind === step));
    const signers = signersOf(before, row);
    const awaited = { inviting: yetTo(inviteesOf(row), 'accepted'), signing: yetTo(signers, 'signed') };
    return {
      ...row,
      before,
      after: rosterAfter(before, row),
      signers,
      involved: [...new Set([row.proposer, ...members, ...row.parties])],
      /** The parties whose turn it is. */
      awaited: row.status === 'inviting' || row.status === 'signing' ? awaited[row.status] : [],
      open: OPEN.includes(row.status),
      wishedOn: toDay(row.wishedOn),
      effectiveOn: toOptionalDay(row.effectiveOn),
    };
  });
}

export type GroupRequest = Awaited<ReturnType<typeof loadRequests>>[number];

export const findRequest = async (context: Context, id: string): Promise<GroupRequest> =>
  found((await loadRequests(context.db, { AND: visibleRequests(context), id }))[0]);

/** An open request, held against other commands until this one ends. */
export async function holdRequest(context: Context, id: string): Promise<GroupRequest> {
  await lock(context, `group request ${id}`);
  const request = await findRequest(context, id);
  if (!request.open) throw conflict('applications.refusal.closed');
  return request;
}

export async function recordEvent(context: Context, requestId: string, kind: GroupEventKind, reason?: string | null) {
  const { db, now: at, actorName: byName } = context;
  await db.groupEvent.create({ data: { requestId, kind, party: userOf(context).party?.code, byName, reason, at } });
}

export const auditOfRequest = ({ id, groupName, kind, parties }: GroupRequest, details: object = {}): AuditRecord => ({
  subject: groupName,
  details: { id, kind, parties, ...details },
});
