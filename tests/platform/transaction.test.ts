import { setTimeout as pause } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { toDate } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import { useTestMarket } from '../support/market';
import { query } from '../support/postgres-server';

const market = useTestMarket('2026-11-10T09:00:00Z');
const transaction = (work) => market.portal.database.transaction(work);

async function transactionIds({ db, sql }) {
  const [{ id: throughPrisma }] = await db.$queryRaw`SELECT txid_current()::text AS id`;
  const { rows } = await sql.query('SELECT txid_current()::text AS id');
  return [throughPrisma, rows[0].id];
}

it('gives db and sql one PostgreSQL transaction, with more under way than the pool has connections', async () => {
  const pairs = await Promise.all(
    Array.from({ length: 80 }, async (_, index) => {
      if (index % 3 === 0) await market.db.user.count();
      return transaction(async (connection) => {
        await pause(index % 5);
        return transactionIds(connection);
      });
    }),
  );
  expect(pairs.filter(([throughPrisma, plain]) => throughPrisma !== plain)).toEqual([]);
  expect(new Set(pairs.flat()).size).toBe(80);
});

it('keeps a transaction apart from one opened inside it', async () => {
  await transaction(async (outer) => {
    const inner = await transaction(transactionIds);
    const own = await transactionIds(outer);
    expect([inner[1], own[1]]).toEqual([inner[0], own[0]]);
    expect(own[0]).not.toBe(inner[0]);
  });
});

it('rolls back what either of the two wrote', async () => {
  const failing = transaction(async ({ db, sql }) => {
    await db.rateLimit.create({ data: { key: 'prisma' } });
    await sql.query(`INSERT INTO "RateLimit" (key) VALUES ('plain')`);
    expect([await db.rateLimit.count(), await market.db.rateLimit.count()]).toEqual([2, 0]);
    throw new Error('Halfway');
  });
  await expect(failing).rejects.toThrow('Halfway');
  expect(await market.db.rateLimit.count()).toBe(0);
});

it('runs the holders of a lock one after another', async () => {
  await market.db.rateLimit.create({ data: { key: 'count' } });
  const increase = async (connection) => {
    await lock(connection, 'count');
    const { points } = await connection.db.rateLimit.findFirst();
    await connection.db.rateLimit.updateMany({ data: { points: points + 1 } });
  };
  await Promise.all(Array.from({ length: 25 }, () => transaction(increase)));
  expect((await market.db.rateLimit.findFirst()).points).toBe(25);
});

it('stores the instant and the day that were written, though the server is not in UTC', async () => {
  const createdAt = new Date('2026-10-25T00:30:00.250Z');
  await market.db.holidayDecision.create({ data: { day: toDate('2026-10-25'), holiday: true, name: 'x', createdAt } });
  const seen = await query(
    market.url,
    `SELECT current_setting('TimeZone') AS zone, "createdAt"::text AS instant, day::text FROM "HolidayDecision"`,
  );
  expect(seen).toEqual([{ zone: 'Europe/Tirane', instant: '2026-10-25 02:30:00.25+02', day: '2026-10-25' }]);
});
