import type { Task } from '@/components/settlement/tasks';
import { quarterOf } from '@/lib/engine/control/report';
import { quarterName } from '@/lib/formats/control/wording';
import { listControlDuties } from '@/lib/market/control/read-incidents';
import type { Language } from '@/lib/platform/i18n/translator';
import { load } from '../_lib/caller';
import type { TaskSources } from './task-sources';

const tasksIn =
  (area: string) =>
  async (language: Language): Promise<Task[]> => {
    const { t, format } = language;
    const { incidents, unreported } = await load(listControlDuties, {});
    const open = incidents.map(({ id, number, operatorName, start }) => ({
      href: `${area}/incidents/${id}`,
      title: t('control.task.incident', { number, operator: operatorName }),
      note: format.instant(start),
      urgent: true,
    }));
    if (!unreported) return open;
    const note = quarterName(quarterOf(unreported), language);
    return [...open, { href: `${area}/control?month=${unreported}`, title: t('control.task.report'), note }];
  };

export const controlTasks: TaskSources = {
  operator: tasksIn('/operator'),
  neighbour: tasksIn('/neighbour'),
  regulator: tasksIn('/regulator'),
};
