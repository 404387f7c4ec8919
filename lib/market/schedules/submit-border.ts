import { z } from 'zod';
import { examineSchedule } from '@/lib/engine/schedules/check-schedule';
import type { Lines } from '@/lib/engine/schedules/lines';
import type { Day } from '@/lib/engine/time/days';
import { fromJson, toDate } from '@/lib/platform/database/columns';
import { bordersOn, type BorderOnDay } from '../borders/borders';
import { shareRights } from '../rights/held';
import { field, optional } from '../use-case/fields';
import { denied, found } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { announceMismatches } from './announce-mismatches';
import { flowsByParty } from './border-flows';
import { passGate } from './close-gate';
import { partiesOn } from './facts';
import { lockVersions } from './locks';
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

/** A neighbour's user gets its own border, and any other is a 404. Staff and the regulator name one. */
export async function borderOf(context: Pick<Context, 'db' | 'actor'>, day: Day, code?: string | null) {
  const user = context.actor.kind === 'system' ? null : userOf(context);
  const own = user?.role === 'neighbour' ? found(user.operator).code : null;
  if (user?.party || (own && code && code !== own)) throw denied('notFound');
  return found((await bordersOn(context.db, day)).find((border) => border.code === (own ?? code)));
}

/**
 * A neighbouring operator's values, in the caller's transaction. Each series is an import or an export as seen from
 * home, and its counterparty is the party whose flow it is.
 */
export async function submitBorder(context: Context, border: BorderOnDay, submission: Submission): Promise<Outcome> {
  const { db, now } = context;
  const { day, schedule, span, channel } = submission;
  await shareRights(context);
  const gates = await passGate(context, day);
  await lockVersions(context, day, border.id);

  const where = { border: border.code, day: toDate(day) };
  const earlier = await db.borderSchedule.findMany({ where, select: RECEIPT_FIELDS, orderBy: { version: 'asc' } });
  const hash = hashOf(border.code, submission);
  const placed = placeAmong(earlier, submission, hash);
  if (!Array.isArray(placed)) return placed;

  const stored = await db.borderSchedule.findFirst({ where, select: { lines: true }, orderBy: { version: 'desc' } });
  const before = stored ? fromJson<Lines>(stored.lines) : {};
  const confirmed = [...(await loadConfirmed(context, day)).values()].map(
    ({ party, lines }) => [party, lines] as const,
  );
  const facts = {
    gates,
    sender: channel === 'staff' ? ('staff' as const) : ('neighbour' as const),
    party: null,
    parties: (await partiesOn(db, day)).map(({ code }) => code),
    borders: [],
    freeBorders: [],
    rights: {},
    inForce: before,
    confirmed: flowsByParty(confirmed, border.code),
  };
  const { faults, lines, process } = examineSchedule(schedule, facts, now.getTime(), span);
  const reasons = [...placed, ...(await latenessReasons(db, gates, process)), ...faults];
  if (reasons.length > 0 || !process) return { accepted: false, reasons };

  const version = earlier.length + 1;
  const row = await db.borderSchedule.create({
    data: {
      ...versionData(context, submission),
      border: border.code,
      version,
      process,
      lines: linesColumn(lines),
      hash,
    },
    select: RECEIPT_FIELDS,
  });
  const change = { day, process, of: { border: border.code }, before, after: lines };
  if (gates.matched) await rematch(context, change);
  await announceMismatches(context, change, row.id);
  return accept(border.code, row);
}

export const submitBorderValues = command({
  action: 'submitBorderValues',
  permission: 'neighbour.write',
  input: z.object({
    day: field.day,
    border: optional(field.code),
    schedule: scheduleInput,
    channel: z.enum(['grid', 'file', 'api']).default('grid'),
    document: documentInput.optional(),
    basedOn: basedOnInput,
  }),
  run: async (context, input) =>
    resultOf(await submitBorder(context, await borderOf(context, input.day, input.border), input)),
});

/** For a neighbour that sends its values by other means. */
export const enterBorderValues = command({
  action: 'enterBorderValues',
  permission: 'schedules.manage',
  input: z.object({
    day: field.day,
    border: field.code,
    schedule: scheduleInput,
    reason: field.text(500),
    basedOn: basedOnInput,
  }),
  async run(context, input) {
    const border = await borderOf(context, input.day, input.border);
    return resultOf(await submitBorder(context, border, { ...input, channel: 'staff' }));
  },
});
