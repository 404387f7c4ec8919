import { toDate } from '@/lib/platform/database/columns';
import { clearEndedAuctions } from '../auctions/due-auctions';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { dueStanding } from './due-standing';
import { submitStandingSchedule } from './submit-standing';

export type DraftJob = 'submitStandingSchedule';

export const draftJobs: SubjectJobs<DraftJob> = {
  useCases: { submitStandingSchedule },
  first: { submitStandingSchedule: clearEndedAuctions },
  async queueDue(context) {
    await context.db.scheduleDraft.deleteMany({ where: { day: { lt: toDate(context.today) } } });
    for (const { party, day, setAt } of await dueStanding(context))
      await enqueue(context, 'submitStandingSchedule', { party, day }, `standing/${party}/${day}/${setAt.getTime()}`);
  },
};
