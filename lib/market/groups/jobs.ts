import type { SubjectJobs } from '../jobs/subject-jobs';

export type GroupJob = never;

export const groupJobs: SubjectJobs<GroupJob> = { useCases: {}, async queueDue() {} };
