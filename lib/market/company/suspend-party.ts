import { z } from 'zod';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';

const SUSPENDING = {
  permission: 'applications.decide',
  lock: 'suspensions',
  input: z.object({ id: field.id, reason: field.prose(1000) }),
} as const;

async function announce(context: Context, id: string, event: 'suspended' | 'reinstated', reason: string) {
  const { code } = found(await context.db.party.findUnique({ where: { id } }));
  const words = { title: `company.notice.${event}`, body: 'company.notice.reason', values: { reason } } as const;
  await notify(context, { partyIds: [id] }, { ...words, topic: 'account', href: '/portal/company' });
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
