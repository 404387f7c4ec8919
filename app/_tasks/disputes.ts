import type { Task } from '@/components/settlement/tasks';
import { listDisputes } from '@/lib/market/disputes/read-disputes';
import { load } from '../_lib/caller';
import type { TaskSources } from './task-sources';

export const disputeTasks: TaskSources = {
  async participant({ t, format }) {
    const { items } = await load(listDisputes, { status: 'open' });
    return items
      .filter(({ waitsFor }) => waitsFor === 'party')
      .map(({ id, number, month }) => ({
        href: `/portal/disputes/${id}`,
        title: t('disputes.notice.answered', { number: String(number), month: format.month(month) }),
      }));
  },
  async operator({ t }) {
    const tasks: Task[] = [];
    for (const status of ['open', 'toCorrect'] as const) {
      const { total: count } = await load(listDisputes, { status });
      if (count > 0)
        tasks.push({ href: `/operator/disputes?status=${status}`, title: t(`cycle.note.${status}`, { count }) });
    }
    return tasks;
  },
};
