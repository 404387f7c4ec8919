import { z } from 'zod';
import { rateLimiter, type RateLimit } from '@/lib/platform/access/rate-limit';
import { isAppCode } from '@/lib/platform/access/totp';
import type { Portal } from '../use-case/caller';
import { field } from '../use-case/fields';
import { isRefusal, Refusal } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { actorOfUser, openSignIns } from './actors';
import { countAttempt } from './count-attempt';
import { tellOfRecoveryCode, tellUser } from './security-notices';
import { sessionEnd } from './sign-in';
import { codeField, secondFactorOf, spendCode, WRONG_CODE } from './spend-code';

/** Failures only. Three codes in a million are right at any time, so the day's limit is what keeps guessing hopeless. */
export const CODE_LIMITS: RateLimit[] = [
  { name: 'code', attempts: 5, seconds: 15 * 60 },
  { name: 'code-day', attempts: 20, seconds: 24 * 3600 },
];

const lapsed = (): Refusal => new Refusal('unauthenticated', [{ code: 'people.refusal.signInLapsed' }]);

const waiting = (id: string) => ({ id, awaitsCode: true, ...openSignIns() });

/** Whether this browser has given the right password, and still owes the code. */
export const awaitsCode = async ({ database: { db } }: Portal, sessionId: string): Promise<boolean> =>
  (await db.session.count({ where: waiting(sessionId) })) > 0;

async function withinCodeLimits<Value>(
  context: Context,
  work: (context: Context) => Promise<Value>,
  { code }: { code: string },
): Promise<Value> {
  const { id } = userOf(context);
  // Guesses at the app's codes leave the owner's recovery codes open, and a new app starts with a clean count.
  const key = `${(await secondFactorOf(context.db, id))?.secret} ${isAppCode(code) ? 'app' : 'recovery'}`;
  const limiters = CODE_LIMITS.map((limit) => rateLimiter(context.portal.database.sql, limit));
  try {
    for (const limiter of limiters) await countAttempt(limiter, key);
  } catch (error) {
    if (isRefusal(error)) await tellUser(context, id, 'codeGuessed', {}, `code-guessed:${context.today}`);
    throw error;
  }
  const value = await work(context);
  for (const limiter of limiters) await limiter.forgive(key);
  return value;
}

const takeCode = command({
  action: 'signIn',
  permission: 'account',
  input: z.object({ sessionId: field.id, code: codeField.min(1) }),
  around: withinCodeLimits,
  async run(context, { sessionId, code }) {
    const { db } = context;
    const { id, email } = userOf(context);
    const factor = await secondFactorOf(db, id);
    if (!factor) throw lapsed();
    if (!(await spendCode(db, factor, code))) throw new Refusal('invalid', [WRONG_CODE]);
    const data = { awaitsCode: false, expiresAt: sessionEnd() };
    const [session] = await db.session.updateManyAndReturn({ where: waiting(sessionId), data });
    if (!session) throw lapsed();
    await tellOfRecoveryCode(context, id, code);
    const details = { address: session.address, recoveryCode: !isAppCode(code) };
    return { result: undefined, audit: { subject: email, details } };
  },
});

/** The second step of a sign-in. `sessionId` comes from the cookie that the password earned. */
export async function finishSignIn(portal: Portal, sessionId: string | undefined, code: string): Promise<void> {
  const { db } = portal.database;
  const session = sessionId ? await db.session.findFirst({ where: waiting(sessionId) }) : null;
  if (!session) throw lapsed();
  await takeCode({ portal, actor: await actorOfUser(db, session.userId) }, { sessionId: session.id, code });
}
