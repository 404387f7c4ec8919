import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { checkAuditTrail, checkNewestEntries, listAuditEntries } from '@/lib/market/oversight/audit-entries';
import { verifyAuditChain } from '@/lib/market/oversight/verify-audit-chain';
import { FIRST_HASH, hashOfEntry } from '@/lib/market/use-case/audit-trail';
import { command } from '@/lib/market/use-case/use-case';
import { openTestMarket } from '../../support/market';

let market;
beforeEach(async () => void (market = await openTestMarket('2026-11-10T09:00:00.123Z')));
afterEach(() => market.close());

/** It names no lock, so only the trail's own puts these in order. */
const note = command({
  action: 'signOut',
  permission: 'account',
  input: z.object({ subject: z.string(), reason: z.string().optional() }),
  run: async (_, { subject, reason }) => ({ result: undefined, audit: { subject, details: { reason } } }),
});

const write = (count) =>
  Promise.all(Array.from({ length: count }, (_, index) => note(market.admin, { subject: `Çështja ${index}` })));

/** As the owner of the database could. */
const tamper = (sql) => market.sql.query(`ALTER TABLE "AuditEntry" DISABLE TRIGGER append_only; ${sql}`);

describe('the chain', () => {
  it('is sound when empty', async () => {
    expect(await verifyAuditChain(market.db)).toEqual({ entries: 0, brokenAt: null, lastHash: FIRST_HASH });
  });

  it('stays one line under concurrent commands, in batches of any size', async () => {
    await write(60);
    const { hash } = await market.db.auditEntry.findUnique({ where: { sequence: 60 } });
    for (const batchSize of [7, 60, 1000]) {
      expect(await verifyAuditChain(market.db, batchSize)).toEqual({ entries: 60, brokenAt: null, lastHash: hash });
    }
  });

  it('is guarded by the database, as are parameters and decisions on holidays', async () => {
    await write(1);
    for (const [table, column] of [
      ['AuditEntry', 'subject'],
      ['Parameter', 'value'],
      ['HolidayDecision', 'name'],
    ]) {
      for (const sql of [`UPDATE "${table}" SET ${column} = ''`, `DELETE FROM "${table}"`, `TRUNCATE "${table}"`]) {
        await expect(market.sql.query(sql)).rejects.toThrow('this record never changes');
      }
    }
  });

  it.each([
    `at = at + interval '1 ms'`,
    `"actorId" = NULL`,
    `"actorName" = 'Another'`,
    `"partyId" = gen_random_uuid()`,
    `action = 'unheardOf'`,
    `subject = 'Another'`,
    `details = 'not even JSON'`,
    `hash = repeat('0', 64)`,
  ])('breaks at an entry altered by %s, and can still be read', async (change) => {
    await write(5);
    await tamper(`UPDATE "AuditEntry" SET ${change} WHERE sequence = 3`);
    expect(await verifyAuditChain(market.db, 2)).toMatchObject({ entries: 5, brokenAt: 3 });
    expect((await listAuditEntries(market.admin, {})).items).toHaveLength(5);
  });

  it.each([1, 4])('breaks where entry %i was removed', async (sequence) => {
    await write(5);
    await tamper(`DELETE FROM "AuditEntry" WHERE sequence = ${sequence}`);
    expect(await checkAuditTrail(market.admin, {})).toMatchObject({ entries: 4, brokenAt: sequence });
  });

  it('breaks after an entry that was altered and sealed anew', async () => {
    await write(3);
    const [first, second] = await market.db.auditEntry.findMany({ orderBy: { sequence: 'asc' } });
    const hash = hashOfEntry(first.hash, { ...second, subject: 'Another' });
    await tamper(`UPDATE "AuditEntry" SET subject = 'Another', hash = '${hash}' WHERE sequence = 2`);
    expect((await verifyAuditChain(market.db)).brokenAt).toBe(3);
  });

  it('can be checked from a trusted entry on', async () => {
    await write(5);
    const trusted = await market.db.auditEntry.findUnique({ where: { sequence: 2 } });
    await tamper(`UPDATE "AuditEntry" SET subject = 'Another' WHERE sequence IN (1, 4)`);
    expect(await verifyAuditChain(market.db, 2, trusted)).toMatchObject({ entries: 5, brokenAt: 4 });
    expect(await checkNewestEntries(market.admin, {})).toEqual({ entries: 5, checked: 5, brokenAt: 1 });
  });

  it('shows that it was cut short to whoever kept its last hash', async () => {
    await write(3);
    const { lastHash: q } = await verifyAuditChain(market.db);
    expect((await listAuditEntries(market.admin, { q })).items).toMatchObject([{ sequence: 3 }]);
    await tamper('DELETE FROM "AuditEntry" WHERE sequence = 3');
    expect((await listAuditEntries(market.admin, { q })).items).toEqual([]);
  });
});

it('is listed newest first, by the page, and searched by person, subject, reason and action', async () => {
  await write(51);
  await note(await market.as('dispatcher'), { subject: '2026-10', reason: 'Meter read 100% too high' });
  const numbers = async (input) => (await listAuditEntries(market.admin, input)).items.map(({ sequence }) => sequence);
  expect(await numbers({ page: '2' })).toEqual([2, 1]);
  for (const q of ['DISPATCHER', '2026-10', '%']) expect(await numbers({ q })).toEqual([52]);
  expect(await numbers({ q: 'çështja 50', action: 'signOut' })).toHaveLength(1);
  expect(await numbers({ action: 'signIn' })).toEqual([]);
});
