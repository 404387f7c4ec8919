import type { SubjectJobs } from '../jobs/subject-jobs';

export type RightJob = never;

export const rightJobs: SubjectJobs<RightJob> = { useCases: {}, async queueDue() {} };
