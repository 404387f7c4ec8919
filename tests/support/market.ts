import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect } from 'vitest';
import { actorOfUser } from '@/lib/market/access/actors';
import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { ANONYMOUS, SYSTEM } from '@/lib/market/use-case/caller';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { hashPassword } from '@/lib/platform/access/secrets';
import { clockAt } from '@/lib/platform/clock';
import { createTestDatabase } from './postgres';

/** The password of every caller that `as` makes. */
export const TEST_PASSWORD = 'a password for tests';
const passwordHash = hashPassword(TEST_PASSWORD);

/** An empty real market on a database of its own, with a clock that stands where the test puts it. */
export async function openTestMarket(now, given = undefined) {
  const database = given ?? (await createTestDatabase());
  const portal = { ...(await openPortal(database.url)), clock: clockAt(now) };
  await claimInstallation(portal, 'real');
  const { db, sql } = portal.database;

  /** A caller with this role; a participant needs its party's code, and a neighbour may have its operator's. */
  async function as(role, code = null) {
    const [table, column] = role === 'neighbour' ? [db.operator, 'operatorId'] : [db.party, 'partyId'];
    const employer = code && (await table.findUniqueOrThrow({ where: { code } }));
    const data = { email: `${randomUUID()}@example.test`, name: `Test ${role}`, role, createdAt: new Date(now) };
    const user = await db.user.create({ data: { ...data, [column]: employer?.id, passwordHash: await passwordHash } });
    return { portal, actor: await actorOfUser(db, user.id) };
  }

  return {
    url: database.url,
    portal,
    db,
    sql,
    as,
    admin: await as('operator_admin'),
    anonymous: { portal, actor: ANONYMOUS },
    system: { portal, actor: SYSTEM },
    setClock(instant) {
      portal.clock = clockAt(instant);
    },
    async close() {
      await closePortal(portal);
      await database.drop();
    },
  };
}

/** One market for the tests of a file or a `describe`. It is filled in before the first of them. */
export function useTestMarket(now) {
  const market = {};
  beforeAll(async () => void Object.assign(market, await openTestMarket(now)));
  afterAll(() => market.close());
  return market;
}

/** The refusal that a call must end in. */
export async function refusalOf(call) {
  const error = await call.then(
    () => expect.fail('The call was not refused'),
    (thrown) => thrown,
  );
  if (!isRefusal(error)) throw error;
  return { kind: error.kind, reasons: error.reasons, codes: error.reasons.map(({ code }) => code) };
}
