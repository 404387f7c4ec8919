import { countFailedJobs } from '@/lib/market/operations/failed-jobs';
import { load, userMay } from '../_lib/caller';
import type { TaskSources } from './task-sources';

export const jobTasks: TaskSources = {
  async operator({ t, format }) {
    const count = (await userMay('jobs.manage')) ? await load(countFailedJobs, {}) : 0;
    if (count === 0) return [];
    return [{ href: '/operator/jobs', title: t('jobs.task', { count: format.number(count) }), urgent: true }];
  },
};
