import { z } from 'zod';
import { hashPassword, verifyPassword } from '@/lib/platform/access/secrets';
import { refuseIfAny } from '../use-case/refusal';
import { command, userOf } from '../use-case/use-case';
import { checkRepeat, MAX_PASSWORD_LENGTH, newPasswordFields } from './new-password';
import { REAUTHENTICATING, WRONG_PASSWORD } from './reauthenticate';
import { tellUser } from './security-notices';
import { endSignIns, USERS, voidLinks } from './users';

/** Needs the current password, and ends the user's other sign-ins. */
export const changePassword = command({
  action: 'changePassword',
  permission: 'account',
  ...REAUTHENTICATING,
  lock: USERS,
  input: z.object({ current: z.string().min(1).max(MAX_PASSWORD_LENGTH), ...newPasswordFields }),
  async run(context, input) {
    const { db } = context;
    const { id, email, sessionId } = userOf(context);
    const { passwordHash } = await db.user.findUniqueOrThrow({ where: { id } });
    const reasons = checkRepeat(input);
    if (!(await verifyPassword(passwordHash, input.current))) reasons.push({ code: WRONG_PASSWORD, field: 'current' });
    refuseIfAny(reasons);
    await db.user.update({ where: { id }, data: { passwordHash: await hashPassword(input.password) } });
    await endSignIns(context, id, sessionId);
    await voidLinks(db, id);
    await tellUser(context, id, 'passwordChanged');
    return { result: undefined, audit: { subject: email } };
  },
});
