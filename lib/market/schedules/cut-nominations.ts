import type { Flow } from '@/lib/engine/capacity/terms';
import { changedKeys, scheduleOf, type Lines } from '@/lib/engine/schedules/lines';
import { keyOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { toDate } from '@/lib/platform/database/columns';
import { bordersOn } from '../borders/borders';
import { heldMw } from '../rights/held';
import { conflict } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { announceCut } from './announce';
import { passGate } from './close-gate';
import { appendConfirmed } from './confirm';
import { lineOfHours, partiesOn } from './facts';
import { lockDay } from './locks';
import { linesColumn, loadBook, loadConfirmed } from './store';
import { hashOf } from './submission';

interface Curtailment {
  borderId: string;
  flow: Flow;
  day: Day;
  reason: string;
}

async function appendCutVersion(context: Context, party: { id: string; code: string }, lines: Lines, cut: Curtailment) {
  const { db, now, actorName } = context;
  const where = { partyId: party.id, day: toDate(cut.day) };
  const last = await db.schedule.findFirstOrThrow({ where, omit: { lines: true }, orderBy: { version: 'desc' } });
  const schedule = scheduleOf(lines, last.minutes as PeriodMinutes);
  await db.schedule.create({
    data: {
      ...where,
      version: last.version + 1,
      process: last.process,
      channel: 'curtailment',
      minutes: schedule.minutes,
      lines: linesColumn(lines),
      counterparties: last.counterparties,
      hash: hashOf(party.code, { day: cut.day, schedule }),
      receivedAt: now,
      senderName: actorName,
      reason: cut.reason,
    },
  });
}

/**
 * Cuts each nomination and each confirmed flow in one direction to the rights now held. It needs no second side, and
 * leaves the schedule unbalanced until its party changes it. Gives the codes of the parties that were cut.
 */
export async function cutNominations(context: Context, cut: Curtailment): Promise<string[]> {
  const { db } = context;
  const { borderId, flow, day } = cut;
  const border = (await bordersOn(db, day)).find(({ id }) => id === borderId);
  if (!border || (await db.schedule.count({ where: { day: toDate(day) } })) === 0) return [];
  await lockDay(context, day);
  await passGate(context, day);

  const key = keyOf({ kind: flow, counterparty: border.code });
  const held = (await heldMw(db, day, { borderId })).filter((each) => each.flow === flow);
  const book = await loadBook(context, day);
  const before = await loadConfirmed(context, day);
  const after = new Map<string, Lines>();
  const parties: string[] = [];
  for (const party of await partiesOn(db, day)) {
    if (party.kind === 'exchange' && border.terms.coupled) continue;
    const limit = lineOfHours(held.find(({ partyId }) => partyId === party.id)?.mw ?? []);
    const capped = (lines: Lines = {}): Lines | null => {
      const line = lines[key]?.map((kw, quarter) => Math.min(kw, limit[quarter] ?? 0));
      return line && changedKeys(lines, { ...lines, [key]: line }).length > 0 ? { ...lines, [key]: line } : null;
    };
    const [declared, confirmed] = [capped(book.parties.get(party.code)), capped(before.get(party.code)?.lines)];
    if (declared) await appendCutVersion(context, party, declared, cut);
    if (confirmed) after.set(party.code, confirmed);
    if (declared || confirmed) parties.push(party.code);
  }
  if (parties.length === 0) return parties;
  if (await db.deliveredDay.count({ where: { day: toDate(day) } })) {
    throw conflict('schedules.refusal.delivered', { day: { day } });
  }
  await appendConfirmed(context, day, 'curtailment', before, after);
  await announceCut(context, parties, { day, key, reason: cut.reason });
  return parties;
}
