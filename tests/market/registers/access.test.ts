import { beforeAll, expect, test } from 'vitest';
import * as changeGroups from '@/lib/market/registers/change-groups';
import * as changeParties from '@/lib/market/registers/change-parties';
import * as changePoints from '@/lib/market/registers/change-points';
import * as changeProfiles from '@/lib/market/registers/change-profiles';
import { lastPublishedMonth } from '@/lib/market/registers/last-published-month';
import { partyOptions } from '@/lib/market/registers/party-options';
import { enterRate, listRates } from '@/lib/market/registers/rates';
import * as readGroups from '@/lib/market/registers/read-groups';
import * as readParties from '@/lib/market/registers/read-parties';
import * as readPoints from '@/lib/market/registers/read-points';
import * as readProfiles from '@/lib/market/registers/read-profiles';
import { ROLES } from '@/lib/platform/access/roles';
import { refusalOf, useTestMarket } from '../../support/market';

const market = useTestMarket('2026-10-15T08:00:00Z');
const COMMANDS = { ...changeGroups, ...changeParties, ...changePoints, ...changeProfiles, enterRate };
const QUERIES = {
  ...readGroups,
  ...readParties,
  ...readPoints,
  ...readProfiles,
  listRates,
  partyOptions,
  lastPublishedMonth,
};
const WRITERS = ['operator_admin', 'market_operator', 'settlement'];
const callers = {};

beforeAll(async () => {
  await changeParties.addParty(market.admin, { code: 'A', name: 'A', kind: 'trader', validFrom: '2026-01-01' });
  for (const role of ROLES) callers[role] = await market.as(role, role.startsWith('participant') ? 'A' : null);
});

async function rolesAdmittedTo(useCase) {
  expect((await refusalOf(useCase(market.anonymous, {}))).kind).toBe('unauthenticated');
  const answers = await Promise.allSettled(ROLES.map((role) => useCase(callers[role], {})));
  return ROLES.filter((_, index) => answers[index].reason?.kind !== 'forbidden');
}

test.each(Object.entries(COMMANDS))('%s is for the staff who keep the registers', async (_, useCase) => {
  expect(await rolesAdmittedTo(useCase)).toEqual(WRITERS);
});

test.each(Object.entries(QUERIES))('%s is for staff and the regulator', async (_, useCase) => {
  expect(await rolesAdmittedTo(useCase)).toEqual([...WRITERS, 'dispatcher', 'regulator']);
});
