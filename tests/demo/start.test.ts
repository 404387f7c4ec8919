import { expect, onTestFinished, test } from 'vitest';
import { prepareDemo } from '@/lib/demo/prepare-demo';
import { openTestMarket } from '../support/market';
import { openDemo } from './open-demo';

const NOW = '2026-12-21T09:00:00Z';

async function closedAtEnd(opening) {
  const market = await opening;
  onTestFinished(() => market.close());
  return market;
}

test('an empty demo has only its staff, even when two processes start it at once', async () => {
  const { portal, db } = await closedAtEnd(openDemo(NOW));
  const [accounts, again] = await Promise.all([1, 2].map(() => prepareDemo(portal, { empty: true })));
  expect(again).toEqual(accounts);
  expect(accounts).toMatchObject(
    ['operator_admin', 'settlement', 'market_operator', 'dispatcher'].map((staffRole) => ({
      role: 'operator',
      staffRole,
    })),
  );
  expect([await db.user.count(), await db.party.count(), await db.upload.count()]).toEqual([4, 0, 0]);
});

test('a fill that is cut off leaves nothing, and the next start begins again', async () => {
  const { portal, db } = await closedAtEnd(openDemo(NOW));
  await portal.database.sql.query(`ALTER TABLE "Upload" ADD CONSTRAINT cut_off CHECK ("kind" <> 'ace')`);
  await expect(prepareDemo(portal, { empty: false })).rejects.toThrow(/cut_off/);
  expect([await db.user.count(), await db.party.count(), await db.auditEntry.count()]).toEqual([0, 0, 0]);
  expect(await prepareDemo(portal, { empty: true })).toHaveLength(4);
});

test('a real market is never filled', async () => {
  const { portal, db } = await closedAtEnd(openTestMarket(NOW));
  await expect(prepareDemo(portal, { empty: true })).rejects.toThrow(/real market/);
  expect(await db.auditEntry.count()).toBe(0);
});
