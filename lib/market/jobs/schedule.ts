import { addDays, addMonths, monthOf } from '@/lib/engine/time/days';
import { dayAt, hourAt } from '@/lib/engine/time/market-time';
import { SYSTEM, type Portal } from '../use-case/caller';
import { enqueue } from './enqueue';

/** Market time. By then yesterday's readings are normally in. */
export const MORNING_HOUR = 7;

/**
 * Queues whatever the market's clock has made due. Keys make it harmless to call often and from many workers, and
 * after downtime the first call catches up.
 */
export async function queueDueJobs(portal: Portal): Promise<void> {
  const now = await portal.clock.now();
  const today = dayAt(now.getTime());
  const morning = hourAt(now.getTime()) >= MORNING_HOUR ? today : addDays(today, -1);
  await portal.database.transaction(async (connection) => {
    // Last month keeps getting a figure until it is published.
    for (const month of [addMonths(monthOf(morning), -1), monthOf(morning)]) {
      const context = { ...connection, portal, actor: SYSTEM, now };
      await enqueue(context, 'calculatePreliminary', { month }, `preliminary/${morning}/${month}`);
    }
    await connection.db.rateLimit.deleteMany({ where: { expire: { lt: Date.now() } } });
  });
}
