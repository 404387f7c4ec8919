import { sha256 } from '@/lib/platform/access/secrets';
import type { Db } from '@/lib/platform/database/database';
import { ANONYMOUS, type Actor, type Portal, type UserActor } from '../use-case/caller';

// Sign-ins, tokens and invitations expire by real time: moving a demo's clock must not lock its users out.

const NAMED = { select: { id: true, code: true, name: true } } as const;

export async function actorOfUser(
  db: Db,
  userId: string,
  via: Pick<UserActor, 'sessionId' | 'scopes'> = {},
): Promise<Actor> {
  const user = await db.user.findFirst({
    where: { id: userId, disabledAt: null },
    select: {
      id: true,
      name: true,
      email: true,
      role: true,
      party: NAMED,
      operator: NAMED,
      secondFactor: { select: { confirmedAt: true } },
    },
  });
  if (!user) return ANONYMOUS;
  const { secondFactor, ...person } = user;
  return { kind: 'user', ...person, hasSecondFactor: Boolean(secondFactor?.confirmedAt), ...via };
}

export async function actorOfSession({ database: { db } }: Portal, sessionId: string): Promise<Actor> {
  const session = await db.session.findFirst({
    where: { id: sessionId, endedAt: null, expiresAt: { gt: new Date() } },
  });
  return session ? actorOfUser(db, session.userId, { sessionId }) : ANONYMOUS;
}

export async function actorOfToken({ database: { db } }: Portal, secret: string): Promise<Actor> {
  const token = await db.apiToken.findFirst({
    where: {
      secretHash: sha256(secret),
      revokedAt: null,
      OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }],
    },
  });
  return token ? actorOfUser(db, token.userId, { scopes: token.scopes }) : ANONYMOUS;
}
