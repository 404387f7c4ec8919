import { beforeAll, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { describeEntry } from '@/components/audit/describe-entry';
import { acceptInvitation, describeInvitation } from '@/lib/market/access/accept-invitation';
import { actingParty } from '@/lib/market/access/acting-party';
import { actorOfToken } from '@/lib/market/access/actors';
import {
  changeColleague,
  disableColleague,
  enableColleague,
  INVITATION_LIMIT,
  inviteColleague,
  inviteColleagueAgain,
  resetColleagueSecondFactor,
} from '@/lib/market/access/change-colleagues';
import { grantDelegation, revokeDelegation } from '@/lib/market/access/change-delegations';
import { changeUser, disableUser } from '@/lib/market/access/change-user';
import { createToken } from '@/lib/market/access/create-token';
import { inviteUser } from '@/lib/market/access/invite-user';
import { listDelegations, listPossibleDelegates } from '@/lib/market/access/list-delegations';
import { getColleague, listColleagues } from '@/lib/market/access/list-users';
import { listCompanyTokens, revokeCompanyToken } from '@/lib/market/access/tokens';
import { listAuditEntries } from '@/lib/market/oversight/audit-entries';
import { command, query } from '@/lib/market/use-case/use-case';
import { rateLimiter } from '@/lib/platform/access/rate-limit';
import { language } from '@/lib/platform/i18n/translator';
import { setUpBorders } from '../../support/borders';
import { refusalOf, TEST_PASSWORD, useTestMarket } from '../../support/market';
import { addParty, enrolled, newEmail, noticesOf, NOW, outcomesOf, PASSWORD, secretOf } from './people';

const market = useTestMarket(NOW);

async function company(code) {
  const { id } = await addParty(market, code);
  const [admin, trader, viewer] = await Promise.all(
    ['admin', 'trader', 'viewer'].map((role) => market.as(`participant_${role}`, code)),
  );
  return { id, admin, trader, viewer };
}

let drini, vjosa, buna;
beforeAll(async () => void ([drini, vjosa, buna] = await Promise.all(['DRINI', 'VJOSA', 'BUNA'].map(company))));

const codesOf = async (call) => (await refusalOf(call)).codes;
const newcomer = (more = {}) => ({ email: newEmail(), name: 'Ilir Duka', role: 'participant_trader', ...more });
const mailsTo = (to) => market.db.mail.findMany({ where: { to }, orderBy: { sequence: 'asc' } });
const bearer = async ({ secret }) => ({ portal: market.portal, actor: await actorOfToken(market.portal, secret) });

describe('a company’s administrator', () => {
  it('invites by mail alone, into the own party; the user’s language is then the one they accept in', async () => {
    const person = newcomer({ locale: 'en', partyId: vjosa.id });
    const invited = await inviteColleague(drini.admin, person);
    expect(Object.keys(invited)).toEqual(['userId']);
    await inviteColleagueAgain(drini.admin, invited);
    const mails = await mailsTo(person.email);
    expect(mails).toMatchObject(Array(2).fill({ locale: 'en', secret: true }));
    const [older, secret] = mails.map(({ href }) => secretOf({ path: href }));
    expect(await describeInvitation(market.anonymous, { secret: older })).toBeNull();

    await acceptInvitation(market.anonymous, { secret, password: PASSWORD, locale: 'sq' });
    const user = await market.db.user.findUnique({ where: { id: invited.userId } });
    expect(user).toMatchObject({ partyId: drini.id, role: 'participant_trader', locale: 'sq' });
    expect(await codesOf(inviteColleagueAgain(drini.admin, invited))).toEqual(['people.refusal.alreadyAccepted']);
  });

  it('gives no role but a company’s', async () => {
    for (const role of ['operator_admin', 'regulator', 'neighbour']) {
      for (const change of [inviteColleague, changeColleague]) {
        const { reasons } = await refusalOf(change(drini.admin, newcomer({ role, userId: drini.viewer.actor.id })));
        expect(reasons).toEqual([{ code: 'common.refusal.invalid', field: 'role' }]);
      }
    }
  });

  it('finds neither another party’s users nor OST’s', async () => {
    const useCases = [
      getColleague,
      changeColleague,
      disableColleague,
      enableColleague,
      inviteColleagueAgain,
      resetColleagueSecondFactor,
    ];
    for (const { actor } of [vjosa.trader, market.admin]) {
      const input = newcomer({ userId: actor.id, reason: 'None', password: TEST_PASSWORD });
      for (const useCase of useCases) expect((await refusalOf(useCase(drini.admin, input))).kind).toBe('notFound');
    }
    const { items } = await listColleagues(vjosa.admin, {});
    expect(items.map(({ party }) => party.code)).toEqual(['VJOSA', 'VJOSA', 'VJOSA']);
    expect((await listColleagues(vjosa.admin, { q: drini.admin.actor.email })).total).toBe(0);
  });

  it('is never the last to go, though another is invited or two remove each other at once', async () => {
    const { admin, trader } = await company('OSUMI');
    await inviteColleague(admin, newcomer({ role: 'participant_admin' }));
    const disable = (by, { actor }) => disableColleague(by, { userId: actor.id, reason: 'Left' });
    const appoint = (by, { actor }, role = 'participant_viewer') =>
      changeColleague(by, { userId: actor.id, name: actor.name, role });
    for (const remove of [disable, appoint])
      expect(await codesOf(remove(admin, admin))).toEqual(['access.refusal.lastAdministrator']);

    await appoint(admin, trader, 'participant_admin');
    expect(await noticesOf(market, trader.actor.id)).toEqual([expect.stringContaining('Company administrator')]);
    const second = { ...trader, actor: { ...trader.actor, role: 'participant_admin' } };
    expect(await outcomesOf([disable(admin, second), appoint(second, admin)])).toEqual(['conflict', 'done']);
  });

  it('enables whom the company disabled, but not whom OST did', async () => {
    const { id: userId, email } = (await market.as('participant_trader', 'DRINI')).actor;
    const input = { userId, reason: 'On leave' };
    await disableColleague(drini.admin, input);
    expect(await mailsTo(email)).toMatchObject([{ wording: { title: 'people.notice.disabled.title' } }]);
    await enableColleague(drini.admin, input);
    expect(await getColleague(drini.admin, input)).toMatchObject({ status: 'active' });
    for (const [disable, by] of [
      [disableColleague, drini.admin],
      [disableUser, market.admin],
      [disableColleague, drini.admin],
    ])
      await disable(by, input);
    expect(await codesOf(enableColleague(drini.admin, input))).toEqual(['people.refusal.disabledByOst']);
  });

  it('resets a colleague’s second factor', async () => {
    const userId = (await enrolled(market, 'participant_trader', 'DRINI')).actor.id;
    expect(await getColleague(drini.admin, { userId })).toMatchObject({ hasSecondFactor: true });
    await resetColleagueSecondFactor(drini.admin, { userId, reason: 'Phone lost', password: TEST_PASSWORD });
    expect(await getColleague(drini.admin, { userId })).toMatchObject({ hasSecondFactor: false });
    expect(await noticesOf(market, userId)).toEqual([expect.stringContaining('two-step sign-in was reset')]);
  });

  it('sends a limited number of invitations a day', async () => {
    const limiter = rateLimiter(market.sql, INVITATION_LIMIT);
    await Promise.all(Array.from({ length: INVITATION_LIMIT.attempts - 1 }, () => limiter.attempt(buna.id)));
    expect(await outcomesOf([1, 2].map(() => inviteColleague(buna.admin, newcomer())))).toEqual(['done', 'tooOften']);
  });

  it('sees the company’s tokens with their last use, and revokes them; no other company’s', async () => {
    const token = await createToken(buna.trader, { name: 'Planner', scopes: ['nominate'], expiry: '30' });
    expect(await listCompanyTokens(buna.admin, {})).toMatchObject([{ name: 'Planner', lastUsedAt: null }]);
    await bearer(token);
    const listed = await listCompanyTokens(buna.admin, {});
    expect(listed).toMatchObject([{ lastUsedAt: new Date(NOW), user: { name: buna.trader.actor.name } }]);
    expect(listed[0]).not.toHaveProperty('secretHash');
    expect(await listCompanyTokens(vjosa.admin, {})).toEqual([]);
    expect((await refusalOf(revokeCompanyToken(vjosa.admin, token))).kind).toBe('notFound');
    await revokeCompanyToken(buna.admin, token);
    expect((await bearer(token)).actor.kind).toBe('anonymous');
    expect((await noticesOf(market, buna.trader.actor.id)).at(-1)).toMatch(/“Planner” was revoked/);
  });
});

it('a narrow token opens its own work and nothing else', async () => {
  const doing = (permission) =>
    command({ action: 'createToken', permission, input: z.object({}), run: async () => ({ result: 1, audit: null }) });
  const work = {
    nominate: doing('schedules.submit'),
    bid: doing('bids.submit'),
    transfer: doing('rights.trade'),
    read: listDelegations,
    delegate: grantDelegation,
  };
  async function opens(scopes) {
    const caller = await bearer(await createToken(drini.admin, { name: 'Desk', scopes, expiry: '30' }));
    const names = [];
    for (const [name, useCase] of Object.entries(work)) {
      if ((await outcomesOf([useCase(caller, {})]))[0] !== 'forbidden') names.push(name);
    }
    return names;
  }
  expect(await opens(['nominate'])).toEqual(['nominate']);
  expect(await opens(['bid', 'read'])).toEqual(['bid', 'read']);
  expect(await opens(['write'])).toEqual(['nominate', 'bid', 'transfer']);
  const refused = (caller, scopes) => codesOf(createToken(caller, { name: 'Desk', scopes, expiry: '30' }));
  expect(await refused(drini.viewer, ['bid'])).toEqual(['people.refusal.scopeBeyondRole']);
  expect(await refused(drini.admin, [])).toEqual(['people.refusal.noScope']);
});

it('only a neighbour’s user has an operator, and loses the tokens on moving to another', async () => {
  await setUpBorders(market);
  const idOf = async (code) => (await market.db.operator.findUnique({ where: { code } })).id;
  for (const [role, code] of [
    ['regulator', 'ME'],
    ['neighbour', 'AL'],
  ]) {
    expect(await codesOf(inviteUser(market.admin, newcomer({ role, operatorId: await idOf(code) })))).toEqual([
      'access.refusal.operatorNotAllowed',
    ]);
  }
  const caller = await market.as('neighbour', 'ME');
  const token = await createToken(caller, { name: 'Desk', scopes: ['read'], expiry: '30' });
  expect((await bearer(token)).actor.operator.code).toBe('ME');
  await changeUser(market.admin, {
    userId: caller.actor.id,
    name: 'Vesa',
    role: 'neighbour',
    operatorId: await idOf('GR'),
  });
  expect((await bearer(token)).actor.kind).toBe('anonymous');
});

describe('a delegation', () => {
  const terms = { grantee: 'VJOSA', mandate: 'nominate', validFrom: '2026-11-11', validTo: '2026-11-12' };
  const acting = query({
    permission: 'party.read',
    input: z.object({ mandate: z.string(), code: z.string() }),
    run: (context, { mandate, code }) => actingParty(context, mandate, code),
  });
  const mayAct = async (caller, code, mandate = 'nominate') =>
    (await outcomesOf([acting(caller, { mandate, code })]))[0] === 'done';

  it('holds for its days by market time, its work and its grantee, and is not passed on', async () => {
    await grantDelegation(drini.admin, terms);
    await grantDelegation(vjosa.admin, { ...terms, grantee: 'BUNA' });
    const seen = [];
    for (const instant of ['10T22:59:59', '10T23:00:00', '12T22:59:59', '12T23:00:00']) {
      market.setClock(`2026-11-${instant}Z`);
      seen.push([await mayAct(vjosa.trader, 'DRINI'), (await listDelegations(drini.viewer, {})).given[0].status]);
    }
    expect(seen).toEqual([
      [false, 'coming'],
      [true, 'active'],
      [true, 'active'],
      [false, 'ended'],
    ]);
    market.setClock('2026-11-11T09:00:00Z');
    expect([
      await mayAct(vjosa.trader, 'DRINI', 'bid'),
      await mayAct(buna.trader, 'DRINI'),
      await mayAct(drini.trader, 'VJOSA'),
    ]).toEqual([false, false, false]);
    expect(await mayAct(vjosa.viewer, 'DRINI')).toBe(false);
    market.setClock(NOW);
  });

  it('is refused with every reason, and is given once', async () => {
    await market.db.party.update({
      where: { id: (await addParty(market, 'GONE')).id },
      data: { validTo: new Date('2026-11-09') },
    });
    for (const grantee of ['BUNA', 'GONE', 'NOBODY']) {
      const { reasons } = await refusalOf(
        grantDelegation(buna.admin, { ...terms, grantee, validFrom: '2026-11-09', validTo: '2026-11-08' }),
      );
      expect(reasons.map(({ field }) => field)).toEqual(['grantee', 'validFrom', 'validTo']);
    }
    expect((await listPossibleDelegates(buna.admin, {})).map(({ code }) => code)).toEqual(['DRINI', 'OSUMI', 'VJOSA']);
    const overlapping = [terms, { ...terms, validFrom: '2026-11-12', validTo: '2026-11-30' }];
    expect(await outcomesOf(overlapping.map((each) => grantDelegation(buna.admin, each)))).toEqual([
      'conflict',
      'done',
    ]);
    const { id: _, ...stored } = await market.db.delegation.findFirst({ where: { grantorId: buna.id } });
    await expect(market.db.delegation.create({ data: stored })).rejects.toThrow(/Delegation_once/);
  });

  it('is ended at once by either side and by nobody else; those who do the work at both are told', async () => {
    const [mati, shkumbini] = [await company('MATI'), await company('SHKUMBINI')];
    for (const side of [mati, shkumbini]) {
      const given = await grantDelegation(mati.admin, {
        ...terms,
        grantee: 'SHKUMBINI',
        mandate: 'bid',
        validFrom: '2026-11-10',
      });
      expect((await refusalOf(revokeDelegation(drini.admin, given))).kind).toBe('notFound');
      expect(await mayAct(shkumbini.trader, 'MATI', 'bid')).toBe(true);
      await revokeDelegation(side.admin, given);
      await revokeDelegation(side.admin, given);
      expect(await mayAct(shkumbini.trader, 'MATI', 'bid')).toBe(false);
    }
    const told = [
      expect.stringContaining('SHKUMBINI sh.a. may bid for MATI sh.a.'),
      expect.stringContaining('may no longer bid'),
    ];
    for (const { actor } of [mati.admin, shkumbini.trader])
      expect(await noticesOf(market, actor.id)).toEqual([...told, ...told]);
    expect(await noticesOf(market, mati.viewer.actor.id)).toEqual([]);
    expect(await listDelegations(shkumbini.viewer, {})).toMatchObject({
      given: [],
      received: Array(2).fill({ status: 'revoked' }),
    });
  });

  it('shows in the audit trail with both parties, as does what is done under it', async () => {
    const [entry] = (await listAuditEntries(market.admin, { action: 'grantDelegation', q: 'DRINI' })).items;
    expect(describeEntry(entry, language('en'))).toMatchObject({
      subject: 'DRINI → VJOSA',
      outcome: 'Nominating, 11–12 November 2026',
    });
    market.setClock('2026-11-11T09:00:00Z');
    const { audit: details } = await acting(vjosa.trader, { mandate: 'nominate', code: 'DRINI' });
    expect(describeEntry({ ...entry, details }, language('en')).outcome).toBe('By VJOSA on behalf of DRINI');
  });
});
