import { z } from 'zod';
import { AREA_OF_ROLE } from '@/lib/platform/access/roles';
import type { Db } from '@/lib/platform/database/database';
import { field } from '../use-case/fields';
import { conflict, found, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { checkPost, endSignIns, MANAGING_USERS, personName, postFields, USERS, voidLinks } from './users';

const findUser = async (db: Db, id: string) =>
  found(await db.user.findUnique({ where: { id }, include: { party: true } }));

/** One who is only invited does not count: the link may never be used. */
async function keepAnotherAdministrator(db: Db, userId: string): Promise<void> {
  const others = await db.user.count({
    where: { id: { not: userId }, role: 'operator_admin', disabledAt: null, passwordHash: { not: null } },
  });
  if (others === 0) throw conflict('access.refusal.lastAdministrator');
}

async function revokeTokens({ db, now }: Context, userId: string): Promise<void> {
  await db.apiToken.updateMany({ where: { userId, revokedAt: null }, data: { revokedAt: now } });
}

export const changeUser = command({
  action: 'changeUser',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ userId: field.id, name: personName, ...postFields }),
  async run(context, { userId, name, ...post }) {
    const { db } = context;
    const { role, partyId, operatorId } = post;
    const user = await findUser(db, userId);
    const { party, operator, reasons } = await checkPost(db, post);
    refuseIfAny(reasons);
    if (user.role === 'operator_admin' && role !== 'operator_admin') await keepAnotherAdministrator(db, userId);
    // A token stays in the systems of the organisation that it was made for, and must not open another's data.
    const moved = partyId !== user.partyId || operatorId !== user.operatorId;
    if (moved || AREA_OF_ROLE[role] !== AREA_OF_ROLE[user.role]) await revokeTokens(context, userId);
    await db.user.update({ where: { id: userId }, data: { name, ...post } });
    const before = { name: user.name, role: user.role, party: user.party?.code ?? null };
    return { result: undefined, audit: { subject: user.email, details: { name, role, party, operator, before } } };
  },
});

/** Sign-ins, links and tokens end for good, so that enabling the user later revives nothing that was stolen. */
export const disableUser = command({
  action: 'disableUser',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ userId: field.id, reason: field.text(300) }),
  async run(context, { userId, reason }) {
    const { db, now } = context;
    const user = await findUser(db, userId);
    if (user.disabledAt) return { result: undefined, audit: null };
    if (user.role === 'operator_admin') await keepAnotherAdministrator(db, userId);
    await db.user.update({ where: { id: userId }, data: { disabledAt: now } });
    await endSignIns(context, userId);
    await voidLinks(db, userId);
    await revokeTokens(context, userId);
    return { result: undefined, audit: { subject: user.email, details: { reason } } };
  },
});

export const enableUser = command({
  action: 'enableUser',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ userId: field.id }),
  async run({ db }, { userId }) {
    const user = await findUser(db, userId);
    if (!user.disabledAt) return { result: undefined, audit: null };
    await db.user.update({ where: { id: userId }, data: { disabledAt: null } });
    return { result: undefined, audit: { subject: user.email } };
  },
});
