import { z } from 'zod';
import { digestAccounts, type MemberDigest } from '@/lib/engine/insight/digest';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { readMembers, readPeriods } from '../settlement/run-store';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';

async function calculateDigest(db: Db, runId: string): Promise<MemberDigest[]> {
  const accounts = [];
  for (const { account } of await db.runMember.groupBy({ by: ['account'], where: { runId } })) {
    accounts.push({ account, members: await readMembers(db, runId, account) });
  }
  return digestAccounts(await readPeriods(db, runId), accounts);
}

/** A run that was published a moment ago has no stored digest yet. */
export async function loadDigest(db: Db, runId: string): Promise<MemberDigest[]> {
  const stored = await db.runDigest.findUnique({ where: { runId } });
  return stored ? fromJson<MemberDigest[]>(stored.members) : calculateDigest(db, runId);
}

/** A job. It changes nothing in the market, and so leaves no audit entry. */
export const storeDigest = command({
  action: 'storeDigest',
  permission: 'system',
  input: z.object({ id: field.id }),
  async run({ db }, { id }) {
    const data = { runId: id, members: toJson(await calculateDigest(db, id)) };
    await db.runDigest.createMany({ data, skipDuplicates: true });
    return { result: undefined, audit: null };
  },
});
