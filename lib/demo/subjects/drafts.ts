import { addDays } from '@/lib/engine/time/days';
import { setStandingSchedule } from '@/lib/market/drafts/standing';
import { saveScheduleTemplate } from '@/lib/market/drafts/templates';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import { found } from '@/lib/market/use-case/refusal';
import type { Stage, Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { callerOfParty } from './people';

const TEMPLATES = [
  { party: 'ZANA', name: 'Plani bazë', daysAgo: 0, weekdays: [1, 2, 3, 4, 5, 6, 7] },
  { party: 'ZANA', name: 'Plani rezervë', daysAgo: 2 },
  { party: 'KANDILI', name: 'Ngarkesa e zakonshme', daysAgo: 1 },
];

/** Days that were nominated, kept as templates. The standing one begins after the days that the demo fills. */
export function draftSteps({ today }: Timeline): Step[] {
  async function run(stage: Stage): Promise<void> {
    for (const { party, name, daysAgo, weekdays } of TEMPLATES) {
      const caller = await callerOfParty(stage, party);
      const day = addDays(today, -daysAgo);
      const { schedule } = found((await getScheduleDay(caller, { day })).inForce);
      const { id } = await saveScheduleTemplate(caller, { name, day, schedule });
      if (weekdays) await setStandingSchedule(caller, { id, weekdays, validFrom: addDays(today, 2) });
    }
  }
  return [{ at: momentOn(addDays(today, -1), '15:20'), run }];
}
