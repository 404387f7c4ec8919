import { beforeAll, expect, it } from 'vitest';
import { changePassword } from '@/lib/market/access/change-password';
import { changeUser, disableUser, enableUser } from '@/lib/market/access/change-user';
import { createToken } from '@/lib/market/access/create-token';
import { inviteUser, renewLink } from '@/lib/market/access/invite-user';
import { getUser, listPartiesForUsers, listUsers } from '@/lib/market/access/list-users';
import { listTokens, revokeToken } from '@/lib/market/access/tokens';
import { moveClock } from '@/lib/market/installation/installation';
import { checkAuditTrail, listAuditEntries } from '@/lib/market/oversight/audit-entries';
import { decideHoliday, settleEid } from '@/lib/market/rules/decide-holiday';
import { describeYear } from '@/lib/market/rules/describe-year';
import { getParameter, listParameters } from '@/lib/market/rules/list-parameters';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { ROLES } from '@/lib/platform/access/roles';
import { refusalOf, useTestMarket } from '../../support/market';
import { addParty, NOW, outcomesOf } from './people';

const market = useTestMarket(NOW);
const callers = {};

beforeAll(async () => {
  await addParty(market, 'DRINI');
  for (const role of ROLES) callers[role] = await market.as(role, role.startsWith('participant') ? 'DRINI' : null);
});

const ownCredentials = { changePassword, createToken, listTokens, revokeToken };
const users = { inviteUser, renewLink, changeUser, disableUser, enableUser, listUsers, getUser, listPartiesForUsers };
const STAFF = ['operator_admin', 'market_operator', 'settlement', 'dispatcher'];

const openTo = (roles, useCases) => Object.entries(useCases).map(([name, useCase]) => [name, roles, useCase]);

it.each([
  ...openTo(ROLES, ownCredentials),
  ...openTo(['operator_admin'], { ...users, setParameter, decideHoliday, settleEid, moveClock }),
  ...openTo([...STAFF, 'regulator'], { listParameters, getParameter, describeYear }),
  ...openTo(['operator_admin', 'regulator'], { listAuditEntries, checkAuditTrail }),
])('%s is open to %j alone', async (_, roles, useCase) => {
  const admitted = [];
  for (const role of ROLES) {
    const [outcome] = await outcomesOf([useCase(callers[role], {})]);
    expect(['done', 'invalid', 'forbidden']).toContain(outcome);
    if (outcome !== 'forbidden') admitted.push(role);
  }
  expect(admitted).toEqual(roles);
  expect((await refusalOf(useCase(market.anonymous, {}))).kind).toBe('unauthenticated');
});

it.each(Object.entries({ ...ownCredentials, ...users }))('%s takes no token', async (_, useCase) => {
  const withToken = { ...market.admin, actor: { ...market.admin.actor, scopes: ['read', 'write'] } };
  expect((await refusalOf(useCase(withToken, {}))).kind).toBe('forbidden');
});
