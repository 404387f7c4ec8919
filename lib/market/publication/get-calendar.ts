import { z } from 'zod';
import { addMonths } from '@/lib/engine/time/days';
import { daysOff } from '@/lib/engine/time/working-days';
import { YEARS } from '../rules/describe-year';
import { loadHolidayRecords } from '../rules/load-rules';
import { holidaysOn } from '../rules/name-holidays';
import { loadCalendar } from '../settlement/run-terms';
import { query } from '../use-case/use-case';

export const calendarInput = z.object({
  year: z.coerce.number().int().min(YEARS.first).max(YEARS.last).optional().meta({ description: 'Of delivery.' }),
});

/** IBR 13: a year's deadlines, when each month's prices in fact came out, and the days off that they skip. */
export const getPublicCalendar = query({
  permission: 'public',
  input: calendarInput,
  async run({ db, today }, { year = Number(today.slice(0, 4)) }) {
    const [calendarOf, records] = [await loadCalendar(db), await loadHolidayRecords(db)];
    const months = Array.from({ length: 12 }, (_, index) => addMonths(`${year}-01`, index));
    const runs = await db.run.findMany({
      where: { month: { in: months }, revision: 1 },
      select: { month: true, publishedAt: true },
    });
    return {
      today,
      year,
      months: months.map((month) => ({
        month,
        calendar: calendarOf(month),
        publishedAt: runs.find((run) => run.month === month)?.publishedAt ?? null,
      })),
      daysOff: daysOff(year, records).map((off) => ({ ...off, ...holidaysOn(off.movedFrom ?? off.day, records) })),
    };
  },
});
