import { hourAt } from '@/lib/engine/time/market-time';
import { remindOfDeadlines } from '../cycle/remind';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';

/** Market time: as the offices open. */
const REMINDER_HOUR = 8;

export type DisputeJob = 'remindOfDeadlines';

export const disputeJobs: SubjectJobs<DisputeJob> = {
  useCases: { remindOfDeadlines },
  async queueDue(context) {
    if (hourAt(context.now.getTime()) >= REMINDER_HOUR) {
      await enqueue(context, 'remindOfDeadlines', {}, `deadlines/${context.today}`);
    }
  },
};
