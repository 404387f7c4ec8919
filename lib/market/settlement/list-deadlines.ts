import { z } from 'zod';
import { addMonths, monthOf } from '@/lib/engine/time/days';
import { query } from '../use-case/use-case';
import { loadCalendar } from './run-terms';

/** IBR 13: the deadlines of the delivery months that can still have one ahead. */
export const listDeadlines = query({
  permission: 'public',
  input: z.object({}),
  async run({ db, today }) {
    const calendarOf = await loadCalendar(db);
    const months = [-1, 0].map((step) => addMonths(monthOf(today), step));
    return { today, months: months.map((month) => ({ month, calendar: calendarOf(month) })) };
  },
});
