import { expect, it } from 'vitest';
import { DAY_MS } from '@/lib/engine/time/days';
import { actorOfToken } from '@/lib/market/access/actors';
import { changeUser, disableUser, enableUser } from '@/lib/market/access/change-user';
import { createToken, MAX_TOKENS } from '@/lib/market/access/create-token';
import { listTokens, revokeToken } from '@/lib/market/access/tokens';
import { listParameters } from '@/lib/market/rules/list-parameters';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { refusalOf, useTestMarket } from '../../support/market';
import { addParty, enrolled, NOW, outcomesOf } from './people';

const market = useTestMarket(NOW);

const create = (caller, scopes = ['read'], expiry = '30') => createToken(caller, { name: 'Ledger', scopes, expiry });
const bearer = async ({ secret }) => ({ portal: market.portal, actor: await actorOfToken(market.portal, secret) });
const works = async (token) => (await bearer(token)).actor.kind === 'user';

it('does what both its scopes and its user’s role allow', async () => {
  const change = { name: 'knx1', value: '0.9', validFrom: '2027-01-01', basis: 'Decision 1' };
  const tries = async (token) => [
    ...(await outcomesOf([listParameters(await bearer(token), {})])),
    ...(await outcomesOf([setParameter(await bearer(token), change)])),
  ];
  const admin = await enrolled(market, 'operator_admin');
  expect(await tries(await create(admin, 'read'))).toEqual(['done', 'forbidden']);
  expect(await tries(await create(admin, 'read write'))).toEqual(['done', 'done']);
  expect(await tries(await create(await enrolled(market, 'settlement'), ['read', 'write']))).toEqual([
    'done',
    'forbidden',
  ]);
  expect(await tries({ secret: 'ost_unknown' })).toEqual(['unauthenticated', 'unauthenticated']);
});

it('can only read for a regulator', async () => {
  const regulator = await market.as('regulator');
  expect((await refusalOf(create(regulator, ['read', 'write']))).codes).toEqual(['access.refusal.readOnly']);
  expect((await bearer(await create(regulator))).actor.scopes).toEqual(['read']);
});

it('expires', async () => {
  const caller = await market.as('dispatcher');
  const [token, lasting] = [await create(caller, ['read'], '90'), await create(caller, ['read'], '365')];
  expect((await refusalOf(create(caller, ['read'], 'never'))).reasons).toMatchObject([{ field: 'expiry' }]);
  const listed = async ({ tokenId }) => (await listTokens(caller, {})).find(({ id }) => id === tokenId);
  expect(((await listed(token)).expiresAt - Date.now()) / DAY_MS).toBeCloseTo(90, 1);
  await market.db.apiToken.update({ where: { id: token.tokenId }, data: { expiresAt: new Date() } });
  expect([await works(token), await works(lasting)]).toEqual([false, true]);
  expect(await listed(token)).toMatchObject({ expired: true });
  expect(await listed(lasting)).toMatchObject({ expired: false });
});

it('is seen and revoked by its own user alone', async () => {
  const [owner, other] = [await market.as('settlement'), await market.as('operator_admin')];
  const token = await create(owner);
  expect(await listTokens(other, {})).toEqual([]);
  expect((await refusalOf(revokeToken(other, token))).kind).toBe('notFound');
  expect(await works(token)).toBe(true);
  await revokeToken(owner, token);
  expect(await works(token)).toBe(false);
  expect(await listTokens(owner, {})).toEqual([]);
});

it('does not come back when its disabled user is enabled', async () => {
  const caller = await market.as('settlement');
  const token = await create(caller);
  await disableUser(market.admin, { userId: caller.actor.id, reason: 'Laptop stolen' });
  await enableUser(market.admin, { userId: caller.actor.id });
  expect(await works(token)).toBe(false);
});

it('follows its user to another role, but not to another company', async () => {
  const [drini, vjosa] = [await addParty(market, 'DRINI'), await addParty(market, 'VJOSA')];
  const caller = await market.as('participant_admin', 'DRINI');
  const token = await create(caller);
  const moveTo = ({ id }) =>
    changeUser(market.admin, { userId: caller.actor.id, name: 'Ilir', role: 'participant_viewer', partyId: id });
  await moveTo(drini);
  expect((await bearer(token)).actor.role).toBe('participant_viewer');
  await moveTo(vjosa);
  expect(await works(token)).toBe(false);
});

it('is one of a limited number', async () => {
  const caller = await market.as('settlement');
  const outcomes = await outcomesOf(Array.from({ length: MAX_TOKENS + 1 }, () => create(caller)));
  expect(outcomes).toEqual(['conflict', ...Array(MAX_TOKENS).fill('done')]);
});
