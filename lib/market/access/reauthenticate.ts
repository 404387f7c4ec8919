import { z } from 'zod';
import { rateLimiter, type RateLimit } from '@/lib/platform/access/rate-limit';
import { verifyPassword } from '@/lib/platform/access/secrets';
import { isRefusal, Refusal } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';
import { countAttempt } from './count-attempt';
import { MAX_PASSWORD_LENGTH } from './new-password';
import { tellOfRecoveryCode } from './security-notices';
import { codeField, secondFactorOf, spendCode, WRONG_CODE } from './spend-code';

export const GUESS_LIMIT: RateLimit = { name: 'reauthenticate', attempts: 5, seconds: 15 * 60 };

export const WRONG_PASSWORD = 'access.refusal.wrongPassword';

/** Guesses are counted outside the transaction, which a wrong one rolls back. */
async function withinGuessLimit<Value>(context: Context, work: (context: Context) => Promise<Value>): Promise<Value> {
  const { id } = userOf(context);
  const limiter = rateLimiter(context.portal.database.sql, GUESS_LIMIT);
  await countAttempt(limiter, id);
  let guessedWrong = false;
  try {
    return await work({ ...context, guessCounted: true });
  } catch (error) {
    guessedWrong =
      isRefusal(error) && error.reasons.some(({ code }) => code === WRONG_PASSWORD || code === WRONG_CODE.code);
    throw error;
  } finally {
    if (!guessedWrong) await limiter.forgive(id);
  }
}

/** Goes into the definition of every command that calls `reauthenticate`. */
export const REAUTHENTICATING = { browserOnly: true, around: withinGuessLimit } as const;

export const reauthenticationFields = {
  password: z.string().min(1).max(MAX_PASSWORD_LENGTH),
  code: codeField.optional(),
};

/** Refuses, on the field at fault, unless the caller gives their password and, if they have a second factor, a code. */
export async function reauthenticate(context: Context, { password, code }: { password: string; code?: string | null }) {
  if (!context.guessCounted) throw new Error('A command that reauthenticates must spread REAUTHENTICATING');
  const { db } = context;
  const { id } = userOf(context);
  const factor = await secondFactorOf(db, id);
  if (factor && !code) throw new Refusal('invalid', [{ code: 'common.refusal.required', field: 'code' }]);
  const { passwordHash } = await db.user.findUniqueOrThrow({ where: { id } });
  if (!(await verifyPassword(passwordHash, password))) {
    throw new Refusal('invalid', [{ code: WRONG_PASSWORD, field: 'password' }]);
  }
  if (factor && !(await spendCode(db, factor, code ?? ''))) throw new Refusal('invalid', [WRONG_CODE]);
  if (factor) await tellOfRecoveryCode(context, id, code ?? '');
  return { secondFactor: factor !== null };
}
