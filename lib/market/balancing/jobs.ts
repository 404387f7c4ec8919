import type { SubjectJobs } from '../jobs/subject-jobs';

export type BalancingJob = never;

export const balancingJobs: SubjectJobs<BalancingJob> = { useCases: {}, async queueDue() {} };
