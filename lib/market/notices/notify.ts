import { may, ROLES, type Permission } from '@/lib/platform/access/roles';
import { toJson } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { Locale } from '@/lib/platform/i18n/locale';
import type { Context } from '../use-case/use-case';
import type { Wording } from './wording';

/** Mail about `account` cannot be switched off: it is how a user learns of a change that was not their own. */
export const TOPICS = [
  'account',
  'registration',
  'groups',
  'schedules',
  'capacity',
  'settlement',
  'money',
  'reserves',
] as const;
export type Topic = (typeof TOPICS)[number];

/** Parties' users, OST's staff, a neighbour's users, or named users. `who` keeps those with that permission. */
export type Audience =
  { partyIds: string[]; who?: Permission } | { staff: Permission } | { operatorId: string } | { userIds: string[] };

interface Announcement extends Wording {
  topic: Topic;
  /** The page where the reader acts on it. */
  href?: string;
  /** A user gets one notice for a key, however often it is sent. */
  key?: string;
}

type Writer = Pick<Context, 'db' | 'now'>;

const rolesWith = (permission: Permission) => ({ in: ROLES.filter((role) => may(role, permission)) });

function usersOf(audience: Audience): Prisma.UserWhereInput {
  if ('userIds' in audience) return { id: { in: audience.userIds } };
  if ('operatorId' in audience) return { operatorId: audience.operatorId };
  if ('staff' in audience) return { AND: [{ role: rolesWith(audience.staff) }, { role: rolesWith('desk.read') }] };
  return { partyId: { in: audience.partyIds }, role: audience.who && rolesWith(audience.who) };
}

/** Puts a notice in each reader's inbox and its mail in the outbox, in the caller's transaction. */
export async function notify({ db, now }: Writer, audience: Audience, announcement: Announcement): Promise<void> {
  const { topic, href, key, ...words } = announcement;
  const users = await db.user.findMany({
    where: { ...usersOf(audience), disabledAt: null },
    select: { id: true, email: true, locale: true, mutedTopics: true, passwordHash: true },
    // Two transactions that insert one key for the same users in different orders would deadlock.
    orderBy: { id: 'asc' },
  });
  if (users.length === 0) return;
  const common = { wording: toJson(words), href, createdAt: now };
  const made = await db.notice.createManyAndReturn({
    data: users.map(({ id }) => ({ ...common, userId: id, topic, key })),
    select: { userId: true },
    skipDuplicates: true,
  });
  const reached = new Set(made.map(({ userId }) => userId));
  // Until an invitation is accepted, its address may be a typing error, and must get none of the company's news.
  await db.mail.createMany({
    data: users
      .filter(({ id, mutedTopics, passwordHash }) => reached.has(id) && passwordHash && !mutedTopics.includes(topic))
      .map(({ email, locale }) => ({ ...common, to: email, locale, nextAttemptAt: new Date() })),
  });
}

interface Letter extends Wording {
  to: string;
  locale: Locale;
  href?: string;
  /** The link lets its reader in. */
  secret?: boolean;
}

/** Mail without a notice: for somebody who has no inbox, or for a link that must not stay in one. */
export async function queueMail({ db, now }: Writer, { to, locale, href, secret, ...words }: Letter): Promise<void> {
  await db.mail.create({
    data: { to, locale, href, secret, wording: toJson(words), createdAt: now, nextAttemptAt: new Date() },
  });
}
