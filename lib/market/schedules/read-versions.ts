import { z } from 'zod';
import { scheduleOf, type Lines } from '@/lib/engine/schedules/lines';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { fromJson, toDate, toDay } from '@/lib/platform/database/columns';
import { field, optional } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { nomineeOf } from './nominators';
import { RECEIPT_FIELDS, receiptOf } from './submission';

/** Every version of a party's day and every confirmation, newest first. */
export const listScheduleVersions = query({
  permission: 'records.read',
  input: z.object({ day: field.day, for: optional(field.code) }),
  async run(context, { day, for: code }) {
    const party = await nomineeOf(context, day, code);
    const versions = await context.db.schedule.findMany({
      where: { partyId: party.id, day: toDate(day) },
      select: { ...RECEIPT_FIELDS, senderParty: true },
      orderBy: { version: 'desc' },
    });
    const confirmations = await context.db.confirmation.findMany({
      where: { party: party.code, day: toDate(day) },
      select: { id: true, number: true, cause: true, confirmedAt: true },
      orderBy: { number: 'desc' },
    });
    return {
      party,
      versions: versions.map((row) => ({ ...receiptOf(row), senderParty: row.senderParty })),
      confirmations,
    };
  },
});

export const getScheduleVersion = query({
  permission: 'records.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const row = found(
      await context.db.schedule.findUnique({ where: { id }, include: { party: { select: { code: true } } } }),
    );
    const party = await nomineeOf(context, toDay(row.day), row.party.code);
    const schedule = scheduleOf(fromJson<Lines>(row.lines), row.minutes as PeriodMinutes);
    return { ...receiptOf(row), senderParty: row.senderParty, party, schedule };
  },
});

export const getScheduleConfirmation = query({
  permission: 'records.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { lines, ...row } = found(await context.db.confirmation.findUnique({ where: { id } }));
    const day = toDay(row.day);
    return {
      ...row,
      day,
      party: await nomineeOf(context, day, row.party),
      schedule: scheduleOf(fromJson<Lines>(lines)),
    };
  },
});
