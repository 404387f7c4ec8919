import type { SubjectJobs } from '../jobs/subject-jobs';

export type BillingJob = never;

export const billingJobs: SubjectJobs<BillingJob> = { useCases: {}, async queueDue() {} };
