import type { SubjectJobs } from '../jobs/subject-jobs';

export type InsightJob = never;

export const insightJobs: SubjectJobs<InsightJob> = { useCases: {}, async queueDue() {} };
