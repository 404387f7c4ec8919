import type { SubjectJobs } from '../jobs/subject-jobs';

export type InterconnectionJob = never;

export const interconnectionJobs: SubjectJobs<InterconnectionJob> = { useCases: {}, async queueDue() {} };
