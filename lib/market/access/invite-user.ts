import { z } from 'zod';
import { field } from '../use-case/fields';
import { conflict, found, refuseIfAny } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { checkEmailIsFree, checkPost, issueLink, MANAGING_USERS, personName, postFields, USERS } from './users';

/** The user chooses a password through the link, so that nobody else ever knows it. */
export const inviteUser = command({
  action: 'inviteUser',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ email: field.email, name: personName, ...postFields }),
  async run({ db, now }, { email, name, ...post }) {
    const { party, operator, reasons } = await checkPost(db, post);
    refuseIfAny([...(await checkEmailIsFree(db, email)), ...reasons]);
    const { id: userId } = await db.user.create({ data: { email, name, ...post, createdAt: now } });
    return {
      result: { userId, path: await issueLink(db, userId) },
      audit: { subject: email, details: { name, role: post.role, party, operator } },
    };
  },
});

/** For a lost password or an expired invitation. The present password holds until the link is used. */
export const renewLink = command({
  action: 'renewLink',
  ...MANAGING_USERS,
  lock: USERS,
  input: z.object({ userId: field.id }),
  async run({ db }, { userId }) {
    const user = found(await db.user.findUnique({ where: { id: userId } }));
    if (user.disabledAt) throw conflict('access.refusal.disabled');
    return { result: { path: await issueLink(db, userId) }, audit: { subject: user.email } };
  },
});
