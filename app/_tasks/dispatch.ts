import { powerText } from '@/components/dispatch/orders-table';
import { intervalText } from '@/lib/formats/reserves/printed-order';
import { getDispatchDesk } from '@/lib/market/dispatch/read-orders';
import type { Language } from '@/lib/platform/i18n/translator';
import { load, userMay } from '../_lib/caller';
import type { TaskSources } from './task-sources';

const tasksAt = (base: string) => async (language: Language) => {
  if (!(await userMay('reserves.answer'))) return [];
  const { t } = language;
  const { orders } = await load(getDispatchDesk, {});
  return orders
    .filter(({ turn, late }) => turn || late)
    .map((order) => ({
      href: `${base}/${order.id}`,
      title: `${t(order.turn ? `dispatch.turn.${order.turn}` : order.status === 'answered' ? 'dispatch.unreceived' : 'dispatch.unanswered')}: ${order.protocol}`,
      note: `${powerText(order, language)} · ${intervalText(order, language)}`,
      urgent: order.turn !== 'execution',
    }));
};

export const dispatchTasks: TaskSources = {
  participant: tasksAt('/portal/orders'),
  operator: tasksAt('/operator/dispatch'),
  neighbour: tasksAt('/neighbour/dispatch'),
};
