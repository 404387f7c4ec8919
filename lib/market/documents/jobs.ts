import { toDay } from '@/lib/platform/database/columns';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { issueDayDocuments } from './issue-documents';

export type DocumentJob = 'issueDayDocuments';

export const documentJobs: SubjectJobs<DocumentJob> = {
  useCases: { issueDayDocuments },
  async queueDue(context) {
    for (const { day, _max } of await context.db.documentDue.groupBy({ by: ['day'], _max: { id: true } }))
      await enqueue(context, 'issueDayDocuments', { day: toDay(day) }, `documents/${_max.id}`);
  },
};
