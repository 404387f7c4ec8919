import type { SubjectJobs } from '../jobs/subject-jobs';

export type DraftJob = never;

export const draftJobs: SubjectJobs<DraftJob> = { useCases: {}, async queueDue() {} };
