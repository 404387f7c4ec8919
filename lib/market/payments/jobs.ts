import type { SubjectJobs } from '../jobs/subject-jobs';

export type PaymentJob = never;

export const paymentJobs: SubjectJobs<PaymentJob> = { useCases: {}, async queueDue() {} };
