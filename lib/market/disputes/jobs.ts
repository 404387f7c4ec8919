import type { SubjectJobs } from '../jobs/subject-jobs';

export type DisputeJob = never;

export const disputeJobs: SubjectJobs<DisputeJob> = { useCases: {}, async queueDue() {} };
