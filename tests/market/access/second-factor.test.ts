import { beforeEach, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { acceptInvitation, describeInvitation } from '@/lib/market/access/accept-invitation';
import { actorOfSession, actorOfToken } from '@/lib/market/access/actors';
import { changeUser, disableUser, resetSecondFactor } from '@/lib/market/access/change-user';
import { createToken } from '@/lib/market/access/create-token';
import { finishSignIn } from '@/lib/market/access/finish-sign-in';
import { endOtherSignIns, endSignIn, listSignIns } from '@/lib/market/access/own-sign-ins';
import { passwordLinkFor } from '@/lib/market/access/password-link';
import { requestPasswordReset, RESET_LIMITS } from '@/lib/market/access/request-password-reset';
import {
  describeSecondFactor,
  enrolSecondFactor,
  offerSecondFactor,
  removeSecondFactor,
  renewRecoveryCodes,
} from '@/lib/market/access/second-factor';
import { signIn } from '@/lib/market/access/sign-in';
import { listParameters } from '@/lib/market/rules/list-parameters';
import { query } from '@/lib/market/use-case/use-case';
import { rateLimiter } from '@/lib/platform/access/rate-limit';
import { stepOfCode } from '@/lib/platform/access/totp';
import { codeOf } from '../../support/authenticator';
import { refusalOf, TEST_PASSWORD, useTestMarket } from '../../support/market';
import {
  addParty,
  invite,
  join,
  newEmail,
  noticesOf,
  NOW,
  openBrowser,
  outcomesOf,
  PASSWORD,
  secretOf,
} from './people';

const market = useTestMarket(NOW);
const HERE = '192.0.2.1';
const password = PASSWORD;

beforeEach(() => market.db.rateLimit.deleteMany());

const kindOfActor = async (sessionId) => (await actorOfSession(market.portal, sessionId)).kind;
const givePassword = (user) => signIn(market.portal, user, HERE);
const finish = (sessionId, code) => finishSignIn(market.portal, sessionId, code);
const fieldsOf = async (call) => (await refusalOf(call)).reasons.map(({ field }) => field);

async function withApp(role = 'regulator') {
  const user = await join(market, role);
  const request = await openBrowser(market, user);
  const { secret } = await offerSecondFactor(await request(), {});
  const enrolledWith = codeOf(secret);
  const { recoveryCodes } = await enrolSecondFactor(await request(), { password, newCode: enrolledWith });
  return { ...user, request, secret, enrolledWith, recoveryCodes };
}

describe('a code', () => {
  it('is that of RFC 6238, and is taken one step early or late', () => {
    // The RFC's key, and the last six digits of its value for 1111111109 s.
    const stepAt = (seconds) => stepOfCode('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', '081 804', seconds * 1000);
    expect([-60, -30, 0, 30, 60].map((drift) => stepAt(1111111109 + drift))).toEqual([
      null,
      37037036,
      37037036,
      37037036,
      null,
    ]);
  });

  it('is owed after the password, and works once, even in a race', async () => {
    const user = await withApp();
    const sessions = [await givePassword(user), await givePassword(user)];
    expect(await kindOfActor(sessions[0])).toBe('anonymous');
    expect(await fieldsOf(finish(sessions[0], user.enrolledWith))).toEqual(['code']);
    const code = codeOf(user.secret, 1);
    expect(await outcomesOf(sessions.map((id) => finish(id, code)))).toEqual(['done', 'invalid']);
    expect((await Promise.all(sessions.map(kindOfActor))).sort()).toEqual(['anonymous', 'user']);
  });

  it('can be a recovery code, however it is typed, once; the owner is told, and none is stored', async () => {
    const user = await withApp();
    const [code] = user.recoveryCodes;
    const first = await givePassword(user);
    await finish(first, ` ${code.toLowerCase().replaceAll('-', ' ')} `);
    expect(await kindOfActor(first)).toBe('user');
    const second = await givePassword(user);
    expect(await fieldsOf(finish(second, code))).toEqual(['code']);
    expect(await fieldsOf(finish(second, (await withApp()).recoveryCodes[0]))).toEqual(['code']);
    expect(await describeSecondFactor(await user.request(), {})).toMatchObject({ codesLeft: 9 });
    expect((await noticesOf(market, user.userId)).at(-1)).toMatch(/recovery codes was used.*Codes left: 9/);

    const { db } = market;
    const stored = JSON.stringify([
      await db.recoveryCode.findMany(),
      await db.auditEntry.findMany(),
      await db.mail.findMany(),
    ]);
    for (const secret of [user.secret, ...user.recoveryCodes])
      expect(stored.replaceAll('-', '')).not.toContain(secret.replaceAll('-', ''));
  });

  it('opens nothing once the wait is over, or without a password before it', async () => {
    const user = await withApp();
    const id = await givePassword(user);
    await market.db.session.update({ where: { id }, data: { expiresAt: new Date() } });
    for (const sessionId of [id, undefined]) {
      expect((await refusalOf(finish(sessionId, user.recoveryCodes[0]))).codes).toEqual([
        'people.refusal.signInLapsed',
      ]);
    }
  });

  it('can be guessed five times, across sign-ins; the owner is told, and still has the recovery codes', async () => {
    const user = await withApp();
    const sessions = [await givePassword(user), await givePassword(user)];
    const guesses = Array.from({ length: 8 }, (_, index) => finish(sessions[index % 2], user.enrolledWith));
    expect(await outcomesOf(guesses)).toEqual([...Array(5).fill('invalid'), ...Array(3).fill('tooOften')]);
    expect((await refusalOf(finish(sessions[0], codeOf(user.secret, 1)))).kind).toBe('tooOften');
    expect((await noticesOf(market, user.userId)).filter((text) => /wrong codes/.test(text))).toHaveLength(1);
    await finish(sessions[0], user.recoveryCodes[0]);
    expect(await kindOfActor(sessions[0])).toBe('user');
  });
});

describe('an authenticator app', () => {
  it('is set up with the password and a code for this browser’s key, and ends the other sign-ins', async () => {
    const user = await join(market);
    const [here, there] = [await openBrowser(market, user), await openBrowser(market, user)];
    const offer = async (request) => (await offerSecondFactor(await request(), {})).secret;
    const secret = await offer(here);
    const enrol = async (input) => enrolSecondFactor(await here(), { password, newCode: codeOf(secret), ...input });
    expect(await offer(here)).toBe(secret);
    expect(await fieldsOf(enrol({ newCode: codeOf(await offer(there)) }))).toEqual(['newCode']);
    expect(await fieldsOf(enrol({ password: 'a guess' }))).toEqual(['password']);
    expect(new Set((await enrol()).recoveryCodes).size).toBe(10);
    expect((await there()).actor.kind).toBe('anonymous');
    expect(await offer(here)).not.toBe(secret);
  });

  it('is replaced, given new codes or removed only with the password and a code', async () => {
    const user = await withApp();
    const caller = await user.request();
    const newCode = codeOf((await offerSecondFactor(caller, {})).secret);
    for (const change of [enrolSecondFactor, renewRecoveryCodes, removeSecondFactor]) {
      expect(await fieldsOf(change(caller, { password, newCode }))).toEqual(['code']);
      expect(await fieldsOf(change(caller, { password, newCode, code: user.enrolledWith }))).toEqual(['code']);
    }
    const replaced = await enrolSecondFactor(caller, { password, newCode, code: user.recoveryCodes[0] });
    expect(await fieldsOf(finish(await givePassword(user), codeOf(user.secret, 1)))).toEqual(['code']);
    const renewed = await renewRecoveryCodes(caller, { password, code: replaced.recoveryCodes[0] });
    expect(await fieldsOf(removeSecondFactor(caller, { password, code: replaced.recoveryCodes[1] }))).toEqual(['code']);
    await removeSecondFactor(caller, { password, code: renewed.recoveryCodes[0] });
    expect(await kindOfActor(await givePassword(user))).toBe('user');
  });

  it('is no way to guess a password without limit', async () => {
    const user = await withApp();
    const caller = await user.request();
    const renew = (password) => renewRecoveryCodes(caller, { password, code: user.recoveryCodes[0] });
    const outcomes = await outcomesOf(Array.from({ length: 7 }, () => renew('a guess')));
    expect(outcomes).toEqual([...Array(5).fill('invalid'), 'tooOften', 'tooOften']);
    expect((await refusalOf(renew(PASSWORD))).kind).toBe('tooOften');
  });
});

describe('staff of a real market', () => {
  const useCases = Object.values(import.meta.glob('../../../lib/market/**/*.ts', { eager: true }))
    .flatMap((module) => Object.entries(module))
    .filter(([, value]) => typeof value === 'function' && 'permission' in value && value.permission !== 'public');

  it('can do nothing but enrol, and count as anonymous on public pages', async () => {
    const caller = await (await openBrowser(market, await join(market, 'operator_admin')))();
    const open = [];
    for (const [name, useCase] of useCases) {
      if ((await refusalOf(useCase(caller, 0))).codes[0] !== 'people.refusal.mustEnrol') open.push(name);
    }
    expect(open.sort()).toEqual(['enrolSecondFactor', 'offerSecondFactor', 'signOut']);
    const whoAsks = query({ permission: 'public', input: z.object({}), run: async ({ actor }) => actor.kind });
    expect(await whoAsks(caller, {})).toBe('anonymous');
  });

  it('cannot turn it off; after a reset by an administrator, their tokens wait until they enrol again', async () => {
    const user = await withApp('dispatcher');
    const { secret: token } = await createToken(await user.request(), { name: 'Desk', scopes: ['read'], expiry: '30' });
    const read = async () =>
      listParameters({ portal: market.portal, actor: await actorOfToken(market.portal, token) }, {});
    expect(await read()).not.toHaveLength(0);
    const removal = removeSecondFactor(await user.request(), { password, code: user.recoveryCodes[0] });
    expect((await refusalOf(removal)).codes).toEqual(['people.refusal.secondFactorStays']);

    const reset = (userId, password) => resetSecondFactor(market.admin, { userId, password, reason: 'Phone lost' });
    expect(await fieldsOf(reset(user.userId, 'a guess'))).toEqual(['password']);
    expect((await refusalOf(reset(market.admin.actor.id, TEST_PASSWORD))).codes).toEqual([
      'people.refusal.ownSecondFactor',
    ]);
    await reset(user.userId, TEST_PASSWORD);
    expect((await user.request()).actor.kind).toBe('anonymous');
    expect(await refusalOf(read())).toMatchObject({ kind: 'forbidden', codes: ['people.refusal.mustEnrol'] });

    const caller = await (await openBrowser(market, user))();
    await enrolSecondFactor(caller, { password, newCode: codeOf((await offerSecondFactor(caller, {})).secret) });
    expect(await read()).not.toHaveLength(0);
  });

  it('include, on the next request, a user who has just joined them', async () => {
    const user = await join(market);
    const request = await openBrowser(market, user);
    await changeUser(market.admin, { userId: user.userId, name: 'Drita Hoxha', role: 'settlement' });
    expect((await refusalOf(listParameters(await request(), {}))).codes).toEqual(['people.refusal.mustEnrol']);
  });

  it('lose the app through the command line only when that is asked for', async () => {
    const user = await withApp('operator_admin');
    await passwordLinkFor(market.portal, user.email);
    expect(await kindOfActor(await givePassword(user))).toBe('anonymous');
    await passwordLinkFor(market.portal, user.email, { resetSecondFactor: true });
    expect(await actorOfSession(market.portal, await givePassword(user))).toMatchObject({ mustEnrol: true });
  });
});

describe('a lost password', () => {
  const ask = (email, address = HERE) => requestPasswordReset(market.anonymous, { email, address });
  const linksTo = async (to) =>
    (
      await market.db.mail.findMany({
        where: { to, wording: { path: ['title'], equals: 'people.mail.reset.title' }, secret: true },
      })
    ).map(({ href }) => secretOf({ path: href }));

  it('is also the way in for a new company’s first administrator, until somebody there has a password', async () => {
    const { id: partyId } = await addParty(market, 'APPLIED');
    const [email, createdAt] = [newEmail(), new Date()];
    await market.db.user.create({ data: { email, name: 'First', role: 'participant_admin', partyId, createdAt } });
    await market.db.application.create({ data: { partyId, status: 'approved', locale: 'sq', draft: {}, createdAt } });
    await ask(email);
    await market.as('participant_admin', 'APPLIED');
    await ask(email);
    expect(await linksTo(email)).toHaveLength(1);
  });

  it('is replaced through a mailed link, which lasts an hour, works once and leaves the code owed', async () => {
    const user = await withApp();
    await Promise.all([ask(user.email.toUpperCase()), ask(user.email)]);
    const [secret, other] = await linksTo(user.email);
    const { expiresAt } = await market.db.invitation.findFirst({ where: { userId: user.userId, usedAt: null } });
    expect(Math.ceil((expiresAt - Date.now()) / MINUTE_MS)).toBe(60);
    expect((await user.request()).actor.kind).toBe('user');

    await acceptInvitation(market.anonymous, { secret, password: 'a new password at last' });
    expect(await describeInvitation(market.anonymous, { secret: other })).toBeNull();
    expect((await user.request()).actor.kind).toBe('anonymous');
    expect(await kindOfActor(await givePassword({ ...user, password: 'a new password at last' }))).toBe('anonymous');
    expect((await noticesOf(market, user.userId)).at(-1)).toMatch(/password was changed/);
  });

  it('gets the same answers, and the same limit, with or without an account', async () => {
    const [known, disabled, invited] = [await join(market), await join(market), await invite(market)];
    await disableUser(market.admin, { userId: disabled.userId, reason: 'Left' });
    const emails = [known.email, disabled.email, invited.email, newEmail()];
    const answers = await Promise.all(emails.map((email) => outcomesOf([1, 2, 3, 4].map(() => ask(email)))));
    expect(answers).toEqual(Array(4).fill(['done', 'done', 'done', 'tooOften']));
    expect((await Promise.all(emails.map(linksTo))).map(({ length }) => length)).toEqual([3, 0, 0, 0]);

    const limiter = rateLimiter(market.sql, RESET_LIMITS.address);
    for (let count = 16; count < RESET_LIMITS.address.attempts; count++) await limiter.attempt(HERE);
    expect(await outcomesOf([ask(newEmail())])).toEqual(['tooOften']);
    expect(await outcomesOf([ask(newEmail(), '192.0.2.2')])).toEqual(['done']);
  });
});

it('a user sees and ends their own sign-ins, and nobody else’s', async () => {
  const user = await join(market);
  const agent = 'Mozilla/5.0 (Windows NT 10.0) AppleWebKit/537.36 Chrome/140.0 Safari/537.36 Edg/140.0';
  const office = await signIn(market.portal, user, '192.0.2.7', agent);
  const [here, home] = [await openBrowser(market, user), await openBrowser(market, user)];
  market.setClock('2026-11-10T09:30:00Z');
  await kindOfActor(office);
  const listed = await listSignIns(await here(), {});
  expect(listed.map(({ status }) => status)).toEqual(['current', 'open', 'open']);
  expect(listed.find(({ id }) => id === office)).toMatchObject({
    address: '192.0.2.7',
    browser: 'Edge, Windows',
    createdAt: new Date(NOW),
    lastSeenAt: new Date('2026-11-10T09:30:00Z'),
  });

  expect((await refusalOf(endSignIn(market.admin, { sessionId: office }))).kind).toBe('notFound');
  await endSignIn(await here(), { sessionId: office });
  expect([await kindOfActor(office), (await home()).actor.kind]).toEqual(['anonymous', 'user']);
  await endOtherSignIns(await here(), {});
  expect((await listSignIns(await here(), {})).map(({ status }) => status)).toEqual(['current', 'over', 'over']);
});
