import { toDate } from '@/lib/platform/database/columns';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { remindOfOffer } from './change-offers';

export type ReserveJob = 'remindOfOffer';

export const reserveJobs: SubjectJobs<ReserveJob> = {
  useCases: { remindOfOffer },
  async queueDue(context) {
    const { db, today } = context;
    const due = await db.reserveOffer.findMany({
      where: { status: 'pending', answerBy: { lte: toDate(today) } },
      select: { id: true },
    });
    for (const { id } of due) await enqueue(context, 'remindOfOffer', { id }, `reserve-offer/${id}/${today}`);
  },
};
