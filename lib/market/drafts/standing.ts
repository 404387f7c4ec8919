import { z } from 'zod';
import type { Schedule } from '@/lib/engine/schedules/schedule';
import { fromJson, toDate, toOptionalDate } from '@/lib/platform/database/columns';
import { because, field, optional } from '../use-case/fields';
import { found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, userOf } from '../use-case/use-case';
import { nextDayOf, onBehalfOf } from './owners';
import { isBalanced, templateToChange } from './templates';

/** Has a template submitted at each opening of the day-ahead gate, in place of its earlier terms. */
export const setStandingSchedule = command({
  action: 'setStandingSchedule',
  permission: 'schedules.submit',
  input: z.object({
    id: field.id,
    weekdays: z
      .array(z.coerce.number().int().min(1).max(7))
      .max(7)
      .refine((days) => days.length > 0, because('nominate.refusal.noWeekday'))
      .transform((days) => [...new Set(days)]),
    validFrom: field.day,
    validTo: optional(field.day),
  }),
  async run(context, { id, weekdays, validFrom, validTo }) {
    const { db, now } = context;
    const { party, template } = await templateToChange(context, id);
    const rival = await db.standingSchedule.findFirst({
      where: {
        partyId: party.id,
        templateId: { not: id },
        weekday: { in: weekdays },
        validFrom: validTo ? { lte: toDate(validTo) } : undefined,
        OR: [{ validTo: null }, { validTo: { gte: toDate(validFrom) } }],
      },
      select: { template: { select: { name: true } } },
    });

    const reasons: Reason[] = [];
    if (validFrom < nextDayOf(context)) reasons.push({ code: 'nominate.refusal.fromTomorrow', field: 'validFrom' });
    if (validTo && validTo < validFrom) reasons.push({ code: 'nominate.refusal.endsEarly', field: 'validTo' });
    if (rival) reasons.push({ code: 'nominate.refusal.overlap', values: rival.template });
    if (!isBalanced(fromJson<Schedule>(template.schedule))) reasons.push({ code: 'nominate.refusal.unbalanced' });
    refuseIfAny(reasons);

    const terms = {
      templateId: id,
      partyId: party.id,
      validFrom: toDate(validFrom),
      validTo: toOptionalDate(validTo),
      setAt: now,
      setByPartyId: found(userOf(context).party).id,
    };
    await db.standingSchedule.deleteMany({ where: { templateId: id } });
    await db.standingSchedule.createMany({ data: weekdays.map((weekday) => ({ ...terms, weekday })) });
    const details = { name: template.name, weekdays, validFrom, validTo, ...onBehalfOf(context, party) };
    return { result: undefined, audit: { subject: party.code, details } };
  },
});

/** The template stays, and so does whatever it has submitted. */
export const stopStandingSchedule = command({
  action: 'stopStandingSchedule',
  permission: 'schedules.submit',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { party, template } = await templateToChange(context, id);
    const { count } = await context.db.standingSchedule.deleteMany({ where: { templateId: id } });
    const details = { name: template.name, ...onBehalfOf(context, party) };
    return { result: undefined, audit: count > 0 ? { subject: party.code, details } : null };
  },
});
