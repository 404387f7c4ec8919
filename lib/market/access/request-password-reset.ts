import { setTimeout as wait } from 'node:timers/promises';
import { z } from 'zod';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { rateLimiter, type RateLimit } from '@/lib/platform/access/rate-limit';
import { queueMail } from '../notices/notify';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { countAttempt } from './count-attempt';
import { addLink, localeOf } from './users';

export const RESET_MINUTES = 60;

/** Counted alike whether or not the account exists. */
export const RESET_LIMITS = {
  address: { name: 'reset-address', attempts: 20, seconds: 3600 },
  account: { name: 'reset-account', attempts: 3, seconds: 3600 },
} satisfies Record<string, RateLimit>;

/** Well above the time that writing the mail takes, which would otherwise tell that there was one to write. */
const ANSWER_AFTER_MS = 400;

const HAS_PASSWORD = { passwordHash: { not: null } };

/** A company that OST has countersigned and that nobody has yet entered has no one to renew an invitation. */
const FIRST_OF_NEW_COMPANY = {
  role: 'participant_admin',
  party: { applications: { some: { status: 'approved' } }, users: { none: HAS_PASSWORD } },
} as const;

/**
 * Mails a link that sets a new password; the second factor is still asked for at the sign-in. Earlier links stay
 * good, so that a stranger's request spoils nothing. `address` is the client's, as the web server saw it.
 */
export const requestPasswordReset = command({
  action: 'requestPasswordReset',
  permission: 'public',
  input: z.object({ email: field.email, address: z.string() }),
  async around(context, work, { email, address }) {
    const { sql } = context.portal.database;
    await countAttempt(rateLimiter(sql, RESET_LIMITS.address), address, 'people.refusal.tooManyRequests');
    await countAttempt(rateLimiter(sql, RESET_LIMITS.account), email, 'people.refusal.tooManyRequests');
    const [value] = await Promise.all([work(context), wait(ANSWER_AFTER_MS)]);
    return value;
  },
  async run(context, { email, address }) {
    const { db } = context;
    // An invitation that has lapsed is renewed by whoever sent it, not by its invitee.
    const user = await db.user.findFirst({
      where: { email, disabledAt: null, OR: [HAS_PASSWORD, FIRST_OF_NEW_COMPANY] },
    });
    if (!user) return { result: undefined, audit: null };
    await queueMail(context, {
      to: email,
      locale: localeOf(user),
      title: 'people.mail.reset.title',
      body: 'people.mail.reset.body',
      values: { minutes: RESET_MINUTES },
      href: await addLink(db, user.id, RESET_MINUTES * MINUTE_MS),
      secret: true,
    });
    return { result: undefined, audit: { subject: email, details: { address } } };
  },
});
