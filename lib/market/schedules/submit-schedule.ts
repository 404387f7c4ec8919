import { z } from 'zod';
import { examineSchedule } from '@/lib/engine/schedules/check-schedule';
import type { Lines } from '@/lib/engine/schedules/lines';
import { isTrade, nameOf } from '@/lib/engine/schedules/schedule';
import { fromJson, toDate } from '@/lib/platform/database/columns';
import { shareRights } from '../rights/held';
import { field, optional } from '../use-case/fields';
import { command, type Context } from '../use-case/use-case';
import { announceEntry } from './announce';
import { announceMismatches } from './announce-mismatches';
import { passGate } from './close-gate';
import { loadSetting } from './facts';
import { lockVersions } from './locks';
import { nomineeOf, nomineeReasons, type Nominee } from './nominators';
import { rematch } from './rematch';
import { linesColumn, loadConfirmed } from './store';
import {
  accept,
  basedOnInput,
  documentInput,
  hashOf,
  latenessReasons,
  placeAmong,
  RECEIPT_FIELDS,
  resultOf,
  scheduleInput,
  versionData,
  type Outcome,
  type Submission,
} from './submission';

const counterpartiesOf = (lines: Lines): string[] => [
  ...new Set(Object.keys(lines).flatMap((key) => (isTrade(nameOf(key).kind) ? [nameOf(key).counterparty] : []))),
];

/**
 * IBR 4(7)–(8) and Annex D: the one way in for a party's schedule, whatever the channel. It runs in the caller's
 * transaction, and `context.now` is the instant of receipt.
 */
export async function submit(context: Context, party: Nominee, submission: Submission): Promise<Outcome> {
  const { db, actor, now } = context;
  const { day, schedule, span, channel } = submission;
  await shareRights(context);
  const gates = await passGate(context, day);
  await lockVersions(context, day, party.id);

  const where = { partyId: party.id, day: toDate(day) };
  const earlier = await db.schedule.findMany({ where, select: RECEIPT_FIELDS, orderBy: { version: 'asc' } });
  const hash = hashOf(party.code, submission);
  const placed = placeAmong(earlier, submission, hash);
  if (!Array.isArray(placed)) return placed;

  const last = earlier.at(-1);
  const stored = last && (await db.schedule.findUniqueOrThrow({ where: { id: last.id }, select: { lines: true } }));
  const before = stored ? fromJson<Lines>(stored.lines) : {};
  const confirmed = gates.matched ? (await loadConfirmed(context, day, [party.code])).get(party.code) : undefined;
  const setting = await loadSetting(db, day, party.id);
  const sender = channel === 'staff' ? 'staff' : 'party';
  const { faults, lines, process } = examineSchedule(
    schedule,
    { ...setting.facts, gates, sender, party: party.code, inForce: before, confirmed: confirmed?.lines ?? {} },
    now.getTime(),
    span,
  );
  // Where a leader is suspended, only staff can still nominate for its members.
  const standing = await nomineeReasons(context, sender === 'staff' ? { ...party, leader: null } : party, day);
  const reasons = [...placed, ...standing, ...(await latenessReasons(db, gates, process)), ...faults];
  if (reasons.length > 0 || !process) return { accepted: false, reasons };

  const own = actor.kind === 'user' ? actor.party?.code : undefined;
  const senderParty = own === party.code ? undefined : own;
  const row = await db.schedule.create({
    data: {
      ...versionData(context, submission),
      partyId: party.id,
      version: earlier.length + 1,
      process,
      lines: linesColumn(lines),
      counterparties: counterpartiesOf(lines),
      hash,
      senderParty,
    },
    select: RECEIPT_FIELDS,
  });
  const change = { day, process, of: { party: party.code }, before, after: lines };
  if (gates.matched) await rematch(context, change);
  await announceMismatches(context, change, row.id);
  if (sender === 'staff') await announceEntry(context, party.code, day, submission.reason ?? '');
  return accept(party.code, row, senderParty ? { onBehalfOf: party.code, delegate: senderParty } : {});
}

export const submitSchedule = command({
  action: 'submitSchedule',
  permission: 'schedules.submit',
  input: z.object({
    day: field.day,
    for: optional(field.code),
    schedule: scheduleInput,
    channel: z.enum(['grid', 'file', 'api']).default('grid'),
    document: documentInput.optional(),
    basedOn: basedOnInput,
  }),
  run: async (context, input) => resultOf(await submit(context, await nomineeOf(context, input.day, input.for), input)),
});

/** For a party that could not reach the portal. */
export const enterSchedule = command({
  action: 'enterSchedule',
  permission: 'schedules.manage',
  input: z.object({
    day: field.day,
    for: field.code,
    schedule: scheduleInput,
    reason: field.text(500),
    basedOn: basedOnInput,
  }),
  async run(context, input) {
    const party = await nomineeOf(context, input.day, input.for);
    return resultOf(await submit(context, party, { ...input, channel: 'staff' }));
  },
});
