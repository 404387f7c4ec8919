import { z } from 'zod';
import { field } from '../use-case/fields';
import { conflict } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { tellUser } from './security-notices';
import { addUser, findUser } from './user-changes';
import { issueLink, localeField, mailInvitation, MANAGING_USERS, personName, postFields, USERS } from './users';

/** OST's administrator also gets the link, for when mail does not arrive. */
export const inviteUser = command({
  action: 'inviteUser',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ email: field.email, name: personName, locale: localeField, ...postFields }),
  run: addUser,
});

/** For a lost password or an expired invitation. The present password holds until the link is used. */
export const renewLink = command({
  action: 'renewLink',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ userId: field.id }),
  async run(context, { userId }) {
    const user = await findUser(context.db, userId);
    if (user.disabledAt) throw conflict('access.refusal.disabled');
    const audit = { subject: user.email };
    if (!user.passwordHash) return { result: { path: await mailInvitation(context, user) }, audit };
    await tellUser(context, userId, 'linkMade');
    return { result: { path: await issueLink(context.db, userId) }, audit };
  },
});
