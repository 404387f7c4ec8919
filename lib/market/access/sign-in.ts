import { z } from 'zod';
import { HOUR_MS } from '@/lib/engine/time/days';
import { rateLimiter, type RateLimit } from '@/lib/platform/access/rate-limit';
import { verifyPassword } from '@/lib/platform/access/secrets';
import { log } from '@/lib/platform/runtime/log';
import type { Portal } from '../use-case/caller';
import { parseFields } from '../use-case/fields';
import { Refusal } from '../use-case/refusal';
import { command, userOf } from '../use-case/use-case';
import { actorOfUser } from './actors';

export const SESSION_HOURS = 12;
export const MAX_PASSWORD_LENGTH = 200;

const WINDOW_SECONDS = 15 * 60;

/** Failures only. The tight limit includes the address, so that a stranger cannot cheaply lock a trader out before a gate. */
export const SIGN_IN_LIMITS = {
  pair: { name: 'sign-in-pair', attempts: 5, seconds: WINDOW_SECONDS },
  address: { name: 'sign-in-address', attempts: 50, seconds: WINDOW_SECONDS },
  account: { name: 'sign-in-account', attempts: 100, seconds: WINDOW_SECONDS },
} satisfies Record<string, RateLimit>;

const credentials = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email().max(254)),
  password: z.string().max(MAX_PASSWORD_LENGTH),
});

const openSession = command({
  action: 'signIn',
  permission: 'account',
  input: z.object({ address: z.string() }),
  async run(context, { address }) {
    const { id: userId, email } = userOf(context);
    const expiresAt = new Date(Date.now() + SESSION_HOURS * HOUR_MS);
    const session = await context.db.session.create({ data: { userId, createdAt: context.now, expiresAt } });
    return { result: session.id, audit: { subject: email, details: { address } } };
  },
});

/** Counts a try at a password before it is checked, so that tries made side by side cannot pass the limit. */
export async function countAttempt(limiter: ReturnType<typeof rateLimiter>, key: string): Promise<void> {
  const seconds = await limiter.attempt(key);
  if (seconds > 0) {
    throw new Refusal('tooOften', [{ code: 'site.signIn.tooOften', values: { minutes: Math.ceil(seconds / 60) } }]);
  }
}

const wrong = (): Refusal => new Refusal('unauthenticated', [{ code: 'site.signIn.wrong' }]);

/** Gives the new sign-in's id. An unknown address, a wrong password and a disabled user all get the same answer. */
export async function signIn(portal: Portal, input: unknown, address: string): Promise<string> {
  const parsed = parseFields(credentials, input);
  if (parsed.reasons) throw wrong();
  const { email, password } = parsed.value;
  const { db, sql } = portal.database;

  const counters = [
    { limiter: rateLimiter(sql, SIGN_IN_LIMITS.pair), key: `${address} ${email}` },
    { limiter: rateLimiter(sql, SIGN_IN_LIMITS.address), key: address },
    { limiter: rateLimiter(sql, SIGN_IN_LIMITS.account), key: email },
  ];
  for (const { limiter, key } of counters) await countAttempt(limiter, key);

  const user = await db.user.findFirst({ where: { email, disabledAt: null } });
  if (!(await verifyPassword(user?.passwordHash ?? null, password)) || !user) {
    log.warn({ address, user: user?.id }, 'A sign-in failed');
    throw wrong();
  }
  for (const { limiter, key } of counters) await limiter.forgive(key);
  return openSession({ portal, actor: await actorOfUser(db, user.id) }, { address });
}

export const signOut = command({
  action: 'signOut',
  permission: 'account',
  browserOnly: true,
  input: z.object({}),
  async run(context) {
    const { sessionId, email } = userOf(context);
    if (sessionId) await context.db.session.update({ where: { id: sessionId }, data: { endedAt: context.now } });
    return { result: undefined, audit: { subject: email } };
  },
});
