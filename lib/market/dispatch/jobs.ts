import type { SubjectJobs } from '../jobs/subject-jobs';

export type DispatchJob = never;

export const dispatchJobs: SubjectJobs<DispatchJob> = { useCases: {}, async queueDue() {} };
