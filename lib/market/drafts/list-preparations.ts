import { z } from 'zod';
import { addDays, daysBetween, isValidOn, weekdayOf } from '@/lib/engine/time/days';
import { fromJson, overlapping, toDate, toDay, validityOf } from '@/lib/platform/database/columns';
import { standingReasons } from '../company/standing';
import { gatesOfDays } from '../schedules/gates';
import { nomineeOf, nomineesOf, readableDays } from '../schedules/nominators';
import { because, field, optional } from '../use-case/fields';
import { found, type Reason } from '../use-case/refusal';
import { query, userOf } from '../use-case/use-case';
import { nextDayOf } from './owners';

const MAX_DAYS = 62;

/** For each day: whether the caller has a draft, the standing schedule that is to come, and what came of one. */
export const listSchedulePreparations = query({
  permission: 'party.read',
  input: z
    .object({ first: field.day, last: field.day, for: optional(field.code) })
    .refine(
      ({ first, last }) => first <= last && last < addDays(first, MAX_DAYS),
      because('schedules.refusal.range', { max: MAX_DAYS }),
    ),
  async run(context, { first, last, for: code }) {
    const { db, now } = context;
    const days = await readableDays(context, daysBetween(first, last), code);
    const { id: partyId } = await nomineeOf(context, found(days.at(-1)), code);
    const where = { partyId, day: { in: days.map(toDate) } };
    const drafts = await db.scheduleDraft.findMany({
      where: { ...where, userId: userOf(context).id },
      select: { day: true },
    });
    const runs = await db.standingRun.findMany({ where });
    const standing = await db.standingSchedule.findMany({
      where: { partyId, ...overlapping(first, last) },
      include: { template: { select: { name: true } } },
    });
    const items = (await gatesOfDays(db, days)).map(async ({ day, dayAhead }) => {
      const run = runs.find((each) => toDay(each.day) === day);
      const planned = standing.find((each) => each.weekday === weekdayOf(day) && isValidOn(validityOf(each), day));
      return {
        day,
        /** Not registered yet, gone or suspended: it cannot nominate this day. */
        barred: (await standingReasons(context, partyId, day)).length > 0,
        drafted: drafts.some((each) => toDay(each.day) === day),
        /** The template's name. */
        planned: planned && !run && now.getTime() <= dayAhead.closes ? planned.template.name : null,
        refused:
          run?.outcome === 'refused' ? { name: run.templateName, reasons: fromJson<Reason[]>(run.reasons) } : null,
      };
    });
    return Promise.all(items);
  },
});

/** The parties whose next day the caller may open, its own first. */
export const listOwnNominees = query({
  permission: 'party.read',
  input: z.object({}),
  run: async (context) => ({ today: context.today, nominees: await nomineesOf(context, nextDayOf(context)) }),
});
