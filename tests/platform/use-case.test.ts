import { expect, it } from 'vitest';
import { z } from 'zod';
import { enqueue } from '@/lib/market/jobs/enqueue';
import { field } from '@/lib/market/use-case/fields';
import { conflict } from '@/lib/market/use-case/refusal';
import { command, query } from '@/lib/market/use-case/use-case';
import { refusalOf, useTestMarket } from '../support/market';

const NOW = '2026-10-31T23:30:00Z';
const market = useTestMarket(NOW);

const addGroup = command({
  action: 'requestRun',
  permission: 'settlement.write',
  input: z.object({ code: field.code, name: field.text(10), ending: z.string().optional() }),
  async run(context, { code, name, ending }) {
    await context.db.balancingGroup.create({ data: { code, name } });
    await enqueue(context, 'calculateRun', {});
    if (ending === 'refusal') throw conflict('common.refusal.invalid');
    if (ending === 'fault') throw new Error('A fault');
    // PostgreSQL takes no NUL in a text, so this entry cannot be written.
    return { result: code, audit: { subject: ending === 'unwritable entry' ? '\0' : code } };
  },
});

async function traces() {
  const { rows } = await market.sql.query(`SELECT count(*)::int AS count FROM pgboss.job WHERE name = 'jobs'`);
  const { balancingGroup, job, auditEntry } = market.db;
  return [await balancingGroup.count(), await job.count(), rows[0].count, await auditEntry.count()];
}

it('checks the permission before it looks at the input', async () => {
  expect((await refusalOf(addGroup(market.anonymous, null))).kind).toBe('unauthenticated');
  expect((await refusalOf(addGroup(await market.as('dispatcher'), null))).kind).toBe('forbidden');
  expect((await refusalOf(addGroup(market.admin, null))).kind).toBe('invalid');
});

it('gives every reason at once, each with its field', async () => {
  expect((await refusalOf(addGroup(market.admin, { code: '=A1', name: 'Far too long a name' }))).reasons).toEqual([
    { code: 'common.refusal.code', field: 'code' },
    { code: 'common.refusal.tooLong', field: 'name', values: { limit: '10' } },
  ]);
});

it.each(['refusal', 'fault', 'unwritable entry'])(
  'leaves no change, job or audit entry after this: %s',
  async (ending) => {
    const before = await traces();
    await expect(addGroup(market.admin, { code: 'LOST', name: 'Lost', ending })).rejects.toThrow();
    expect(await traces()).toEqual(before);
  },
);

it('commits the change, the job and the audit entry together', async () => {
  const before = await traces();
  expect(await addGroup(market.admin, { code: 'KEPT', name: 'Kept' })).toBe('KEPT');
  expect(await traces()).toEqual(before.map((count) => count + 1));
  expect(await market.db.auditEntry.findFirst({ where: { subject: 'KEPT' } })).toMatchObject({
    action: 'requestRun',
    actorId: market.admin.actor.id,
    at: new Date(NOW),
  });
});

it('takes today from the market’s clock and zone, and keeps the portal’s own work from every role', async () => {
  const readToday = query({ permission: 'system', input: z.object({}), run: async ({ today }) => today });
  expect(await readToday(market.system, {})).toBe('2026-11-01');
  expect((await refusalOf(readToday(market.admin, {}))).kind).toBe('forbidden');
});
