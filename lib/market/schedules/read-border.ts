import { z } from 'zod';
import type { Facts } from '@/lib/engine/schedules/check-schedule';
import { differencesOf } from '@/lib/engine/schedules/differences';
import { openingAt, type Sender } from '@/lib/engine/schedules/gates';
import { scheduleOf } from '@/lib/engine/schedules/lines';
import type { Day } from '@/lib/engine/time/days';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { toDate } from '@/lib/platform/database/columns';
import type { BorderOnDay } from '../borders/borders';
import { field, optional } from '../use-case/fields';
import { query, type Context } from '../use-case/use-case';
import { flowsByParty } from './border-flows';
import { partiesOn } from './facts';
import { gatesOn } from './gates';
import { loadBook, loadConfirmed } from './store';
import { RECEIPT_FIELDS, receiptOf } from './submission';
import { borderOf } from './submit-border';

/** One border's day. Every series is an import or an export as seen from home, and names the party. */
export async function loadBorderDay(context: Context, border: BorderOnDay, day: Day, sender: Sender = 'neighbour') {
  const { db, now } = context;
  const gates = await gatesOn(db, day);
  const versions = await db.borderSchedule.findMany({
    where: { border: border.code, day: toDate(day) },
    select: { ...RECEIPT_FIELDS, minutes: true },
    orderBy: { version: 'desc' },
  });
  const book = await loadBook(context, day);
  const positions = gates.matched ? [...(await loadConfirmed(context, day)).values()] : [];
  const parties = await partiesOn(db, day);

  const inForce = book.borders.get(border.code) ?? {};
  const nominated = flowsByParty(book.parties, border.code);
  const confirmed = flowsByParty(
    positions.map(({ party, lines }) => [party, lines]),
    border.code,
  );
  const registers = { parties: parties.map(({ code }) => code), borders: [], freeBorders: [], rights: {} };
  const facts: Facts = { ...registers, gates, sender, party: null, inForce, confirmed };
  const [last] = versions;
  return {
    day,
    now,
    border: { code: border.code, home: border.home, neighbour: border.neighbour },
    gates,
    opening: { 60: openingAt(gates, now.getTime(), 60, sender), 15: openingAt(gates, now.getTime(), 15, sender) },
    facts,
    inForce: last ? { ...receiptOf(last), schedule: scheduleOf(inForce, last.minutes as PeriodMinutes) } : null,
    versions: versions.map(receiptOf),
    /** What the parties declare. */
    theirs: scheduleOf(nominated),
    mismatches: differencesOf(day, inForce, nominated),
    confirmed: gates.matched ? scheduleOf(confirmed) : null,
    parties: parties.map(({ code, name, eic }) => ({ code, name, eic })),
  };
}

export type BorderDay = Awaited<ReturnType<typeof loadBorderDay>>;

export const getOwnBorderDay = query({
  permission: 'neighbour.read',
  input: z.object({ day: field.day, border: optional(field.code) }),
  run: async (context, { day, border }) => loadBorderDay(context, await borderOf(context, day, border), day),
});

export const getBorderDay = query({
  permission: 'market.read',
  input: z.object({ day: field.day, border: field.code }),
  run: async (context, { day, border }) => loadBorderDay(context, await borderOf(context, day, border), day, 'staff'),
});
