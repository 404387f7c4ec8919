import { listExchangeDuties } from '@/lib/market/interconnection/read-month';
import { listOutdatedShares } from '@/lib/market/interconnection/shares';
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

const shareTasks = async ({ t, format }: Language) =>
  ((await userMay('settlement.write')) ? await load(listOutdatedShares, {}) : []).map((month) => ({
    href: `/operator/exchanges?month=${month}&revision=now`,
    title: t('interconnection.share.task'),
    note: format.month(month),
  }));

export const interconnectionTasks: TaskSources = {
  operator: async (language) => [...(await tasksIn('/operator')(language)), ...(await shareTasks(language))],
  neighbour: tasksIn('/neighbour'),
};
