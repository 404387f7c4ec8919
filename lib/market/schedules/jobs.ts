import type { SubjectJobs } from '../jobs/subject-jobs';

export type ScheduleJob = never;

export const scheduleJobs: SubjectJobs<ScheduleJob> = { useCases: {}, async queueDue() {} };
