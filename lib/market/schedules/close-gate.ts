import { z } from 'zod';
import { changedKeys, type Lines } from '@/lib/engine/schedules/lines';
import { confirmDayAhead } from '@/lib/engine/schedules/match';
import { isTrade, nameOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import { toDate } from '@/lib/platform/database/columns';
import { loadParameters } from '../rules/load-rules';
import type { AuditRecord } from '../use-case/audit-trail';
import { field } from '../use-case/fields';
import { command, type Context } from '../use-case/use-case';
import { announceMatching } from './announce';
import { appendConfirmed } from './confirm';
import { awaitsMatching, gatesOn, type DayGates } from './gates';
import { lockDay, shareDay } from './locks';
import { loadBook, loadConfirmed } from './store';

/** Annex D, nominations 4 and 5. Gives `null` where the gate is still open, or has been matched. */
async function matchGate(context: Context, day: Day): Promise<AuditRecord | null> {
  const { db, now } = context;
  await lockDay(context, day);
  const gates = await gatesOn(db, day);
  if (!awaitsMatching(gates, now)) return null;

  const book = await loadBook(context, day);
  const before = await loadConfirmed(context, day);
  const bound = [...book.exchanges]
    .flatMap((exchange) => Object.keys(book.parties.get(exchange)!).map(nameOf))
    .flatMap(({ kind, counterparty }) => (isTrade(kind) ? [counterparty] : []));
  const after = new Map<string, Lines>();
  for (const party of new Set([...book.parties.keys(), ...bound, ...before.keys()])) {
    const lines = confirmDayAhead(book, party);
    const earlier = before.get(party);
    const isNew = !earlier && book.parties.has(party);
    if (isNew || changedKeys(earlier?.lines ?? {}, lines).length > 0) after.set(party, lines);
  }

  await db.gateClosure.create({
    data: { day: toDate(day), closesAt: new Date(gates.dayAhead.closes), matchedAt: now },
  });
  await announceMatching(context, day, await appendConfirmed(context, day, 'gate', before, after), book.parties);
  return { subject: day, details: { schedules: book.parties.size, confirmed: after.size } };
}

/** A job. */
export const closeDayAheadGate = command({
  action: 'closeDayAheadGate',
  permission: 'system',
  input: z.object({ day: field.day }),
  run: async (context, { day }) => ({ result: undefined, audit: await matchGate(context, day) }),
});

/** Over, and nobody nominated it. A stray file for such a day must not leave a matching on record. */
const isLongGone = async ({ db, today }: Context, day: Day): Promise<boolean> =>
  day < today && (await db.schedule.count({ where: { day: toDate(day) } })) === 0;

/**
 * Holds a day's gates as they are until this transaction ends. Where the day-ahead gate has closed and its job has not
 * run yet, it does that job first, so that nothing depends on how late the job is.
 */
export async function passGate(context: Context, day: Day): Promise<DayGates> {
  const parameters = await loadParameters(context.db);
  if (awaitsMatching(await gatesOn(context.db, day, parameters), context.now) && !(await isLongGone(context, day))) {
    const audit = await matchGate(context, day);
    if (audit) context.doneFirst?.push({ ...audit, action: 'closeDayAheadGate' });
  }
  await shareDay(context, day);
  return gatesOn(context.db, day, parameters);
}
