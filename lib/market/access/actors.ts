import { MINUTE_MS } from '@/lib/engine/time/days';
import { AREA_OF_ROLE, type Role } from '@/lib/platform/access/roles';
import { sha256 } from '@/lib/platform/access/secrets';
import type { Db } from '@/lib/platform/database/database';
import { isDemo } from '../installation/installation';
import { ANONYMOUS, type Actor, type Portal, type UserActor } from '../use-case/caller';

// Sign-ins, tokens and invitations expire by real time: moving a demo's clock must not lock its users out.

const NAMED = { select: { id: true, code: true, name: true } } as const;

type Credential = Pick<UserActor, 'sessionId' | 'scopes'>;

/** A demo's passwords are public, so a second factor there is a choice. */
export const needsSecondFactor = async (db: Db, role: Role): Promise<boolean> =>
  AREA_OF_ROLE[role] === 'operator' && !(await isDemo(db));

/** For work done in a user's name. A request from outside goes through `actorOfSession` or `actorOfToken`. */
export async function actorOfUser(db: Db, userId: string): Promise<Actor> {
  const user = await db.user.findFirst({
    where: { id: userId, disabledAt: null },
    select: {
      id: true,
      name: true,
      email: true,
      role: true,
      party: NAMED,
      operator: NAMED,
      secondFactor: { select: { userId: true } },
    },
  });
  if (!user) return ANONYMOUS;
  const { secondFactor, ...person } = user;
  return { kind: 'user', ...person, hasSecondFactor: secondFactor !== null };
}

async function actorOfRequest(db: Db, userId: string, credential: Credential): Promise<Actor> {
  const actor = await actorOfUser(db, userId);
  if (actor.kind !== 'user') return actor;
  return { ...actor, ...credential, mustEnrol: !actor.hasSecondFactor && (await needsSecondFactor(db, actor.role)) };
}

/** A use is recorded once a minute, so that a busy client does not write on every read. */
const isStale = (recorded: Date | null, now: Date): boolean =>
  recorded === null || now.getTime() - recorded.getTime() >= MINUTE_MS;

export const openSignIns = () => ({ endedAt: null, expiresAt: { gt: new Date() } });

export async function actorOfSession({ database: { db }, clock }: Portal, sessionId: string): Promise<Actor> {
  const session = await db.session.findFirst({ where: { id: sessionId, awaitsCode: false, ...openSignIns() } });
  if (!session) return ANONYMOUS;
  const now = await clock.now();
  if (isStale(session.lastSeenAt, now))
    await db.session.update({ where: { id: sessionId }, data: { lastSeenAt: now } });
  return actorOfRequest(db, session.userId, { sessionId });
}

export async function actorOfToken({ database: { db }, clock }: Portal, secret: string): Promise<Actor> {
  const token = await db.apiToken.findFirst({
    where: {
      secretHash: sha256(secret),
      revokedAt: null,
      OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
    },
  });
  if (!token) return ANONYMOUS;
  const now = await clock.now();
  if (isStale(token.lastUsedAt, now)) await db.apiToken.update({ where: { id: token.id }, data: { lastUsedAt: now } });
  return actorOfRequest(db, token.userId, { scopes: token.scopes });
}
