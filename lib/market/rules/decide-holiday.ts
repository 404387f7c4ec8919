import { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { isHoliday } from '@/lib/engine/time/working-days';
import { toDate } from '@/lib/platform/database/columns';
import { because, field } from '../use-case/fields';
import { conflict, found, Refusal } from '../use-case/refusal';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { loadHolidayRecords } from './load-rules';
import { eidsAround, holidaysOn, isEid, isNear, MAX_EID_SHIFT_DAYS } from './name-holidays';

async function record({ db, now, actorName }: Context, day: Day, holiday: boolean, name: string): Promise<void> {
  await db.holidayDecision.create({
    data: { day: toDate(day), holiday, name, createdAt: now, createdByName: actorName },
  });
}

/** Adds a decreed day off, or strikes one. `name` says what the day is, or why it is struck. */
export const decideHoliday = command({
  action: 'decideHoliday',
  permission: 'rules.write',
  lock: MARKET_DATA,
  input: z.object({
    day: field.day,
    holiday: field.flag,
    name: field.text(200).refine((name) => !isEid(name), because('common.refusal.invalid')),
  }),
  async run(context, { day, holiday, name }) {
    const records = await loadHolidayRecords(context.db);
    const { statutory, decreed, eid } = holidaysOn(day, records);
    // Adding a day that stands in for a weekend holiday would push the stand-in on, and so make two days off.
    if (holiday && isHoliday(day, records)) {
      throw new Refusal('invalid', [{ code: 'rules.refusal.alreadyOff', field: 'day' }]);
    }
    if (!holiday && (eid || (statutory.length === 0 && !decreed))) throw conflict('rules.refusal.cannotStrike');
    await record(context, day, holiday, name);
    return { result: undefined, audit: { subject: day, details: { holiday, reason: name } } };
  },
});

/** Confirms an Eid on its estimated day, or moves it to the day that was decreed. */
export const settleEid = command({
  action: 'settleEid',
  permission: 'rules.write',
  lock: MARKET_DATA,
  input: z.object({ estimate: field.day, day: field.day, basis: field.text(300) }),
  async run(context, { estimate, day, basis }) {
    const records = await loadHolidayRecords(context.db);
    const eid = found(eidsAround(estimate, records).find((each) => each.estimate === estimate));
    if (!isNear(estimate, day)) {
      const values = { limit: MAX_EID_SHIFT_DAYS, estimate: { day: estimate } };
      throw new Refusal('invalid', [{ code: 'rules.refusal.eidTooFar', field: 'day', values }]);
    }
    // The day that it leaves stays off if another holiday falls on it.
    const { statutory, decreed } = holidaysOn(eid.day, records);
    if (day !== eid.day && statutory.length === 0 && !decreed) await record(context, eid.day, false, eid.name);
    await record(context, day, true, eid.name);
    return { result: undefined, audit: { subject: day, details: { eid: eid.name, before: eid.day, reason: basis } } };
  },
});
