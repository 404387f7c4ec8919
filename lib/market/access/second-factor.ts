import { z } from 'zod';
import { hashRecoveryCode, newRecoveryCode, newTotpSecret, stepOfCode, totpUri } from '@/lib/platform/access/totp';
import type { Db } from '@/lib/platform/database/database';
import { isDemo } from '../installation/installation';
import { conflict, found, Refusal } from '../use-case/refusal';
import { command, query, userOf, type Context } from '../use-case/use-case';
import { needsSecondFactor } from './actors';
import { reauthenticate, REAUTHENTICATING, reauthenticationFields } from './reauthenticate';
import { tellUser } from './security-notices';
import { codeField, secondFactorOf } from './spend-code';
import { endSignIns, OWN_ACCOUNT, USERS } from './users';

export const RECOVERY_CODES = 10;

async function offeredSecretOf(context: Context): Promise<string> {
  const session = await context.db.session.findUnique({ where: { id: found(userOf(context).sessionId) } });
  return found(session?.offeredSecret);
}

/** Only their hashes are kept, so they are seen this once. */
async function replaceRecoveryCodes(db: Db, userId: string): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, newRecoveryCode);
  await db.recoveryCode.deleteMany({ where: { userId } });
  await db.recoveryCode.createMany({ data: codes.map((code) => ({ userId, codeHash: hashRecoveryCode(code) })) });
  return codes;
}

export const describeSecondFactor = query({
  ...OWN_ACCOUNT,
  input: z.object({}),
  async run(context) {
    const { db } = context;
    const { id: userId, role } = userOf(context);
    return {
      since: (await secondFactorOf(db, userId))?.confirmedAt ?? null,
      codesLeft: await db.recoveryCode.count({ where: { userId } }),
      required: await needsSecondFactor(db, role),
    };
  },
});

/** The key for a new app. It stays the same when the page is reloaded, and is never one that is in use. */
export const offerSecondFactor = query({
  ...OWN_ACCOUNT,
  beforeEnrolment: true,
  input: z.object({}),
  async run(context) {
    const secret = await offeredSecretOf(context);
    return { secret, uri: totpUri(secret, (await isDemo(context.db)) ? 'OST demo' : 'OST', userOf(context).email) };
  },
});

/** Takes the offered key into use, in place of an earlier one. `newCode` shows that the app has it. */
export const enrolSecondFactor = command({
  action: 'enrolSecondFactor',
  permission: 'account',
  ...REAUTHENTICATING,
  beforeEnrolment: true,
  lock: USERS,
  input: z.object({ newCode: codeField.min(1), ...reauthenticationFields }),
  async run(context, input) {
    const { db, now } = context;
    const { id: userId, email, sessionId } = userOf(context);
    const secret = await offeredSecretOf(context);
    const lastStep = stepOfCode(secret, input.newCode, Date.now());
    if (lastStep === null) throw new Refusal('invalid', [{ code: 'people.refusal.wrongNewCode', field: 'newCode' }]);
    await reauthenticate(context, input);

    const factor = { secret, lastStep, confirmedAt: now };
    await db.secondFactor.upsert({ where: { userId }, create: { userId, ...factor }, update: factor });
    await db.session.update({ where: { id: sessionId }, data: { offeredSecret: newTotpSecret() } });
    await endSignIns(context, userId, sessionId);
    await tellUser(context, userId, 'secondFactorOn');
    return { result: { recoveryCodes: await replaceRecoveryCodes(db, userId) }, audit: { subject: email } };
  },
});

export const renewRecoveryCodes = command({
  action: 'renewRecoveryCodes',
  permission: 'account',
  ...REAUTHENTICATING,
  lock: USERS,
  input: z.object(reauthenticationFields),
  async run(context, input) {
    const { id: userId, email } = userOf(context);
    if (!(await reauthenticate(context, input)).secondFactor) throw conflict('people.refusal.noSecondFactor');
    await tellUser(context, userId, 'recoveryCodesRenewed');
    return { result: { recoveryCodes: await replaceRecoveryCodes(context.db, userId) }, audit: { subject: email } };
  },
});

export const removeSecondFactor = command({
  action: 'removeSecondFactor',
  permission: 'account',
  ...REAUTHENTICATING,
  lock: USERS,
  input: z.object(reauthenticationFields),
  async run(context, input) {
    const { db } = context;
    const { id: userId, email, role } = userOf(context);
    if (await needsSecondFactor(db, role)) throw conflict('people.refusal.secondFactorStays');
    if (!(await reauthenticate(context, input)).secondFactor) return { result: undefined, audit: null };
    await db.secondFactor.delete({ where: { userId } });
    await tellUser(context, userId, 'secondFactorOff');
    return { result: undefined, audit: { subject: email } };
  },
});
