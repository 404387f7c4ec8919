import { z } from 'zod';
import { DAY_MS } from '@/lib/engine/time/days';
import { AREA_OF_ROLE, ROLES, type Role } from '@/lib/platform/access/roles';
import { newSecret, sha256 } from '@/lib/platform/access/secrets';
import type { Db } from '@/lib/platform/database/database';
import { isLocale, LOCALES, type Locale } from '@/lib/platform/i18n/locale';
import { queueMail } from '../notices/notify';
import { field, optional } from '../use-case/fields';
import { found, type Reason } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';

/** The lock of every command that changes a user or a credential, so that no two of them cross. */
export const USERS = 'users';

export const MANAGING_USERS = { permission: 'users.manage', browserOnly: true } as const;

export const MANAGING_COLLEAGUES = { permission: 'party.manage', browserOnly: true } as const;
export const OWN_ACCOUNT = { permission: 'account', browserOnly: true } as const;

export const ownPartyId = (context: Context): string => found(userOf(context).party).id;

export const INVITATION_DAYS = 7;

export const personName = field.text(120);
export const localeField = z.enum(LOCALES).optional();
export const postFields = { role: z.enum(ROLES), partyId: optional(field.id), operatorId: optional(field.id) };

export interface Post {
  role: Role;
  partyId: string | null;
  operatorId: string | null;
}

/** A participant's user belongs to a party, and nobody else does. Only a neighbour's may name an operator. */
export async function checkPost(db: Db, { role, partyId, operatorId }: Post) {
  const party = partyId ? await db.party.findUnique({ where: { id: partyId } }) : null;
  const operator = operatorId ? await db.operator.findFirst({ where: { id: operatorId, home: false } }) : null;
  const participant = AREA_OF_ROLE[role] === 'participant';
  const reasons: Reason[] = [];
  if (participant && !party) reasons.push({ code: 'access.refusal.partyNeeded', field: 'partyId' });
  if (!participant && partyId) reasons.push({ code: 'access.refusal.partyNotAllowed', field: 'partyId' });
  if (operatorId && (role !== 'neighbour' || !operator)) {
    reasons.push({ code: 'access.refusal.operatorNotAllowed', field: 'operatorId' });
  }
  return { party: party?.code ?? null, operator: operator?.code, reasons };
}

export const checkEmailIsFree = async (db: Db, email: string): Promise<Reason[]> =>
  (await db.user.count({ where: { email } })) > 0 ? [{ code: 'access.refusal.emailTaken', field: 'email' }] : [];

export async function voidLinks(db: Db, userId: string): Promise<void> {
  await db.invitation.deleteMany({ where: { userId, usedAt: null } });
}

/** A one-time link that sets the user's password. Only its hash is kept. */
export async function addLink(db: Db, userId: string, lifetimeMs: number): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + lifetimeMs);
  await db.invitation.create({ data: { secretHash: sha256(secret), userId, expiresAt } });
  return `/welcome/${secret}`;
}

/** A link in place of all earlier ones. */
export async function issueLink(db: Db, userId: string): Promise<string> {
  await voidLinks(db, userId);
  return addLink(db, userId, INVITATION_DAYS * DAY_MS);
}

interface Recipient {
  id: string;
  email: string;
  locale: string;
}

export const localeOf = ({ locale }: { locale: string }): Locale => (isLocale(locale) ? locale : 'sq');

/** Mails a new link in the user's language, and gives its path. */
export async function mailInvitation(context: Context, user: Recipient): Promise<string> {
  const path = await issueLink(context.db, user.id);
  const { actor, actorName } = context;
  const organisation = (actor.kind === 'user' && actor.party?.name) || 'OST';
  await queueMail(context, {
    to: user.email,
    locale: localeOf(user),
    title: 'people.mail.invitation.title',
    body: 'people.mail.invitation.body',
    values: { inviter: actorName ? `${actorName}, ${organisation},` : organisation, days: INVITATION_DAYS },
    href: path,
    secret: true,
  });
  return path;
}

export async function revokeTokens({ db, now }: Context, userId: string): Promise<void> {
  await db.apiToken.updateMany({ where: { userId, revokedAt: null }, data: { revokedAt: now } });
}

export async function endSignIns({ db, now }: Context, userId: string, except?: string): Promise<void> {
  await db.session.updateMany({ where: { userId, endedAt: null, id: { not: except } }, data: { endedAt: now } });
}
