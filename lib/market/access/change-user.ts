import { z } from 'zod';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { REAUTHENTICATING, reauthenticationFields } from './reauthenticate';
import { disable, enable, findUser, keepAnotherAdministrator, reassign, resetFactorOfAnother } from './user-changes';
import { MANAGING_USERS, personName, postFields, USERS } from './users';

export const changeUser = command({
  action: 'changeUser',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ userId: field.id, name: personName, ...postFields }),
  async run(context, { userId, name, ...post }) {
    const user = await findUser(context.db, userId);
    if (user.role === 'operator_admin' && post.role !== user.role) await keepAnotherAdministrator(context.db, user);
    return reassign(context, user, name, post);
  },
});

export const disableUser = command({
  action: 'disableUser',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ userId: field.id, reason: field.text(300) }),
  async run(context, { userId, reason }) {
    const user = await findUser(context.db, userId);
    if (user.role === 'operator_admin') await keepAnotherAdministrator(context.db, user);
    return disable(context, user, reason, true);
  },
});

export const enableUser = command({
  action: 'enableUser',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ userId: field.id }),
  run: async (context, { userId }) => enable(context, await findUser(context.db, userId)),
});

export const resetSecondFactor = command({
  action: 'resetSecondFactor',
  ...MANAGING_USERS,
  ...REAUTHENTICATING,
  lock: USERS,
  input: z.object({ userId: field.id, reason: field.text(300), ...reauthenticationFields }),
  run: async (context, input) => resetFactorOfAnother(context, await findUser(context.db, input.userId), input),
});
