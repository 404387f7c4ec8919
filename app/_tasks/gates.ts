import { load, userMay } from '@/app/_lib/caller';
import { boardHref } from '@/app/_schedules/paths';
import { HOUR_MS } from '@/lib/engine/time/days';
import { getScheduleBoard } from '@/lib/market/schedules/read-board';
import type { TaskSources } from './task-sources';

export const gateTasks: TaskSources = {
  async operator({ t, format }) {
    if (!(await userMay('schedules.manage'))) return [];
    const { day, now, gates, opening, counts } = await load(getScheduleBoard, {});
    if (opening.phase !== 'dayAhead' || counts.missing + counts.mismatches === 0) return [];
    const { closes } = gates.dayAhead;
    return [
      {
        href: boardHref('/operator/schedules', day),
        title: t('schedules.board.task', { day: format.day(day), ...counts }),
        note: t('schedules.board.taskNote', { closes: format.instant(closes) }),
        urgent: closes - now.getTime() < HOUR_MS,
      },
    ];
  },
};
