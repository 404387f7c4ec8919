import { z } from 'zod';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { Mandate } from '@/lib/platform/database/generated/enums';
import { notify } from '../notices/notify';
import { NARROW_SCOPES } from '../use-case/caller';
import { field } from '../use-case/fields';
import { conflict, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { BOTH_PARTIES, possibleDelegates } from './list-delegations';
import { MANAGING_COLLEAGUES, ownPartyId } from './users';

const DELEGATIONS = 'delegations';

type Delegation = Prisma.DelegationGetPayload<{ include: typeof BOTH_PARTIES }>;

/** Tells those who do this work at both parties, and gives the audit entry. */
async function announce(context: Context, delegation: Delegation, event: 'granted' | 'revoked') {
  const { grantor, grantee, mandate } = delegation;
  const [validFrom, validTo] = [toDay(delegation.validFrom), toDay(delegation.validTo)];
  await notify(
    context,
    { partyIds: [grantor.id, grantee.id], who: NARROW_SCOPES[mandate] },
    {
      topic: 'account',
      title: `people.delegations.${event}.title`,
      body: `people.delegations.${event}.body`,
      values: {
        grantor: grantor.name,
        grantee: grantee.name,
        mandate,
        from: { day: validFrom },
        to: { day: validTo },
        by: userOf(context).name,
      },
      href: '/portal/delegations',
    },
  );
  return {
    subject: `${grantor.code} → ${grantee.code}`,
    details: { grantor: grantor.code, grantee: grantee.code, mandate, validFrom, validTo },
  };
}

/** The grantee's traders may then act for the caller's party, which stays answerable for what they send. */
export const grantDelegation = command({
  action: 'grantDelegation',
  ...MANAGING_COLLEAGUES,
  lock: DELEGATIONS,
  input: z.object({ grantee: field.code, mandate: z.enum(Mandate), validFrom: field.day, validTo: field.day }),
  async run(context, { grantee: code, mandate, validFrom, validTo }) {
    const { db, today, actorName } = context;
    const grantee = await db.party.findFirst({ where: { code, ...possibleDelegates(context) } });
    const reasons: Reason[] = [];
    if (!grantee) reasons.push({ code: 'people.refusal.noSuchDelegate', field: 'grantee' });
    if (validFrom < today) reasons.push({ code: 'people.refusal.startsInPast', field: 'validFrom' });
    if (validTo < validFrom) reasons.push({ code: 'common.refusal.endBeforeStart', field: 'validTo' });
    refuseIfAny(reasons);

    const terms = { grantorId: ownPartyId(context), granteeId: found(grantee).id, mandate };
    const [first, last] = [toDate(validFrom), toDate(validTo)];
    const earlier = await db.delegation.findFirst({
      where: { ...terms, revokedAt: null, validFrom: { lte: last }, validTo: { gte: first } },
    });
    if (earlier) {
      const values = { from: { day: toDay(earlier.validFrom) }, to: { day: toDay(earlier.validTo) } };
      throw conflict('people.refusal.alreadyDelegated', values);
    }
    const delegation = await db.delegation.create({
      data: { ...terms, validFrom: first, validTo: last, grantedBy: actorName },
      include: BOTH_PARTIES,
    });
    return { result: { delegationId: delegation.id }, audit: await announce(context, delegation, 'granted') };
  },
});

/** Either side can end it, at once. What was sent under it stands. */
export const revokeDelegation = command({
  action: 'revokeDelegation',
  ...MANAGING_COLLEAGUES,
  lock: DELEGATIONS,
  input: z.object({ delegationId: field.id }),
  async run(context, { delegationId: id }) {
    const { db, now, today, actorName } = context;
    const own = ownPartyId(context);
    const where = { id, OR: [{ grantorId: own }, { granteeId: own }] };
    const delegation = found(await db.delegation.findFirst({ where, include: BOTH_PARTIES }));
    if (delegation.revokedAt || toDay(delegation.validTo) < today) return { result: undefined, audit: null };
    await db.delegation.update({ where: { id }, data: { revokedAt: now, revokedBy: actorName } });
    return { result: undefined, audit: await announce(context, delegation, 'revoked') };
  },
});
