import type { SubjectJobs } from '../jobs/subject-jobs';

export type ReserveJob = never;

export const reserveJobs: SubjectJobs<ReserveJob> = { useCases: {}, async queueDue() {} };
