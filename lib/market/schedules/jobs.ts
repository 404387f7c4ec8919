import { addDays } from '@/lib/engine/time/days';
import { toDay } from '@/lib/platform/database/columns';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { closeDayAheadGate } from './close-gate';
import { awaitsMatching, gatesOfDays } from './gates';

export type ScheduleJob = 'closeDayAheadGate';

export const scheduleJobs: SubjectJobs<ScheduleJob> = {
  useCases: { closeDayAheadGate },
  async queueDue(context) {
    const rows = await context.db.schedule.groupBy({ by: ['day'] });
    const days = rows.map(({ day }) => toDay(day)).filter((day) => day <= addDays(context.today, 1));
    for (const gates of await gatesOfDays(context.db, days)) {
      const { day, dayAhead } = gates;
      if (awaitsMatching(gates, context.now)) {
        await enqueue(context, 'closeDayAheadGate', { day }, `gate/${day}/${dayAhead.closes}`);
      }
    }
  },
};
