import type { Db } from '@/lib/platform/database/database';
import { FIRST_HASH, hashOfEntry } from '../use-case/audit-trail';

export interface ChainCheck {
  /** How many entries were read. */
  entries: number;
  /** The number of the first entry that was altered or is missing. */
  brokenAt: number | null;
  /** Of the last sound entry. Only a copy kept elsewhere can show that the chain was cut short or written anew. */
  lastHash: string;
}

const BATCH_SIZE = 2000;

/** The whole chain, or the part that follows an entry which is taken on trust. */
export async function verifyAuditChain(
  db: Db,
  batchSize = BATCH_SIZE,
  trusted?: { sequence: number; hash: string },
): Promise<ChainCheck> {
  const check: ChainCheck = { entries: trusted?.sequence ?? 0, brokenAt: null, lastHash: trusted?.hash ?? FIRST_HASH };
  let after = trusted?.sequence;
  do {
    const batch = await db.auditEntry.findMany({
      where: { sequence: { gt: after } },
      orderBy: { sequence: 'asc' },
      take: batchSize,
    });
    for (const entry of batch) {
      check.entries++;
      if (check.brokenAt !== null) continue;
      const sound = entry.sequence === check.entries && entry.hash === hashOfEntry(check.lastHash, entry);
      if (sound) check.lastHash = entry.hash;
      else check.brokenAt = check.entries;
    }
    after = batch.at(-1)?.sequence;
  } while (after !== undefined);
  return check;
}
