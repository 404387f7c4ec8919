import type { SubjectJobs } from '../jobs/subject-jobs';

export type StudyJob = never;

export const studyJobs: SubjectJobs<StudyJob> = { useCases: {}, async queueDue() {} };
