import type { Task } from '@/components/settlement/tasks';
import { describeOwnRegistration } from '@/lib/market/applications/read-own';
import { listApplications } from '@/lib/market/applications/read-queue';
import { load, userMay } from '../_lib/caller';
import type { TaskSources } from './task-sources';

export const applicationTasks: TaskSources = {
  async operator({ t, format }) {
    if (!(await userMay('applications.decide'))) return [];
    const { total, items } = await load(listApplications, {});
    const oldest = items[0]?.submittedAt;
    if (!oldest) return [];
    const note = t('applications.review.taskNote', { time: format.instant(oldest) });
    return [{ href: '/operator/applications', title: t('applications.review.task', { count: total }), note }];
  },

  async participant({ t, format }) {
    const { application, unsigned, provider, effectiveOn } = await load(describeOwnRegistration, {});
    const href = '/portal/registrations';
    const tasks: Task[] = [];
    if (effectiveOn) {
      const title = t('applications.own.tasks.effective', { day: format.day(effectiveOn) });
      tasks.push({ href, title, note: t('applications.own.tasks.effectiveNote') });
    }
    if (!(await userMay('party.manage'))) return tasks;
    if (application?.status === 'draft' || application?.status === 'returned') {
      const title = t(`applications.own.tasks.${application.status}`, { annexes: application.annexes.join(', ') });
      tasks.push({ href: `${href}/application`, title, note: application.number });
    }
    for (const annex of application ? [] : unsigned.filter((each) => each === 'A1' || provider)) {
      const note = t('applications.own.tasks.unsignedNote');
      tasks.push({ href, title: t('applications.own.tasks.unsigned', { annex }), note });
    }
    return tasks;
  },
};
