import { createElement } from 'react';
import { load } from '@/app/_lib/caller';
import { loadDays, type DayLine } from '@/app/portal/schedules/load-days';
import { GateClock } from '@/components/nominate/gate-clock';
import type { Task } from '@/components/settlement/tasks';
import { addDays } from '@/lib/engine/time/days';
import { listOwnNominees } from '@/lib/market/drafts/list-preparations';
import { pathOfDay } from '@/lib/market/schedules/paths';
import type { Language } from '@/lib/platform/i18n/translator';
import type { TaskSources } from './task-sources';

/** What a day most needs. `pressing` is false where there is only its next gate to show. */
function needOf(line: DayLine, { t, format }: Language): { title: string; pressing: boolean } {
  const { inForce, openMismatches: count, opening } = line;
  const day = format.day(line.day);
  const open = opening.process !== null;
  if (count > 0 && inForce) return { title: t('nominate.tasks.mismatches', { count, day }), pressing: true };
  if (line.drafted) return { title: t('nominate.tasks.draft', { day }), pressing: open };
  if (inForce) return { title: t('nominate.tasks.nominated', { day, version: inForce.version }), pressing: false };
  if (line.refused) return { title: t('nominate.tasks.refused', { day }), pressing: true };
  if (line.planned) return { title: t('nominate.tasks.planned', { day }), pressing: false };
  if (opening.phase === 'notOpen' || opening.phase === 'dayAhead')
    return { title: t('nominate.tasks.nominate', { day }), pressing: open };
  return { title: t('nominate.tasks.missing', { day }), pressing: count > 0 };
}

/** The next gates of the user's own party, and whatever presses for the others that it nominates for. */
async function nominationTasks(language: Language): Promise<Task[]> {
  const { today, nominees } = await load(listOwnNominees, {});
  const tasks: Task[] = [];
  for (const [index, { code, mayNominate }] of nominees.entries()) {
    if (!mayNominate) continue;
    const other = index > 0 ? code : undefined;
    for (const line of await loadDays(today, addDays(today, 1), other)) {
      const { day, gates, now, opening } = line;
      const { title, pressing } = needOf(line, language);
      const over = opening.phase === 'closed' || (opening.phase === 'intraday' && !opening.process);
      // A member that trades through its leader has no schedule to send, unless somebody has named it.
      const idle = line.party.leader && !line.inForce && !line.drafted && !line.refused && line.mismatches === 0;
      if (over || line.barred || (other && (!pressing || idle))) continue;
      tasks.push({
        href: pathOfDay(day, other),
        title: other ? `${other}: ${title}` : title,
        note: createElement(GateClock, { gates, now }),
        urgent: pressing,
      });
    }
  }
  return tasks;
}

export const scheduleTasks: TaskSources = { participant: nominationTasks };
