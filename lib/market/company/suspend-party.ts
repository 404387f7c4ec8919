import { z } from 'zod';
import { overlapping, toDate, toDay, toOptionalDay } from '@/lib/platform/database/columns';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';

const SUSPENDING = {
  permission: 'applications.decide',
  lock: 'suspensions',
  input: z.object({ id: field.id, reason: field.prose(1000) }),
} as const;

/** Those that leave their nominating or bidding to this party would otherwise find out at a gate. The reason is not theirs. */
async function tellDependants(context: Context, id: string, party: string, event: 'suspended' | 'reinstated') {
  const { db, today } = context;
  const lasting = { OR: [{ validTo: null }, { validTo: { gte: toDate(today) } }] };
  const led = await db.membership.findMany({ where: { partyId: id, leader: true, ...lasting } });
  const members = await db.membership.findMany({
    where: {
      leader: false,
      AND: lasting,
      OR: led.map((lead) => ({
        groupId: lead.groupId,
        ...overlapping(toDay(lead.validFrom), toOptionalDay(lead.validTo) ?? '9999-12-31'),
      })),
    },
  });
  const delegations = await db.delegation.findMany({
    where: { granteeId: id, revokedAt: null, validTo: { gte: toDate(today) } },
  });
  const audiences = [
    ['leader', '/portal/group', members.map(({ partyId }) => partyId)],
    ['delegate', '/portal/delegations', delegations.map(({ grantorId }) => grantorId)],
  ] as const;
  for (const [role, href, partyIds] of audiences) {
    await notify(
      context,
      { partyIds, who: 'schedules.submit' },
      {
        topic: 'account',
        title: `company.notice.dependant.${event}`,
        body: event === 'suspended' ? `company.notice.dependant.${role}` : undefined,
        values: { party },
        href,
      },
    );
  }
}

async function announce(context: Context, id: string, event: 'suspended' | 'reinstated', reason: string) {
  const { code } = found(await context.db.party.findUnique({ where: { id } }));
  const words = { title: `company.notice.${event}`, body: 'company.notice.reason', values: { reason } } as const;
  await notify(context, { partyIds: [id] }, { ...words, topic: 'account', href: '/portal/company' });
  await tellDependants(context, id, code, event);
  return { result: undefined, audit: { subject: code, details: { reason } } };
}

/** From now on the party neither nominates, bids nor takes rights. What it has nominated stands, and it is still settled. */
export const suspendParty = command({
  ...SUSPENDING,
  action: 'suspendParty',
  async run(context, { id, reason }) {
    const { db, now, actorName } = context;
    const outcome = await announce(context, id, 'suspended', reason);
    if ((await db.suspension.count({ where: { partyId: id, liftedAt: null } })) > 0) {
      throw conflict('company.refusal.alreadySuspended');
    }
    await db.suspension.create({ data: { partyId: id, reason, startsAt: now, createdByName: actorName } });
    return outcome;
  },
});

export const reinstateParty = command({
  ...SUSPENDING,
  action: 'reinstateParty',
  async run(context, { id, reason }) {
    const outcome = await announce(context, id, 'reinstated', reason);
    const { count } = await context.db.suspension.updateMany({
      where: { partyId: id, liftedAt: null },
      data: { liftedAt: context.now, liftedByName: context.actorName, liftReason: reason },
    });
    if (count === 0) throw conflict('company.refusal.notSuspended');
    return outcome;
  },
});
