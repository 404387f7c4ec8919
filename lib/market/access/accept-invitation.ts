import { z } from 'zod';
import { hashPassword, sha256 } from '@/lib/platform/access/secrets';
import type { Db } from '@/lib/platform/database/database';
import { field, optional } from '../use-case/fields';
import { Refusal, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, query, type Context } from '../use-case/use-case';
import { actorOfUser } from './actors';
import { checkRepeat, newPasswordFields } from './new-password';
import { tellUser } from './security-notices';
import { checkEmailIsFree, endSignIns, localeField, personName, USERS, voidLinks } from './users';

/** Unknown, used, expired and voided links all look the same. */
async function findOpenInvitation(db: Db, secret: string) {
  const invitation = await db.invitation.findFirst({
    where: { secretHash: sha256(secret), usedAt: null, expiresAt: { gt: new Date() } },
    include: { user: { include: { party: true } } },
  });
  if (!invitation) return null;
  const closed = invitation.user
    ? invitation.user.disabledAt !== null
    : (await db.user.count({ where: { role: 'operator_admin' } })) > 0;
  return closed ? null : invitation;
}

/** `null` for a link that does not work; no `user` where it creates the first administrator. */
export const describeInvitation = query({
  permission: 'public',
  input: z.object({ secret: z.string() }),
  async run({ db }, { secret }) {
    const invitation = await findOpenInvitation(db, secret);
    if (!invitation) return null;
    const { user } = invitation;
    return { user: user && { name: user.name, email: user.email, role: user.role, party: user.party?.name ?? null } };
  },
});

async function createFirstAdministrator(
  { db, now }: Context,
  { name, email }: { name: string | null; email: string | null },
  otherReasons: Reason[],
) {
  const reasons = [...(email ? await checkEmailIsFree(db, email) : []), ...otherReasons];
  if (!name) reasons.push({ code: 'common.refusal.required', field: 'name' });
  if (!email) reasons.push({ code: 'common.refusal.required', field: 'email' });
  if (!name || !email || reasons.length > 0) throw new Refusal('invalid', reasons);
  return db.user.create({ data: { name, email, role: 'operator_admin', createdAt: now } });
}

export const acceptInvitation = command({
  action: 'acceptInvitation',
  permission: 'public',
  lock: USERS,
  input: z.object({
    secret: z.string(),
    ...newPasswordFields,
    name: optional(personName),
    email: optional(field.email),
    /** The language that the page was read in, which the user's mail then follows. */
    locale: localeField,
  }),
  async run(context, input) {
    const { db, now } = context;
    const invitation = await findOpenInvitation(db, input.secret);
    if (!invitation) throw new Refusal('conflict', [{ code: 'access.refusal.deadLink' }]);
    const reasons = checkRepeat(input);
    const { id: userId, email } = invitation.user ?? (await createFirstAdministrator(context, input, reasons));
    refuseIfAny(reasons);

    const passwordHash = await hashPassword(input.password);
    await db.user.update({ where: { id: userId }, data: { passwordHash, locale: input.locale } });
    await db.invitation.update({ where: { secretHash: invitation.secretHash }, data: { usedAt: now } });
    await voidLinks(db, userId);
    await endSignIns(context, userId);
    if (invitation.user?.passwordHash) await tellUser(context, userId, 'passwordChanged');
    const details = invitation.user ? {} : { role: 'operator_admin' };
    return { result: { userId, email }, audit: { subject: email, details, actor: await actorOfUser(db, userId) } };
  },
});
