import { z } from 'zod';
import type { Lines } from '@/lib/engine/schedules/lines';
import type { Schedule } from '@/lib/engine/schedules/schedule';
import { addDays } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { fromJson, toDate, toDay, toJson } from '@/lib/platform/database/columns';
import { nomineesOf, readableDays } from '../schedules/nominators';
import { scheduleInput } from '../schedules/submission';
import { field, optional } from '../use-case/fields';
import { Refusal } from '../use-case/refusal';
import { command, query, userOf } from '../use-case/use-case';
import { nextDayOf, nominatedBy } from './owners';

export const DRAFT_DAYS_AHEAD = 62;

const isStorable = (cell: string): boolean => !/[\p{Cc}\p{Cs}]/u.test(cell);

/** Keeps a user's unsent work, faults and all. Without a schedule it drops it. */
export const saveScheduleDraft = command({
  action: 'saveScheduleDraft',
  permission: 'schedules.submit',
  input: z.object({
    day: field.day,
    for: optional(field.code),
    basedOn: z.number().int().min(0).max(1_000_000),
    schedule: scheduleInput.refine(({ series }) => series.every(({ mw }) => mw.every(isStorable))).nullable(),
  }),
  async run(context, { day, for: code, basedOn, schedule }) {
    const { db, now, today } = context;
    const party = await nominatedBy(context, day, code);
    const key = { userId: userOf(context).id, partyId: party.id, day: toDate(day) };
    if (schedule) {
      if (day < today || day > addDays(today, DRAFT_DAYS_AHEAD))
        throw new Refusal('invalid', [{ code: 'nominate.refusal.draftDay', values: { days: DRAFT_DAYS_AHEAD } }]);
      if (schedule.series.some(({ mw }) => mw.length !== periodCount(day, schedule.minutes)))
        throw new Refusal('invalid', [{ code: 'common.refusal.invalid', field: 'schedule' }]);
      const update = { basedOn, schedule: toJson(schedule), savedAt: now };
      await db.scheduleDraft.upsert({ where: { userId_partyId_day: key }, create: { ...key, ...update }, update });
    } else await db.scheduleDraft.deleteMany({ where: key });
    // A draft changes nothing in the market, and an entry for each pause in typing would bury the trail.
    return { result: undefined, audit: null };
  },
});

/** What a day's editor has to start from, besides the version in force. */
export const getScheduleDraft = query({
  permission: 'schedules.submit',
  input: z.object({ day: field.day, for: optional(field.code) }),
  async run(context, { day, for: code }) {
    const { db } = context;
    const { id: partyId } = await nominatedBy(context, day, code);
    const key = { userId: userOf(context).id, partyId, day: toDate(day) };
    const draft = await db.scheduleDraft.findUnique({ where: { userId_partyId_day: key } });
    const current = (await nomineesOf(context, nextDayOf(context))).some(({ id }) => id === partyId);
    const templates = current
      ? await db.scheduleTemplate.findMany({
          where: { partyId },
          select: { id: true, name: true },
          orderBy: { name: 'asc' },
        })
      : [];
    const last = await db.schedule.findFirst({
      where: { partyId, day: { lt: toDate(day) } },
      select: { day: true, lines: true },
      orderBy: [{ day: 'desc' }, { version: 'desc' }],
    });
    const earlier = last && (await readableDays(context, [toDay(last.day)], code)).length > 0 ? last : null;
    return {
      draft: draft && { basedOn: draft.basedOn, schedule: fromJson<Schedule>(draft.schedule) },
      templates,
      /** The latest day before this one that has a schedule. */
      earlierDay: earlier && toDay(earlier.day),
      /** Its series, so that a block pasted each day meets the same columns. */
      usual: earlier ? Object.keys(fromJson<Lines>(earlier.lines)) : [],
    };
  },
});

export type DraftDesk = Awaited<ReturnType<typeof getScheduleDraft>>;
