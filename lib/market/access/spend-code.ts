import { z } from 'zod';
import { hashRecoveryCode, isAppCode, stepOfCode } from '@/lib/platform/access/totp';
import type { Db } from '@/lib/platform/database/database';
import type { Reason } from '../use-case/refusal';

export const codeField = z.string().trim().max(40);

export const WRONG_CODE: Reason = { code: 'access.refusal.wrongCode', field: 'code' };

export const secondFactorOf = (db: Db, userId: string) => db.secondFactor.findUnique({ where: { userId } });

/** Takes a code from the app or a recovery code, once: of two requests with the same code, one changes no row. */
export async function spendCode(db: Db, { userId, secret }: { userId: string; secret: string }, code: string) {
  if (!isAppCode(code)) {
    return (await db.recoveryCode.deleteMany({ where: { userId, codeHash: hashRecoveryCode(code) } })).count > 0;
  }
  // The phone knows real time, whatever a demo's clock says.
  const step = stepOfCode(secret, code, Date.now());
  if (step === null) return false;
  const later = { userId, secret, lastStep: { lt: step } };
  return (await db.secondFactor.updateMany({ where: later, data: { lastStep: step } })).count > 0;
}
