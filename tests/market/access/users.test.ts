import { describe, expect, it } from 'vitest';
import { actorOfUser } from '@/lib/market/access/actors';
import { changeUser, disableUser, enableUser } from '@/lib/market/access/change-user';
import { getUser, listUsers } from '@/lib/market/access/list-users';
import { notify } from '@/lib/market/notices/notify';
import { listParameters } from '@/lib/market/rules/list-parameters';
import { refusalOf, useTestMarket } from '../../support/market';
import { addParty, invite, join, NOW, openBrowser, outcomesOf } from './people';

describe('a user', () => {
  const market = useTestMarket(NOW);

  it('is refused on the request after being disabled, and must sign in anew once enabled', async () => {
    const user = await join(market);
    const request = await openBrowser(market, user);
    expect(await listParameters(await request(), {})).not.toHaveLength(0);
    await disableUser(market.admin, { userId: user.userId, reason: 'On leave' });
    expect((await refusalOf(listParameters(await request(), {}))).kind).toBe('unauthenticated');
    await enableUser(market.admin, { userId: user.userId });
    expect((await request()).actor.kind).toBe('anonymous');
    expect(await outcomesOf([openBrowser(market, user)])).toEqual(['done']);
  });

  it('has the new role and party on the next request', async () => {
    const user = await join(market);
    const request = await openBrowser(market, user);
    const { id: partyId } = await addParty(market, 'DRINI');
    await notify(
      { db: market.db, now: new Date(NOW) },
      { userIds: [user.userId] },
      { topic: 'groups', title: 'site.nav.group' },
    );
    await changeUser(market.admin, { userId: user.userId, name: 'Drita Leka', role: 'participant_viewer', partyId });
    expect(await market.db.notice.count({ where: { userId: user.userId, topic: 'groups' } })).toBe(0);
    expect((await request()).actor).toMatchObject({ name: 'Drita Leka', party: { code: 'DRINI' } });
    expect((await refusalOf(listParameters(await request(), {}))).kind).toBe('forbidden');
    const { details } = await market.db.auditEntry.findFirst({ where: { action: 'changeUser' } });
    expect(JSON.parse(details)).toMatchObject({ role: 'participant_viewer', before: { role: 'regulator' } });
  });

  it('is found by party, role and status, without anything secret', async () => {
    const { id: partyId } = await addParty(market, 'VJOSA');
    const [active, invited] = [
      await join(market, 'participant_admin', partyId),
      await invite(market, 'participant_trader', partyId),
    ];
    await openBrowser(market, active);
    const emails = async (input) => (await listUsers(market.admin, input)).items.map(({ email }) => email);
    expect(await emails({ q: 'vjosa', sort: 'role' })).toEqual([active.email, invited.email]);
    expect(await emails({ q: 'vjosa', status: 'invited' })).toEqual([invited.email]);
    expect(await emails({ role: 'participant_admin', sort: 'party' })).toEqual([active.email]);
    expect(await emails({ q: '%' })).toEqual([]);
    const shown = await getUser(market.admin, { userId: active.userId });
    expect(shown).toMatchObject({ status: 'active', lastSignInAt: new Date(NOW), linkExpiresAt: null });
    expect(JSON.stringify(shown)).not.toContain('argon2');
    expect((await refusalOf(getUser(market.admin, { userId: 'nobody' }))).kind).toBe('notFound');
  });
});

describe('the last administrator', () => {
  const market = useTestMarket(NOW);

  const callerOf = async ({ userId }) => ({ portal: market.portal, actor: await actorOfUser(market.db, userId) });

  it('stays, though another is invited or two remove each other at once', async () => {
    const first = await join(market, 'operator_admin');
    await market.db.user.update({ where: { id: market.admin.actor.id }, data: { passwordHash: null } });
    const caller = await callerOf(first);
    await invite(market, 'operator_admin');
    const disable = (by, { userId }) => disableUser(by, { userId, reason: 'Left' });
    const demote = (by, { userId }) => changeUser(by, { userId, name: 'Drita Hoxha', role: 'dispatcher' });
    for (const remove of [disable, demote]) {
      expect((await refusalOf(remove(caller, first))).codes).toEqual(['access.refusal.lastAdministrator']);
    }

    const second = await join(market, 'operator_admin');
    const other = await callerOf(second);
    expect(await outcomesOf([disable(caller, second), demote(other, first)])).toEqual(['conflict', 'done']);
  });
});
