import { z } from 'zod';
import { addMonths, monthOf } from '@/lib/engine/time/days';
import { loadReviewPeriods } from '../cycle/review-periods';
import { query } from '../use-case/use-case';
import { loadCalendar } from './run-terms';

/** IBR 13: the deadlines of the delivery months that can still have one ahead, as a corrected month can. */
export const listDeadlines = query({
  permission: 'public',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    const calendarOf = await loadCalendar(db);
    const reviews = await loadReviewPeriods(context);
    const recent = [-1, 0].map((step) => addMonths(monthOf(today), step));
    const reopened = reviews.filter(({ until }) => until >= today).map(({ month }) => month);
    const months = [...new Set([...reopened, ...recent])].sort().map((month) => {
      const calendar = calendarOf(month);
      const disputesUntil = reviews.find((each) => each.month === month)?.until ?? calendar.disputesUntil;
      return { month, calendar: { ...calendar, disputesUntil } };
    });
    return { today, months };
  },
});
