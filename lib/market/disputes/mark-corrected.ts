import type { Month } from '@/lib/engine/time/days';
import { latestRevision } from '../corrections/revisions';
import { loadStatement } from '../statements/get-statement';
import type { Context } from '../use-case/use-case';
import { statedValues } from './check-claims';
import { AWAITING_CORRECTION, loadDispute, type LoadedDispute } from './dispute';

/** Whether a run gives another figure than the disputed statement did, for any of the disputed values. */
export async function isCorrectedIn(context: Context, { partyId, account, claims }: LoadedDispute, runId: string) {
  const later = await context.db.statement.findFirst({ where: { runId, partyId, account }, select: { id: true } });
  if (!later) return true;
  const values = await statedValues(context.db, await loadStatement(context, later.id), claims);
  return claims.some(({ stated }, index) => values[index] !== stated);
}

/** Names the month's latest revision in each upheld dispute that it puts right. */
export async function markCorrected(context: Context, month: Month): Promise<void> {
  const { db } = context;
  const waiting = await db.dispute.findMany({ where: { month, ...AWAITING_CORRECTION }, select: { id: true } });
  const latest = waiting.length > 0 && (await latestRevision(db, month));
  if (!latest) return;
  for (const { id } of waiting) {
    if (await isCorrectedIn(context, await loadDispute(context, id), latest.id)) {
      await db.dispute.update({ where: { id }, data: { correctedIn: latest.revision } });
    }
  }
}
