import { randomUUID } from 'node:crypto';
import { acceptInvitation } from '@/lib/market/access/accept-invitation';
import { actorOfSession } from '@/lib/market/access/actors';
import { inviteUser } from '@/lib/market/access/invite-user';
import { signIn } from '@/lib/market/access/sign-in';
import { inWords } from '@/lib/market/notices/wording';
import { newTotpSecret } from '@/lib/platform/access/totp';
import { language } from '@/lib/platform/i18n/translator';

export const NOW = '2026-11-10T09:00:00Z';
export const PASSWORD = 'tre lumenj dhe një liqen';

export const newEmail = () => `${randomUUID()}@example.test`;
export const secretOf = ({ path }) => path.replace('/welcome/', '');

export const addParty = (market, code) =>
  market.db.party.create({ data: { code, name: `${code} sh.a.`, kind: 'trader', validFrom: new Date('2020-01-01') } });

export async function invite(market, role = 'regulator', partyId = null) {
  const email = newEmail();
  const invitation = await inviteUser(market.admin, { email, name: 'Drita Hoxha', role, partyId });
  return { email, userId: invitation.userId, secret: secretOf(invitation) };
}

/** A user who has chosen a password. */
export async function join(market, role = 'regulator', partyId = null) {
  const user = await invite(market, role, partyId);
  await acceptInvitation(market.anonymous, { secret: user.secret, password: PASSWORD });
  return { ...user, password: PASSWORD };
}

/** A caller with a second factor, without which a real market holds back the tokens of its staff. */
export async function enrolled(market, role, code = null) {
  const caller = await market.as(role, code);
  await market.db.secondFactor.create({
    data: { userId: caller.actor.id, secret: newTotpSecret(), confirmedAt: new Date() },
  });
  return caller;
}

/** Signs in. What it gives makes the caller of that browser's next request. */
export async function openBrowser({ portal }, { email, password }) {
  const sessionId = await signIn(portal, { email, password }, '192.0.2.200');
  return async () => ({ portal, actor: await actorOfSession(portal, sessionId) });
}

/** A user's notices in English, oldest first. Each is also put into Albanian, which fails on a missing value. */
export async function noticesOf({ db }, userId) {
  const notices = await db.notice.findMany({ where: { userId, topic: 'account' }, orderBy: { sequence: 'asc' } });
  return notices.map(({ wording }) => {
    const [{ title, body }] = ['en', 'sq'].map((locale) => inWords(wording, language(locale)));
    return `${title}: ${body}`;
  });
}

export const outcomesOf = async (calls) =>
  (await Promise.allSettled(calls)).map((each) => (each.status === 'fulfilled' ? 'done' : each.reason.kind)).sort();
