import { z } from 'zod';
import type { Span } from '@/lib/engine/schedules/check-schedule';
import type { Process } from '@/lib/engine/schedules/gates';
import { canonicalText, MAX_SERIES, SCHEDULE_KINDS, type Schedule } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import { sha256 } from '@/lib/platform/access/secrets';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { BorderSchedule } from '@/lib/platform/database/generated/client';
import type { ScheduleChannel } from '@/lib/platform/database/generated/enums';
import type { AuditRecord } from '../use-case/audit-trail';
import { field } from '../use-case/fields';
import { Refusal, type Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import type { DayGates } from './gates';

const MAX_PERIODS = 100;

/** Only the outline and the limits. What the values say is for the checks, which name series and period. */
export const scheduleInput = z.object({
  minutes: z.union([z.literal(15), z.literal(60)]),
  series: z
    .array(
      z.object({
        kind: z.enum(SCHEDULE_KINDS),
        counterparty: z
          .string()
          .max(40)
          .regex(/^[^\p{Cc}\p{Cs}]*$/u)
          .default(''),
        mw: z.array(z.string().max(40)).max(MAX_PERIODS),
      }),
    )
    .max(MAX_SERIES),
});

export const documentInput = z.object({ id: field.text(60), revision: z.number().int().min(1).max(999) });

export const basedOnInput = z.number().int().min(0).optional();

export interface Submission {
  day: Day;
  schedule: Schedule;
  channel: Exclude<ScheduleChannel, 'curtailment'>;
  document?: { id: string; revision: number };
  span?: Span;
  /** The version that the sender was looking at, 0 for none. If another has come since, it is refused. */
  basedOn?: number;
  /** Staff must give one. */
  reason?: string;
}

/** All that is kept of a version, besides its values. */
export const RECEIPT_FIELDS = {
  id: true,
  day: true,
  version: true,
  process: true,
  channel: true,
  documentId: true,
  revision: true,
  hash: true,
  receivedAt: true,
  senderName: true,
  reason: true,
} as const;

type ReceiptRow = Pick<BorderSchedule, keyof typeof RECEIPT_FIELDS>;

export const receiptOf = (row: ReceiptRow) => ({
  id: row.id,
  day: toDay(row.day),
  version: row.version,
  process: row.process,
  channel: row.channel,
  document: row.documentId === null ? null : { id: row.documentId, revision: row.revision ?? 1 },
  hash: row.hash,
  receivedAt: row.receivedAt,
  senderName: row.senderName,
  reason: row.reason,
});

export type Receipt = ReturnType<typeof receiptOf>;

export type Accepted = { accepted: true; receipt: Receipt; repeated: boolean; audit: AuditRecord | null };

/** A refusal is a value, so that the caller's transaction can still keep the document that was refused. */
export type Outcome = Accepted | { accepted: false; reasons: Reason[] };

/** For a command that has nothing to keep of a refusal. */
export function resultOf(outcome: Outcome) {
  if (!outcome.accepted) throw new Refusal('invalid', outcome.reasons);
  return { result: { ...outcome.receipt, repeated: outcome.repeated }, audit: outcome.audit };
}

export function hashOf(declarant: string, { day, schedule, span }: Pick<Submission, 'day' | 'schedule' | 'span'>) {
  return sha256(canonicalText(declarant, day, schedule) + (span ? `${span.from},${span.to}\n` : ''));
}

/** The first receipt where the same document has come again, or why it cannot follow the earlier versions. */
export function placeAmong(
  earlier: ReceiptRow[],
  { document, basedOn }: Submission,
  hash: string,
): Accepted | Reason[] {
  const reasons: Reason[] = [];
  const last = document && earlier.findLast(({ documentId }) => documentId === document.id);
  if (last && last.revision !== null && document.revision <= last.revision) {
    const same = document.revision === last.revision;
    if (same && last.hash === hash) return { accepted: true, receipt: receiptOf(last), repeated: true, audit: null };
    const values = { id: document.id, revision: document.revision, held: last.revision };
    reasons.push({ code: same ? 'schedules.refusal.sameRevision' : 'schedules.refusal.lowerRevision', values });
  }
  if (basedOn !== undefined && basedOn !== earlier.length) {
    reasons.push({ code: 'schedules.refusal.overtaken', values: { version: earlier.length } });
  }
  return reasons;
}

export async function intradayHasBegun(db: Db, day: Day): Promise<boolean> {
  const where = { day: toDate(day), process: 'intraday' as const };
  return (await db.schedule.count({ where })) + (await db.borderSchedule.count({ where })) > 0;
}

/**
 * A submission that was received in time can reach the database after the gate's job. It is matched as if it had come
 * first, unless something has since been built on the result.
 */
export async function latenessReasons(db: Db, gates: DayGates, process: Process | null): Promise<Reason[]> {
  if (!gates.matched || !process) return [];
  const overtaken =
    process === 'dayAhead'
      ? await intradayHasBegun(db, gates.day)
      : (await db.deliveredDay.count({ where: { day: toDate(gates.day) } })) > 0;
  return overtaken ? [{ code: 'schedules.refusal.closed' }] : [];
}

/** The columns that a party's version and a neighbour's have in common. */
export const versionData = ({ now, actorName }: Context, { day, schedule, channel, document, reason }: Submission) => ({
  day: toDate(day),
  channel,
  minutes: schedule.minutes,
  documentId: document?.id,
  revision: document?.revision,
  receivedAt: now,
  senderName: actorName,
  reason,
});

export function accept(declarant: string, row: ReceiptRow, details: object = {}): Accepted {
  const receipt = receiptOf(row);
  const { day, version, channel, hash, reason } = receipt;
  const audit = {
    subject: `${declarant} ${day}`,
    details: { version, channel, hash, ...(reason && { reason }), ...details },
  };
  return { accepted: true, receipt, repeated: false, audit };
}
