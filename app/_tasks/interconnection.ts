import { listExchangeDuties } from '@/lib/market/interconnection/read-month';
import type { Language } from '@/lib/platform/i18n/translator';
import { load, userMay } from '../_lib/caller';
import type { TaskSources } from './task-sources';

const tasksIn =
  (area: '/operator' | '/neighbour') =>
  async ({ t, format }: Language) =>
    ((await userMay('exchanges.agree')) ? await load(listExchangeDuties, {}) : []).map(({ code, month }) => ({
      href: `${area}/exchanges/borders/${code}?month=${month}`,
      title: t('interconnection.border.task', { border: code }),
      note: format.month(month),
    }));

export const interconnectionTasks: TaskSources = { operator: tasksIn('/operator'), neighbour: tasksIn('/neighbour') };
