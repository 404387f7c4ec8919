import { addDays, HOUR_MS } from '@/lib/engine/time/days';
import { submitDueStanding } from '../drafts/due-standing';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { closeDayAheadGate } from './close-gate';
import { deliverPositions, undeliveredDays } from './deliver-positions';
import { awaitsMatching, gatesOfDays } from './gates';
import { reminderDue, remindOfGate } from './remind';

export type ScheduleJob = 'closeDayAheadGate' | 'remindOfGate' | 'deliverPositions';

export const scheduleJobs: SubjectJobs<ScheduleJob> = {
  useCases: { closeDayAheadGate, remindOfGate, deliverPositions },
  first: { closeDayAheadGate: submitDueStanding },
  async queueDue(context) {
    const { db, now, today } = context;
    const nominated = await undeliveredDays(context);
    // With the hour in its key, work that has used up its tries is queued again.
    const hour = Math.floor(now.getTime() / HOUR_MS);
    for (const gates of await gatesOfDays(db, [...new Set([...nominated, addDays(today, 1)])])) {
      const { day, dayAhead } = gates;
      if (nominated.includes(day) && awaitsMatching(gates, now)) {
        await enqueue(context, 'closeDayAheadGate', { day }, `gate/${day}/${dayAhead.closes}/${hour}`);
      }
      const reminder = reminderDue(gates, now);
      if (reminder) await enqueue(context, 'remindOfGate', { day }, reminder);
    }
    const over = nominated.findLast((day) => day < today);
    if (over) await enqueue(context, 'deliverPositions', {}, `positions/${over}/${hour}`);
  },
};
