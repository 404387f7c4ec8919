import { z } from 'zod';
import { rateLimiter, type RateLimit } from '@/lib/platform/access/rate-limit';
import { field } from '../use-case/fields';
import { conflict } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { countAttempt } from './count-attempt';
import { REAUTHENTICATING, reauthenticationFields } from './reauthenticate';
import {
  addUser,
  disable,
  enable,
  findUser,
  keepAnotherAdministrator,
  reassign,
  resetFactorOfAnother,
} from './user-changes';
import { localeField, mailInvitation, MANAGING_COLLEAGUES, ownPartyId, personName, USERS } from './users';

export const COMPANY_ROLES = ['participant_admin', 'participant_trader', 'participant_viewer'] as const;

/** Refused tries count too: each one is a mail in OST's name, or tells whether an address has an account. */
export const INVITATION_LIMIT: RateLimit = { name: 'invitations', attempts: 50, seconds: 24 * 3600 };

const findColleague = (context: Context, userId: string) => findUser(context.db, userId, ownPartyId(context));

async function withinInvitationLimit<Value>(context: Context, work: (context: Context) => Promise<Value>) {
  const limiter = rateLimiter(context.portal.database.sql, INVITATION_LIMIT);
  await countAttempt(limiter, ownPartyId(context), 'people.refusal.tooManyRequests');
  return work(context);
}

/** The link goes by mail alone, so that an administrator cannot sign in, or sign, as a colleague. */
export const inviteColleague = command({
  action: 'inviteUser',
  ...MANAGING_COLLEAGUES,
  lock: USERS,
  around: withinInvitationLimit,
  input: z.object({ email: field.email, name: personName, role: z.enum(COMPANY_ROLES), locale: localeField }),
  async run(context, person) {
    const { result, audit } = await addUser(context, { ...person, partyId: ownPartyId(context), operatorId: null });
    return { result: { userId: result.userId }, audit };
  },
});

export const inviteColleagueAgain = command({
  action: 'renewLink',
  ...MANAGING_COLLEAGUES,
  lock: USERS,
  around: withinInvitationLimit,
  input: z.object({ userId: field.id }),
  async run(context, { userId }) {
    const user = await findColleague(context, userId);
    if (user.disabledAt) throw conflict('access.refusal.disabled');
    if (user.passwordHash) throw conflict('people.refusal.alreadyAccepted');
    await mailInvitation(context, user);
    return { result: undefined, audit: { subject: user.email } };
  },
});

export const changeColleague = command({
  action: 'changeUser',
  ...MANAGING_COLLEAGUES,
  lock: USERS,
  input: z.object({ userId: field.id, name: personName, role: z.enum(COMPANY_ROLES) }),
  async run(context, { userId, name, role }) {
    const user = await findColleague(context, userId);
    if (user.role === 'participant_admin' && role !== user.role) await keepAnotherAdministrator(context.db, user);
    return reassign(context, user, name, { role, partyId: user.partyId, operatorId: null });
  },
});

export const disableColleague = command({
  action: 'disableUser',
  ...MANAGING_COLLEAGUES,
  lock: USERS,
  input: z.object({ userId: field.id, reason: field.text(300) }),
  async run(context, { userId, reason }) {
    const user = await findColleague(context, userId);
    if (user.role === 'participant_admin') await keepAnotherAdministrator(context.db, user);
    return disable(context, user, reason, false);
  },
});

export const enableColleague = command({
  action: 'enableUser',
  ...MANAGING_COLLEAGUES,
  lock: USERS,
  input: z.object({ userId: field.id }),
  async run(context, { userId }) {
    const user = await findColleague(context, userId);
    if (user.disabledByOst) throw conflict('people.refusal.disabledByOst');
    return enable(context, user);
  },
});

export const resetColleagueSecondFactor = command({
  action: 'resetSecondFactor',
  ...MANAGING_COLLEAGUES,
  ...REAUTHENTICATING,
  lock: USERS,
  input: z.object({ userId: field.id, reason: field.text(300), ...reauthenticationFields }),
  run: async (context, input) => resetFactorOfAnother(context, await findColleague(context, input.userId), input),
});
