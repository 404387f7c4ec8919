import { listReserveDuties } from '@/lib/market/balancing/list-duties';
import type { Language } from '@/lib/platform/i18n/translator';
import { load } from '../_lib/caller';
import type { TaskSources } from './task-sources';

const tasksIn =
  (area: '/operator' | '/neighbour') =>
  async ({ t, format }: Language) =>
    (await load(listReserveDuties, {})).map(({ kind, month, contract }) => ({
      href: contract
        ? `${area}/set-points/${contract.id}?month=${month}`
        : `${area}/reserve-statements?month=${month}&revision=now`,
      title: t(`balancing.task.${kind}`, { contract: contract?.reference ?? '' }),
      note: format.month(month),
    }));

export const balancingTasks: TaskSources = { operator: tasksIn('/operator'), neighbour: tasksIn('/neighbour') };
