import type { SubjectJobs } from '../jobs/subject-jobs';

export type DocumentJob = never;

export const documentJobs: SubjectJobs<DocumentJob> = { useCases: {}, async queueDue() {} };
