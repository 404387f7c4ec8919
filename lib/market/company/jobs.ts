import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { remindOfLicences } from './licences';

export type CompanyJob = 'remindOfLicences';

export const companyJobs: SubjectJobs<CompanyJob> = {
  useCases: { remindOfLicences },
  async queueDue(context) {
    await enqueue(context, 'remindOfLicences', {}, `licences/${context.today}`);
  },
};
