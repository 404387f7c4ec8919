import { z } from 'zod';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { addMonths } from '@/lib/engine/time/days';
import { daysOff } from '@/lib/engine/time/working-days';
import { query } from '../use-case/use-case';
import { loadHolidayRecords, loadParameters } from './load-rules';
import { holidaysOn } from './name-holidays';

export const YEARS = { first: 2000, last: 2099 };

/** A year's days off, the deadlines of its twelve delivery months, and what staff decided about it. */
export const describeYear = query({
  permission: 'market.read',
  input: z.object({ year: z.coerce.number().int().min(YEARS.first).max(YEARS.last).optional().catch(undefined) }),
  async run({ db, today }, { year = Number(today.slice(0, 4)) }) {
    const records = await loadHolidayRecords(db);
    const parameters = await loadParameters(db);
    const months = Array.from({ length: 12 }, (_, index) => addMonths(`${year}-01`, index));
    return {
      year,
      daysOff: daysOff(year, records).map((off) => ({ ...off, ...holidaysOn(off.movedFrom ?? off.day, records) })),
      deadlines: months.map((month) => ({ month, ...settlementCalendar(month, records, parameters) })),
      decisions: records.filter(({ day }) => day.startsWith(`${year}-`)).reverse(),
    };
  },
});

export type CalendarYear = Awaited<ReturnType<typeof describeYear>>;
