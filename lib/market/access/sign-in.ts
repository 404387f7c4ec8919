import { z } from 'zod';
import { HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { rateLimiter, type RateLimit } from '@/lib/platform/access/rate-limit';
import { verifyPassword } from '@/lib/platform/access/secrets';
import { newTotpSecret } from '@/lib/platform/access/totp';
import { log } from '@/lib/platform/runtime/log';
import type { Portal } from '../use-case/caller';
import { parseFields } from '../use-case/fields';
import { Refusal } from '../use-case/refusal';
import { command, userOf } from '../use-case/use-case';
import { actorOfUser } from './actors';
import { countAttempt } from './count-attempt';
import { MAX_PASSWORD_LENGTH } from './new-password';

export const SESSION_HOURS = 12;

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

/** How long the code may take after the password. */
const CODE_WAIT_MS = 10 * MINUTE_MS;

export const sessionEnd = (): Date => new Date(Date.now() + SESSION_HOURS * HOUR_MS);

const openSession = command({
  action: 'signIn',
  permission: 'account',
  input: z.object({ address: z.string(), userAgent: z.string() }),
  async run(context, { address, userAgent }) {
    const { id: userId, email, hasSecondFactor: awaitsCode } = userOf(context);
    const session = await context.db.session.create({
      data: {
        userId,
        awaitsCode,
        address: address.slice(0, 100),
        userAgent: userAgent.slice(0, 400),
        offeredSecret: newTotpSecret(),
        createdAt: context.now,
        expiresAt: awaitsCode ? new Date(Date.now() + CODE_WAIT_MS) : sessionEnd(),
      },
    });
    const action = awaitsCode ? 'givePassword' : 'signIn';
    return { result: session.id, audit: { action, subject: email, details: { address } } };
  },
});

const wrong = (): Refusal => new Refusal('unauthenticated', [{ code: 'site.signIn.wrong' }]);

/**
 * Gives the new sign-in's id, which for a user with a second factor opens nothing before `finishSignIn`. An unknown
 * address, a wrong password and a disabled user all get the same answer.
 */
export async function signIn(portal: Portal, input: unknown, address: string, userAgent = ''): Promise<string> {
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
  return openSession({ portal, actor: await actorOfUser(db, user.id) }, { address, userAgent });
}

export const signOut = command({
  action: 'signOut',
  permission: 'account',
  browserOnly: true,
  beforeEnrolment: true,
  input: z.object({}),
  async run(context) {
    const { sessionId, email } = userOf(context);
    if (sessionId) await context.db.session.update({ where: { id: sessionId }, data: { endedAt: context.now } });
    return { result: undefined, audit: { subject: email } };
  },
});
