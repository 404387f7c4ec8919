import { AREA_OF_ROLE } from '@/lib/platform/access/roles';
import type { Db } from '@/lib/platform/database/database';
import type { Locale } from '@/lib/platform/i18n/locale';
import { conflict, found, refuseIfAny } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';
import { reauthenticate } from './reauthenticate';
import { tellUser } from './security-notices';
import { checkEmailIsFree, checkPost, endSignIns, mailInvitation, revokeTokens, voidLinks, type Post } from './users';

// What OST's administrator does to anyone, and a company's to its own. The use cases decide who may reach whom.

/** With `partyId`, only among that party's users. */
export const findUser = async (db: Db, id: string, partyId?: string) =>
  found(await db.user.findFirst({ where: { id, partyId }, include: { party: true } }));

export type StoredUser = Awaited<ReturnType<typeof findUser>>;

const UNCHANGED = { result: undefined, audit: null };

const byWhom = ({ actorName }: Context) => ({ by: actorName ?? 'OST' });

/** Refuses to take the last administrator from OST or a company. One who is only invited may never come. */
export async function keepAnotherAdministrator(db: Db, { id, role, partyId }: StoredUser): Promise<void> {
  const others = await db.user.count({
    where: { id: { not: id }, role, partyId, disabledAt: null, passwordHash: { not: null } },
  });
  if (others === 0) throw conflict('access.refusal.lastAdministrator');
}

/** The user chooses a password through the link, so that nobody else ever knows it. */
export async function addUser(context: Context, person: Post & { email: string; name: string; locale?: Locale }) {
  const { db, now } = context;
  const { email, name, role } = person;
  const { party, operator, reasons } = await checkPost(db, person);
  refuseIfAny([...(await checkEmailIsFree(db, email)), ...reasons]);
  const user = await db.user.create({ data: { ...person, createdAt: now } });
  return {
    result: { userId: user.id, path: await mailInvitation(context, user) },
    audit: { subject: email, details: { name, role, party, operator } },
  };
}

export async function reassign(context: Context, user: StoredUser, name: string, post: Post) {
  const { db } = context;
  const { role, partyId, operatorId } = post;
  const { party, operator, reasons } = await checkPost(db, post);
  refuseIfAny(reasons);
  const moved =
    partyId !== user.partyId || operatorId !== user.operatorId || AREA_OF_ROLE[role] !== AREA_OF_ROLE[user.role];
  // A token stays in the systems of the organisation that it was made for, and must not open another's data.
  if (moved) await revokeTokens(context, user.id);
  // Its notices tell of that organisation's business too.
  if (moved) await db.notice.deleteMany({ where: { userId: user.id, topic: { not: 'account' } } });
  await db.user.update({ where: { id: user.id }, data: { name, ...post } });
  if (user.passwordHash && (moved || role !== user.role)) {
    await tellUser(context, user.id, 'roleChanged', { ...byWhom(context), role: { message: `common.role.${role}` } });
  }
  const before = { name: user.name, role: user.role, party: user.party?.code ?? null };
  return { result: undefined, audit: { subject: user.email, details: { name, role, party, operator, before } } };
}

/** Sign-ins, links and tokens end for good, so that enabling the user later revives nothing that was stolen. */
export async function disable(context: Context, user: StoredUser, reason: string, disabledByOst: boolean) {
  const { db, now } = context;
  if (user.disabledAt && (user.disabledByOst || !disabledByOst)) return UNCHANGED;
  // Before the change, after which no notice reaches the user.
  if (user.passwordHash) await tellUser(context, user.id, 'disabled', byWhom(context));
  await db.user.update({ where: { id: user.id }, data: { disabledAt: user.disabledAt ?? now, disabledByOst } });
  await endSignIns(context, user.id);
  await voidLinks(db, user.id);
  await revokeTokens(context, user.id);
  return { result: undefined, audit: { subject: user.email, details: { reason } } };
}

export async function enable(context: Context, user: StoredUser) {
  if (!user.disabledAt) return UNCHANGED;
  await context.db.user.update({ where: { id: user.id }, data: { disabledAt: null, disabledByOst: false } });
  if (user.passwordHash) await tellUser(context, user.id, 'enabled', byWhom(context));
  return { result: undefined, audit: { subject: user.email } };
}

/** The lost phone may hold a sign-in, so those end too. */
export async function dropSecondFactor(context: Context, user: StoredUser, reason?: string) {
  const { count } = await context.db.secondFactor.deleteMany({ where: { userId: user.id } });
  if (count === 0) return UNCHANGED;
  await endSignIns(context, user.id);
  await tellUser(context, user.id, 'secondFactorReset', byWhom(context));
  return { result: undefined, audit: { subject: user.email, details: { reason } } };
}

export async function resetFactorOfAnother(
  context: Context,
  user: StoredUser,
  input: { reason: string; password: string; code?: string },
) {
  if (user.id === userOf(context).id) throw conflict('people.refusal.ownSecondFactor');
  await reauthenticate(context, input);
  return dropSecondFactor(context, user, input.reason);
}
