import type { SubjectJobs } from '../jobs/subject-jobs';

export type CompanyJob = never;

export const companyJobs: SubjectJobs<CompanyJob> = { useCases: {}, async queueDue() {} };
