import { describe, expect, it } from 'vitest';
import { DAY_MS } from '@/lib/engine/time/days';
import { acceptInvitation, describeInvitation } from '@/lib/market/access/accept-invitation';
import { changePassword } from '@/lib/market/access/change-password';
import { disableUser, enableUser } from '@/lib/market/access/change-user';
import { createToken } from '@/lib/market/access/create-token';
import { inviteUser, renewLink } from '@/lib/market/access/invite-user';
import { firstAdministratorPath } from '@/lib/market/installation/first-administrator-path';
import { sha256 } from '@/lib/platform/access/secrets';
import { refusalOf, useTestMarket } from '../../support/market';
import { addParty, invite, join, newEmail, NOW, openBrowser, outcomesOf, PASSWORD, secretOf } from './people';

const accept = (market, secret, more = {}) =>
  acceptInvitation(market.anonymous, { secret, password: PASSWORD, ...more });

async function expectDead(market, secret) {
  expect(await describeInvitation(market.anonymous, { secret })).toBeNull();
  expect((await refusalOf(accept(market, secret))).codes).toEqual(['access.refusal.deadLink']);
}

describe('an invitation', () => {
  const market = useTestMarket(NOW);

  it('lets its user in with the role and party given, whatever name and address the form sends', async () => {
    const party = await addParty(market, 'DRINI');
    const { email, secret } = await invite(market, 'participant_trader', party.id);
    expect(await describeInvitation(market.anonymous, { secret })).toEqual({
      user: { name: 'Drita Hoxha', email, role: 'participant_trader', party: 'DRINI sh.a.' },
    });
    await accept(market, secret, { name: 'Another', email: newEmail(), role: 'operator_admin' });
    const { actor } = await (await openBrowser(market, { email, password: PASSWORD }))();
    expect(actor).toMatchObject({ name: 'Drita Hoxha', role: 'participant_trader', party: { code: 'DRINI' } });
  });

  it('is refused with every reason', async () => {
    const { email } = await invite(market);
    const party = await addParty(market, 'VJOSA');
    const codes = async (input) => (await refusalOf(inviteUser(market.admin, { name: 'Ilir', ...input }))).codes;
    expect(await codes({ email: email.toUpperCase(), role: 'participant_viewer' })).toEqual([
      'access.refusal.emailTaken',
      'access.refusal.partyNeeded',
    ]);
    expect(await codes({ email: newEmail(), role: 'regulator', partyId: party.id })).toEqual([
      'access.refusal.partyNotAllowed',
    ]);
  });

  it('is made once when the same address is invited twice at a time', async () => {
    const input = { email: newEmail(), name: 'Ilir', role: 'dispatcher' };
    expect(await outcomesOf([1, 2].map(() => inviteUser(market.admin, input)))).toEqual(['done', 'invalid']);
  });

  it('survives a password that is short or mistyped', async () => {
    const { secret } = await invite(market);
    expect((await refusalOf(accept(market, secret, { password: 'x'.repeat(11) }))).reasons).toEqual([
      { code: 'common.refusal.tooShort', field: 'password', values: { limit: '12' } },
    ]);
    expect((await refusalOf(accept(market, secret, { repeat: '' }))).codes).toEqual(['access.refusal.passwordsDiffer']);
    expect(await outcomesOf([accept(market, secret, { password: 'x'.repeat(12) })])).toEqual(['done']);
  });

  it('works once, even in a race', async () => {
    const { secret } = await invite(market);
    const outcomes = await outcomesOf([1, 2, 3, 4].map(() => accept(market, secret)));
    expect(outcomes).toEqual(['conflict', 'conflict', 'conflict', 'done']);
    await expectDead(market, secret);
  });

  it('lasts seven days', async () => {
    const { secret, userId } = await invite(market);
    const { expiresAt } = await market.db.invitation.findFirst({ where: { userId } });
    expect((expiresAt - Date.now()) / DAY_MS).toBeCloseTo(7, 1);
    await market.db.invitation.updateMany({ where: { userId }, data: { expiresAt: new Date() } });
    await expectDead(market, secret);
  });

  it('is voided by a newer link, and for good by disabling its user', async () => {
    const { secret, userId } = await invite(market);
    const newer = secretOf(await renewLink(market.admin, { userId }));
    await expectDead(market, secret);
    await disableUser(market.admin, { userId, reason: 'Sent to the wrong person' });
    expect((await refusalOf(renewLink(market.admin, { userId }))).codes).toEqual(['access.refusal.disabled']);
    await enableUser(market.admin, { userId });
    await expectDead(market, newer);
  });

  it('replaces a lost password, and ends the sign-ins made with it', async () => {
    const user = await join(market);
    const secret = secretOf(await renewLink(market.admin, { userId: user.userId }));
    const request = await openBrowser(market, user);
    await accept(market, secret, { password: 'a new password at last' });
    expect((await request()).actor.kind).toBe('anonymous');
    expect(await outcomesOf([openBrowser(market, user)])).toEqual(['unauthenticated']);
    expect(await outcomesOf([openBrowser(market, { ...user, password: 'a new password at last' })])).toEqual(['done']);
  });

  it('leaves no secret in the database, and not even its hash in the audit trail', async () => {
    const user = await join(market);
    const caller = await (await openBrowser(market, user))();
    const link = secretOf(await renewLink(market.admin, { userId: user.userId }));
    const token = await createToken(caller, { name: 'Ledger', scopes: ['read'], expiry: '30' });
    await changePassword(caller, { current: PASSWORD, password: 'a new password at last' });
    await expectDead(market, link);

    const dump = async (...tables) =>
      JSON.stringify(await Promise.all(tables.map((name) => market.db[name].findMany())));
    const [stored, trail] = [await dump('user', 'invitation', 'apiToken', 'session'), await dump('auditEntry')];
    expect(trail).toContain(user.email);
    for (const secret of [user.secret, link, token.secret, PASSWORD, 'a new password at last']) {
      expect(stored + trail).not.toContain(secret);
      expect(trail).not.toContain(sha256(secret));
    }
    expect(trail).not.toContain(caller.actor.sessionId);
  });
});

describe('the link for the first administrator', () => {
  const market = useTestMarket(NOW);
  const newLink = async () => secretOf({ path: await firstAdministratorPath(market.portal) });
  const removeAdministrators = () => market.db.user.updateMany({ data: { role: 'dispatcher' } });

  it('needs a name and an address, and makes one administrator', async () => {
    await removeAdministrators();
    const [older, secret] = [await newLink(), await newLink()];
    await expectDead(market, older);
    expect(await describeInvitation(market.anonymous, { secret })).toEqual({ user: null });
    expect((await refusalOf(accept(market, secret))).reasons.map(({ field }) => field)).toEqual(['name', 'email']);

    const outcomes = await outcomesOf([1, 2].map(() => accept(market, secret, { name: 'Arta', email: newEmail() })));
    expect(outcomes).toEqual(['conflict', 'done']);
    expect(await market.db.user.findMany({ where: { role: 'operator_admin' } })).toMatchObject([{ name: 'Arta' }]);
    expect(await market.db.auditEntry.findMany()).toMatchObject([{ action: 'acceptInvitation', actorName: 'Arta' }]);
    expect(await firstAdministratorPath(market.portal)).toBeNull();
  });

  it('dies once there is an administrator', async () => {
    await removeAdministrators();
    const secret = await newLink();
    await market.as('operator_admin');
    await expectDead(market, secret);
  });
});
