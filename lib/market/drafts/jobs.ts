import { toDate } from '@/lib/platform/database/columns';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { gatesOfDays } from '../schedules/gates';
import { nextDayOf } from './owners';
import { standingAt, submitStandingSchedule } from './submit-standing';

export type DraftJob = 'submitStandingSchedule';

export const draftJobs: SubjectJobs<DraftJob> = {
  useCases: { submitStandingSchedule },
  async queueDue(context) {
    const { db, now, today } = context;
    await db.scheduleDraft.deleteMany({ where: { day: { lt: toDate(today) } } });
    // Today's too: after downtime its parties must hear that nothing was sent, while intraday is still open.
    for (const gates of await gatesOfDays(db, [today, nextDayOf(context)])) {
      const { day } = gates;
      if (now.getTime() < gates.dayAhead.opens) continue;
      const tried = await db.standingRun.findMany({ where: { day: toDate(day) }, select: { partyId: true } });
      const due = await db.standingSchedule.findMany({
        where: { ...standingAt(gates), partyId: { notIn: tried.map(({ partyId }) => partyId) } },
        select: { setAt: true, template: { select: { party: { select: { code: true } } } } },
      });
      for (const { setAt, template } of due) {
        const party = template.party.code;
        await enqueue(context, 'submitStandingSchedule', { party, day }, `standing/${party}/${day}/${setAt.getTime()}`);
      }
    }
  },
};
