import { beforeEach, describe, expect, it } from 'vitest';
import { actorOfSession } from '@/lib/market/access/actors';
import { changePassword } from '@/lib/market/access/change-password';
import { disableUser } from '@/lib/market/access/change-user';
import { SIGN_IN_LIMITS, signIn, signOut } from '@/lib/market/access/sign-in';
import { rateLimiter } from '@/lib/platform/access/rate-limit';
import { refusalOf, useTestMarket } from '../../support/market';
import { invite, join, newEmail, NOW, openBrowser, outcomesOf, PASSWORD } from './people';

const market = useTestMarket(NOW);
const [HERE, THERE] = ['192.0.2.1', '192.0.2.2'];

const attempt = (email, password, address = HERE) => signIn(market.portal, { email, password }, address);
const kindOf = async (call) => (await refusalOf(call)).kind;
const times = (count, call) => Array.from({ length: count }, (_, index) => call(index));

beforeEach(() => market.db.rateLimit.deleteMany());

describe('signing in', () => {
  it('takes the address in any case, and the password however its letters are composed', async () => {
    const { email, userId } = await join(market);
    const sessionId = await attempt(` ${email.toUpperCase()} `, PASSWORD.normalize('NFD'));
    expect(await actorOfSession(market.portal, sessionId)).toMatchObject({ id: userId, role: 'regulator' });
    const { passwordHash } = await market.db.user.findUnique({ where: { email } });
    expect(passwordHash).toMatch(/^\$argon2id\$/);
  });

  it('gives one answer to an unknown, a mistaken, a disabled and an invited user', async () => {
    const [known, disabled, invited] = [await join(market), await join(market), await invite(market)];
    await disableUser(market.admin, { userId: disabled.userId, reason: 'Left' });
    for (const [email, password] of [
      [newEmail(), PASSWORD],
      [known.email, 'not the password'],
      [disabled.email, PASSWORD],
      [invited.email, ''],
      ['no address', PASSWORD],
    ]) {
      const { kind, reasons } = await refusalOf(attempt(email, password));
      expect({ kind, reasons }).toEqual({ kind: 'unauthenticated', reasons: [{ code: 'site.signIn.wrong' }] });
    }
  });

  it('ends when the user signs out or its time is up, and not when the market clock moves', async () => {
    const user = await join(market);
    const [first, second] = [await openBrowser(market, user), await openBrowser(market, user)];
    await signOut(await first(), {});
    market.setClock('2090-01-01T00:00:00Z');
    expect([(await first()).actor.kind, (await second()).actor.kind]).toEqual(['anonymous', 'user']);
    market.setClock(NOW);
    await market.db.session.updateMany({ where: { userId: user.userId }, data: { expiresAt: new Date() } });
    expect((await second()).actor.kind).toBe('anonymous');
  });
});

describe('the limits on failed sign-ins', () => {
  it('stop the sixth guess from one address, even if right, until the window ends; not the owner elsewhere', async () => {
    const { email } = await join(market);
    const outcomes = await outcomesOf(times(8, () => attempt(email, 'a guess')));
    expect(outcomes).toEqual([...Array(3).fill('tooOften'), ...Array(5).fill('unauthenticated')]);
    expect((await refusalOf(attempt(email, PASSWORD))).reasons).toEqual([
      { code: 'site.signIn.tooOften', values: { minutes: 15 } },
    ]);
    await expect(attempt(email, PASSWORD, THERE)).resolves.toBeTypeOf('string');
    await market.db.rateLimit.updateMany({ data: { expire: Date.now() - 1 } });
    await expect(attempt(email, PASSWORD)).resolves.toBeTypeOf('string');
  });

  async function spendAllButOne(limit, key) {
    await Promise.all(times(limit.attempts - 1, () => rateLimiter(market.sql, limit).attempt(key)));
  }

  it('stop one address that tries many accounts', async () => {
    await spendAllButOne(SIGN_IN_LIMITS.address, HERE);
    expect(await kindOf(attempt(newEmail(), 'a guess'))).toBe('unauthenticated');
    expect(await kindOf(attempt(newEmail(), 'a guess'))).toBe('tooOften');
    expect(await kindOf(attempt(newEmail(), 'a guess', THERE))).toBe('unauthenticated');
  });

  it('stop many addresses that try one account', async () => {
    const email = newEmail();
    await spendAllButOne(SIGN_IN_LIMITS.account, email);
    expect(await kindOf(attempt(email, 'a guess', HERE))).toBe('unauthenticated');
    expect(await kindOf(attempt(email, 'a guess', THERE))).toBe('tooOften');
    expect(await kindOf(attempt(newEmail(), 'a guess', THERE))).toBe('unauthenticated');
  });

  it('do not count a sign-in that succeeds', async () => {
    const { email } = await join(market);
    await outcomesOf(times(4, () => attempt(email, 'a guess')));
    for (let round = 0; round < 3; round++) await attempt(email, PASSWORD);
    expect((await market.db.rateLimit.findMany()).map(({ points }) => points)).toEqual([4, 4, 4]);
  });
});

describe('changing a password', () => {
  const NEW = 'katër male dhe një det';

  it('ends the other sign-ins and the old password', async () => {
    const user = await join(market);
    const [here, there] = [await openBrowser(market, user), await openBrowser(market, user)];
    await changePassword(await here(), { current: PASSWORD, password: NEW, repeat: NEW });
    expect([(await here()).actor.kind, (await there()).actor.kind]).toEqual(['user', 'anonymous']);
    expect(await outcomesOf([attempt(user.email, PASSWORD)])).toEqual(['unauthenticated']);
    expect(await outcomesOf([attempt(user.email, NEW)])).toEqual(['done']);
  });

  it('needs the current password, and the new one twice', async () => {
    const user = await join(market);
    const caller = await (await openBrowser(market, user))();
    const { reasons } = await refusalOf(changePassword(caller, { current: 'a guess', password: NEW, repeat: 'other' }));
    expect(reasons.map(({ field }) => field).sort()).toEqual(['current', 'repeat']);
    expect(await outcomesOf([attempt(user.email, PASSWORD)])).toEqual(['done']);
  });

  it('allows five wrong guesses, also when more come at once than the pool has connections', async () => {
    const caller = await (await openBrowser(market, await join(market)))();
    const change = (current, password = NEW) => changePassword(caller, { current, password });
    for (let round = 0; round < 6; round++) expect(await kindOf(change(PASSWORD, 'short'))).toBe('invalid');
    const outcomes = await outcomesOf(times(30, () => change('a guess')));
    expect(outcomes).toEqual([...Array(5).fill('invalid'), ...Array(25).fill('tooOften')]);
    expect(await kindOf(change(PASSWORD))).toBe('tooOften');
  });
});
