import { z } from 'zod';
import { rateLimiter, type RateLimit } from '@/lib/platform/access/rate-limit';
import { hashPassword, verifyPassword } from '@/lib/platform/access/secrets';
import { isRefusal, refuseIfAny } from '../use-case/refusal';
import { authorise, command, userOf } from '../use-case/use-case';
import { checkRepeat, newPasswordFields } from './new-password';
import { countAttempt, MAX_PASSWORD_LENGTH } from './sign-in';
import { endSignIns, USERS, voidLinks } from './users';

export const PASSWORD_CHANGE_LIMIT: RateLimit = { name: 'password-change', attempts: 5, seconds: 15 * 60 };

const WRONG = 'access.refusal.wrongPassword';

const replacePassword = command({
  action: 'changePassword',
  permission: 'account',
  browserOnly: true,
  lock: USERS,
  input: z.object({ current: z.string().min(1).max(MAX_PASSWORD_LENGTH), ...newPasswordFields }),
  async run(context, input) {
    const { db } = context;
    const { id, email, sessionId } = userOf(context);
    const { passwordHash } = await db.user.findUniqueOrThrow({ where: { id } });
    const reasons = checkRepeat(input);
    if (!(await verifyPassword(passwordHash, input.current))) reasons.push({ code: WRONG, field: 'current' });
    refuseIfAny(reasons);
    await db.user.update({ where: { id }, data: { passwordHash: await hashPassword(input.password) } });
    await endSignIns(context, id, sessionId);
    await voidLinks(db, id);
    return { result: undefined, audit: { subject: email } };
  },
});

/** Guesses are counted outside the transaction, which a wrong one rolls back. */
async function withinLimit(...[caller, input]: Parameters<typeof replacePassword>): Promise<undefined> {
  authorise(caller.actor, replacePassword);
  const { id } = userOf(caller);
  const limiter = rateLimiter(caller.portal.database.sql, PASSWORD_CHANGE_LIMIT);
  await countAttempt(limiter, id);
  let guessedWrong = false;
  try {
    return await replacePassword(caller, input);
  } catch (error) {
    guessedWrong = isRefusal(error) && error.reasons.some(({ code }) => code === WRONG);
    throw error;
  } finally {
    if (!guessedWrong) await limiter.forgive(id);
  }
}

/** Needs the current password, and ends the user's other sign-ins. */
export const changePassword = Object.assign(withinLimit, { ...replacePassword });
