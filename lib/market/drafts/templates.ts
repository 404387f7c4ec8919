import { z } from 'zod';
import { toOrdinaryDay } from '@/lib/engine/schedules/carry-over';
import { balanceOf, hasPower, linesOf } from '@/lib/engine/schedules/lines';
import { bySeriesName, keyOf, kwOf, type Schedule } from '@/lib/engine/schedules/schedule';
import { periodCount } from '@/lib/engine/time/market-time';
import { fromJson, toJson, validityOf } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import { nomineeOf } from '../schedules/nominators';
import { scheduleInput } from '../schedules/submission';
import { field, optional } from '../use-case/fields';
import { found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, query, userOf, type Context } from '../use-case/use-case';
import { nextDayOf, nominatedBy, onBehalfOf } from './owners';

export const MAX_TEMPLATES = 50;
const ORDINARY_QUARTERS = 96;

export const isBalanced = (template: Schedule): boolean => !hasPower(balanceOf(linesOf(template), ORDINARY_QUARTERS));

const lockTemplates = (context: Context, partyId: string) => lock(context, `templates/${partyId}`);

const findTemplate = async ({ db }: Context, id: string) =>
  found(await db.scheduleTemplate.findUnique({ where: { id }, include: { party: { select: { code: true } } } }));

/** A template that the caller may change, held until the transaction ends. */
export async function templateToChange(context: Context, id: string) {
  const party = await nominatedBy(context, nextDayOf(context), (await findTemplate(context, id)).party.code);
  await lockTemplates(context, party.id);
  return { party, template: await findTemplate(context, id) };
}

/** Keeps a day's values as an ordinary day of 24 hours, under a name. */
export const saveScheduleTemplate = command({
  action: 'saveScheduleTemplate',
  permission: 'schedules.submit',
  input: z.object({
    for: optional(field.code),
    name: field.text(60),
    replace: field.flag,
    day: field.day,
    schedule: scheduleInput,
  }),
  async run(context, { for: code, name, replace, day, schedule: given }) {
    const { db, now, actorName } = context;
    const party = await nominatedBy(context, nextDayOf(context), code);
    await lockTemplates(context, party.id);
    const others = await db.scheduleTemplate.findMany({
      where: { partyId: party.id },
      select: { name: true, standing: { select: { weekday: true } } },
    });
    const same = others.find((each) => each.name === name);
    const schedule = toOrdinaryDay({ ...given, series: given.series.toSorted(bySeriesName) }, day);
    const readable =
      new Set(given.series.map(keyOf)).size === given.series.length &&
      given.series.every(({ mw }) => mw.length === periodCount(day, given.minutes) && !mw.map(kwOf).includes(null));

    const reasons: Reason[] = [];
    if (same && !replace) reasons.push({ code: 'nominate.refusal.nameTaken', field: 'name' });
    if (!same && others.length >= MAX_TEMPLATES)
      reasons.push({ code: 'nominate.refusal.tooManyTemplates', values: { max: MAX_TEMPLATES } });
    if (given.series.length === 0) reasons.push({ code: 'nominate.refusal.empty' });
    if (!readable) reasons.push({ code: 'nominate.refusal.unreadable' });
    else if (same?.standing.length && !isBalanced(schedule)) reasons.push({ code: 'nominate.refusal.unbalanced' });
    refuseIfAny(reasons);

    const update = { schedule: toJson(schedule), savedAt: now, savedByName: actorName };
    const { id } = await db.scheduleTemplate.upsert({
      where: { partyId_name: { partyId: party.id, name } },
      create: { partyId: party.id, name, ...update },
      update,
    });
    // Whoever gave a standing schedule its values answers for them from now on.
    await db.standingSchedule.updateMany({
      where: { templateId: id },
      data: { setByPartyId: found(userOf(context).party).id },
    });
    const details = { name, replaced: !!same, ...onBehalfOf(context, party) };
    return { result: { id, name }, audit: { subject: party.code, details } };
  },
});

export const removeScheduleTemplate = command({
  action: 'removeScheduleTemplate',
  permission: 'schedules.submit',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { party, template } = await templateToChange(context, id);
    await context.db.scheduleTemplate.delete({ where: { id } });
    const details = { name: template.name, ...onBehalfOf(context, party) };
    return { result: undefined, audit: { subject: party.code, details } };
  },
});

export const getScheduleTemplate = query({
  permission: 'party.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { name, party, schedule } = await findTemplate(context, id);
    await nomineeOf(context, nextDayOf(context), party.code);
    return { name, schedule: fromJson<Schedule>(schedule) };
  },
});

export const listScheduleTemplates = query({
  permission: 'party.read',
  input: z.object({ for: optional(field.code) }),
  async run(context, { for: code }) {
    const party = await nomineeOf(context, nextDayOf(context), code);
    const rows = await context.db.scheduleTemplate.findMany({
      where: { partyId: party.id },
      include: { standing: { orderBy: { weekday: 'asc' } } },
      orderBy: { name: 'asc' },
    });
    const items = rows.map(({ id, name, savedAt, savedByName, standing, ...row }) => {
      const schedule = fromJson<Schedule>(row.schedule);
      const terms = standing[0] && { weekdays: standing.map(({ weekday }) => weekday), ...validityOf(standing[0]) };
      return { id, name, savedAt, savedByName, schedule, balanced: isBalanced(schedule), standing: terms ?? null };
    });
    return { party, nextDay: nextDayOf(context), items };
  },
});
