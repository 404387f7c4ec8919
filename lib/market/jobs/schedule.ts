import { dayAt } from '@/lib/engine/time/market-time';
import { SYSTEM, type Portal } from '../use-case/caller';
import { SUBJECT_JOBS } from './subjects';

/**
 * Queues whatever the market's clock has made due. Keys make it harmless to call often and from many workers, and
 * after downtime the first call catches up. A fault in one subject does not hold up the others.
 */
export async function queueDueJobs(portal: Portal): Promise<void> {
  // A worker can start before any `serve` has entered the parameters, and the day's jobs would fail for good.
  if ((await portal.database.db.installation.count()) === 0) return;
  const now = await portal.clock.now();
  const moment = { portal, actor: SYSTEM, now, today: dayAt(now.getTime()) };
  const faults: unknown[] = [];
  for (const { queueDue } of SUBJECT_JOBS) {
    await portal.database
      .transaction((connection) => queueDue({ ...connection, ...moment }))
      .catch((fault: unknown) => faults.push(fault));
  }
  await portal.database.db.rateLimit.deleteMany({ where: { expire: { lt: Date.now() } } });
  await portal.database.db.idempotencyKey.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  if (faults.length > 0) throw faults[0];
}
