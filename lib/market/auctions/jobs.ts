import type { SubjectJobs } from '../jobs/subject-jobs';

export type AuctionJob = never;

export const auctionJobs: SubjectJobs<AuctionJob> = { useCases: {}, async queueDue() {} };
