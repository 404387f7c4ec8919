import { expect, it } from 'vitest';
import { AREA_OF_ROLE, ROLES } from '@/lib/platform/access/roles';
import { refusalOf, useTestMarket } from '../support/market';
import { save } from '../support/small-market';

const market = useTestMarket('2026-03-05T09:00:00Z');

/** Found, not listed, so that a new use case cannot be forgotten. */
const useCases = Object.values(import.meta.glob('../../lib/market/**/*.ts', { eager: true }))
  .flatMap((module) => Object.entries(module))
  .filter(([, value]) => typeof value === 'function' && 'permission' in value);

async function openTo(caller, kind) {
  const open = [];
  for (const [name, useCase] of useCases.filter(([, each]) => each.kind === kind)) {
    // No use case takes a number, so one that lets the caller in stops at its input and does nothing.
    if ((await refusalOf(useCase(caller, 0))).kind === 'invalid') open.push(name);
  }
  return open.sort();
}

const PUBLIC_QUERIES = ['describeInvitation', 'describeMarket', 'describeRules', 'getPrices', 'listDeadlines'];
const OWN_ACCOUNT = ['changePassword', 'createToken', 'revokeToken', 'signOut'];

it('opens only these to someone who is not signed in', async () => {
  expect(await openTo(market.anonymous, 'command')).toEqual(['acceptInvitation']);
  expect(await openTo(market.anonymous, 'query')).toEqual(PUBLIC_QUERIES);
});

it('lets nobody outside OST, and no dispatcher, change anything but their own account', async () => {
  await save(market.admin, 'parties', 'code,name,kind,valid_from\nA,Made-up,trader,2026-01-01');
  for (const role of ROLES.filter((each) => AREA_OF_ROLE[each] !== 'operator' || each === 'dispatcher')) {
    const caller = await market.as(role, AREA_OF_ROLE[role] === 'participant' ? 'A' : null);
    expect(await openTo(caller, 'command'), role).toEqual(['acceptInvitation', ...OWN_ACCOUNT]);
  }
});

it('lets a participant read only statements and its own account, besides what is public', async () => {
  const open = await openTo(await market.as('participant_admin', 'A'), 'query');
  expect(open.filter((name) => !PUBLIC_QUERIES.includes(name))).toEqual([
    'downloadStatement',
    'explainPeriod',
    'getStatement',
    'listStatements',
    'listTokens',
  ]);
});

it('keeps work in progress from the regulator', async () => {
  const open = await openTo(await market.as('regulator'), 'query');
  expect(open).toContain('listPublications');
  expect(open.filter((name) => /upload|original|template|run|readiness|listMonths|user/i.test(name))).toEqual([]);
});
