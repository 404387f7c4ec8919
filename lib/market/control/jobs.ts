import type { SubjectJobs } from '../jobs/subject-jobs';

export type ControlJob = never;

export const controlJobs: SubjectJobs<ControlJob> = { useCases: {}, async queueDue() {} };
