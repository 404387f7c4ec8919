import { z } from 'zod';
import { isGap } from '@/lib/engine/month/findings';
import { addMonths, daysBetween, firstDayOf, monthOf } from '@/lib/engine/time/days';
import { isWorkingDay } from '@/lib/engine/time/working-days';
import { latestRevision } from '../corrections/revisions';
import { loadHolidayDecisions } from '../rules/load-rules';
import { getReadiness } from '../settlement/get-readiness';
import { field, optional } from '../use-case/fields';
import { query } from '../use-case/use-case';
import { loadMonthFacts } from './month-facts';
import { stepsOf } from './steps';

/** IBR 13: the checklist of a delivery month, by default the last that is over. */
export const getCycle = query({
  permission: 'desk.read',
  input: z.object({ month: optional(field.month) }),
  async run(context, input) {
    const { db, today } = context;
    const month = input.month ?? addMonths(monthOf(today), -1);
    const readiness = (await latestRevision(db, month)) ? null : await getReadiness(context, { month });
    const facts = await loadMonthFacts(context, month, readiness && readiness.findings.filter(isGap).length);
    const holidays = await loadHolidayDecisions(db);
    const next = addMonths(month, 1);
    const steps = stepsOf(facts).map((step) => ({
      ...step,
      /** Of the month after delivery. A review period that a correction opens can lie beyond it. */
      workingDay:
        monthOf(step.due) === next
          ? daysBetween(firstDayOf(next), step.due).filter((day) => isWorkingDay(day, holidays)).length
          : null,
    }));
    return { month, today, steps, hasParties: readiness?.parties.length !== 0 };
  },
});
