import { spanText } from '@/components/capacity/wording';
import { DAY_MS } from '@/lib/engine/time/days';
import { countNtcToAnswer, listCapacityTasks } from '@/lib/market/capacity/read-ntc';
import { listTransfersToAccept } from '@/lib/market/rights/read-dealings';
import { load } from '../_lib/caller';
import type { TaskSources } from './task-sources';

export const capacityTasks: TaskSources = {
  async participant({ t, format }) {
    const { now, transfers } = await load(listTransfersToAccept, {});
    return transfers.map(({ id, sender, mw, direction, deadline }) => ({
      href: `/portal/rights/transfers#${id}`,
      title: t('rights.transfer.task', { party: sender.name, mw: format.number(mw), direction }),
      note: t('rights.transfer.taskNote', { time: format.instant(deadline) }),
      urgent: deadline.getTime() - now.getTime() < DAY_MS,
    }));
  },

  async operator({ t, format }) {
    const { waiting, excess } = await load(listCapacityTasks, {});
    const firsts = excess.filter((each) => each === excess.find(({ direction }) => direction === each.direction));
    return [
      ...firsts.map((each) => ({
        href: '/operator/rights/curtailments',
        title: t('capacity.excess.title', { direction: each.direction, mw: format.number(each.excessMw) }),
        note: t('capacity.excess.note', { period: spanText(each, format), mw: format.number(each.ntcMw) }),
        urgent: true,
      })),
      ...waiting.map(({ code, name, count }) => ({
        href: `/operator/capacity?border=${code}`,
        title: t('capacity.ntc.waiting', { count, operator: name }),
        note: t('capacity.ntc.waitingNote'),
      })),
    ];
  },

  async neighbour({ t }) {
    const count = await load(countNtcToAnswer, {});
    const task = {
      href: '/neighbour/capacity',
      title: t('capacity.ntc.toAnswer', { count }),
      note: t('capacity.ntc.waitingNote'),
    };
    return count > 0 ? [task] : [];
  },
};
