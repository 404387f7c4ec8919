import { overlaps, spanOfDays } from '@/lib/engine/capacity/spans';
import { addDays, daysBetween, HOUR_MS } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { touching, withSpan } from '../capacity/columns';
import { submitDueStanding } from '../drafts/due-standing';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { gatesOfDays } from '../schedules/gates';
import { isOnOffer, restoreReturn } from './change-returns';
import { expireTransfer } from './change-transfers';
import { deadlineOf } from './own-rights';
import { releaseRights } from './release-rights';

export type RightJob = 'releaseRights' | 'expireTransfer' | 'restoreReturn';

type Tick = Parameters<SubjectJobs<RightJob>['queueDue']>[0];

/** Part of each job's key, so that work that has used up its tries is queued again. */
const hourOf = (now: Date): number => Math.floor(now.getTime() / HOUR_MS);

/** From today on, and after downtime from the last release on. Rights imported for days long past stay as they are. */
async function queueReleases(context: Tick): Promise<void> {
  const { db, now, today } = context;
  const past = await db.rightRelease.aggregate({ where: { day: { lt: toDate(today) } }, _max: { day: true } });
  const days = daysBetween(past._max.day ? addDays(toDay(past._max.day), 1) : today, addDays(today, 1));
  const hours = touching(spanOfDays(days[0]!, days.at(-1)));
  const grants = await db.capacityRight.groupBy({
    by: ['start', 'end'],
    where: { ...hours, move: 'granted', horizon: { not: 'intraday' } },
    _min: { createdAt: true },
  });
  if (grants.length === 0) return;
  const uncleared = await db.capacityOffer.findMany({ where: { ...hours, horizon: 'daily', allocatedAt: null } });
  const releases = await db.rightRelease.findMany({
    where: { day: { gte: toDate(days[0]!) } },
    orderBy: { id: 'asc' },
  });
  for (const { day, dayAhead } of await gatesOfDays(db, days)) {
    const span = spanOfDays(day);
    const closed = now.getTime() > dayAhead.closes;
    const held = grants.some(
      (grant) => overlaps(withSpan(grant), span) && grant._min.createdAt!.getTime() <= dayAhead.closes,
    );
    // A daily auction that is cleared late still sets the price of what is released.
    const waits = day > today && uncleared.some((offer) => overlaps(withSpan(offer), span));
    const last = releases.findLast((row) => toDay(row.day) === day);
    const behind = !last || last.closesAt.getTime() < dayAhead.closes;
    const isDue = behind && (closed ? held && !waits : last?.undone === false);
    if (isDue)
      await enqueue(context, 'releaseRights', { day }, `release/${day}/${dayAhead.closes}/${closed}/${hourOf(now)}`);
  }
}

export const rightJobs: SubjectJobs<RightJob> = {
  useCases: { releaseRights, expireTransfer, restoreReturn },
  first: { releaseRights: submitDueStanding },
  async queueDue(context) {
    const { db, now } = context;
    for (const { id } of await db.rightTransfer.findMany({ where: { status: 'offered', deadline: { lt: now } } })) {
      await enqueue(context, 'expireTransfer', { id }, `transfer/${id}/${hourOf(now)}`);
    }
    for (const row of await db.rightReturn.findMany({ where: { status: 'waiting' } })) {
      if (now.getTime() <= (await deadlineOf(db, withSpan(row))) || (await isOnOffer(db, row))) continue;
      await enqueue(context, 'restoreReturn', { id: row.id }, `return/${row.id}/${hourOf(now)}`);
    }
    await queueReleases(context);
  },
};
