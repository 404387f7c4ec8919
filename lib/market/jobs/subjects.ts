import { auctionJobs } from '../auctions/jobs';
import { companyJobs } from '../company/jobs';
import { documentJobs } from '../documents/jobs';
import { draftJobs } from '../drafts/jobs';
import { rightJobs } from '../rights/jobs';
import { scheduleJobs } from '../schedules/jobs';
import { settlementJobs } from '../settlement/jobs';
import { disputeJobs } from '../disputes/jobs';
import { paymentJobs } from '../payments/jobs';
import { insightJobs } from '../insight/jobs';
import { reserveJobs } from '../reserves/jobs';
import { dispatchJobs } from '../dispatch/jobs';
import { publicationJobs } from '../publication/jobs';
import { interconnectionJobs } from '../interconnection/jobs';
import { controlJobs } from '../control/jobs';
import type { SubjectJobs } from './subject-jobs';

/** What falls due together is queued in this order. A job that depends on another's outcome says so in `first`. */
export const SUBJECT_JOBS: SubjectJobs<string>[] = [
  auctionJobs,
  draftJobs,
  scheduleJobs,
  rightJobs,
  documentJobs,
  companyJobs,
  settlementJobs,
  disputeJobs,
  paymentJobs,
  insightJobs,
  reserveJobs,
  dispatchJobs,
  publicationJobs,
  interconnectionJobs,
  controlJobs,
];
