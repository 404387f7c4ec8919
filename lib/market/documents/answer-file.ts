import { randomUUID } from 'node:crypto';
import { PROCESS, ROLE } from '@/lib/formats/entsoe/codes';
import { writeAcknowledgement } from '@/lib/formats/entsoe/write-acknowledgement';
import type { FileNote } from '@/lib/formats/problems';
import { sha256 } from '@/lib/platform/access/secrets';
import { fromJson, toDate } from '@/lib/platform/database/columns';
import type { Language } from '@/lib/platform/i18n/translator';
import type { AuditRecord } from '../use-case/audit-trail';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { archiveDocument, hasRoomForRefusal, type DocumentReceipt } from './archive';
import type { Counter, Owner } from './declarants';
import type { Directory } from './directory';
import { examineFile, furtherReasons, type Examined, type SentFile } from './examine-file';
import { explainReason, spansOf, standardCodeOf } from './explain-reason';

export interface Answer {
  /** The file in the archive; `null` where it was not kept. */
  id: string | null;
  receivedAt: Date;
  /** `null` where it was refused. */
  receipt: DocumentReceipt | null;
  /** It had been accepted before, and this is the answer that it got then. */
  repeated: boolean;
  reasons: Reason[];
  notes: FileNote[];
  acknowledgement: Uint8Array;
}

export interface Desk {
  context: Context;
  directory: Directory;
  counter: Counter;
  language: Language;
}

const MAX_REASONS = 200;

const ownerFilter = ({ partyId, operatorId }: Owner) => (partyId ? { partyId } : { operatorId });

export function acknowledge(
  { context, directory, counter, language }: Desk,
  { name, heading, content }: Pick<SentFile, 'name'> & Partial<Examined>,
  receipt: DocumentReceipt | null,
  reasons: Reason[],
) {
  const id = randomUUID();
  const { t } = language;
  // Some markets send only changes under A02, so its sender is told how it was read.
  const reading = heading?.processType === PROCESS.intradaySchedule ? ` ${t('exchange.answer.asTotals')}` : '';
  const bytes = writeAcknowledgement({
    id,
    createdAt: context.now.getTime(),
    sender: directory.home.eic,
    receiver: counter.answerTo,
    receiverRole: counter.owner.operatorId ? ROLE.systemOperator : ROLE.balanceResponsible,
    received: { ...heading, title: name },
    accepted: !!receipt,
    text: receipt
      ? t('exchange.answer.accepted', { version: String(receipt.number), hash: receipt.hash }) + reading
      : t('exchange.answer.refused'),
    reasons: reasons.map((reason) => ({
      code: standardCodeOf(reason),
      text: explainReason(reason, language),
      seriesId: (reason.values?.series as string | undefined) ?? content?.seriesIds.get(reason.field ?? '')?.[0],
      periods: spansOf(reason),
    })),
  });
  return { id, bytes };
}

/** The answer that the file behind this version got. */
async function earlierAnswer({ db }: Context, owner: Owner, day: string, versionId: string, hash?: string) {
  const earlier = await db.marketDocument.findFirst({
    where: { ...ownerFilter(owner), day: toDate(day), sha256: hash, receipt: { path: ['id'], equals: versionId } },
    select: { id: true, at: true, receipt: true, answer: { select: { bytes: true } } },
  });
  if (!earlier?.answer) return null;
  const { id, at: receivedAt, answer } = earlier;
  const receipt = fromJson<DocumentReceipt>(earlier.receipt);
  return {
    id,
    receivedAt,
    receipt,
    repeated: true,
    reasons: [],
    notes: [],
    acknowledgement: answer.bytes,
  } satisfies Answer;
}

/** A table has no revision. It is a repetition while the version that the same bytes made is still in force. */
async function repeatedTable(context: Context, owner: Owner, day: string, bytes: Uint8Array) {
  const latest = { select: { id: true }, orderBy: { version: 'desc' } } as const;
  const inForce = await (owner.partyId
    ? context.db.schedule.findFirst({ where: { partyId: owner.partyId, day: toDate(day) }, ...latest })
    : context.db.borderSchedule.findFirst({ where: { border: owner.code, day: toDate(day) }, ...latest }));
  return inForce && earlierAnswer(context, owner, day, inForce.id, sha256(bytes));
}

/** Takes a schedule file or refuses it, answers it, and keeps both the file and the answer. */
export async function answerFile(desk: Desk, file: SentFile): Promise<{ result: Answer; audit: AuditRecord | null }> {
  const { context, directory, counter } = desk;
  const examined = await examineFile(file, counter, directory);
  const { heading, day, declarant, content, notes } = examined;
  const owner = declarant?.owner ?? counter.owner;

  let [reasons, receipt, audit]: [Reason[], DocumentReceipt | null, AuditRecord | null] = [
    examined.reasons,
    null,
    null,
  ];
  if (reasons.length > 0 || !day || !declarant || !content) {
    reasons = [...reasons, ...(await furtherReasons(examined, context.now))];
  } else {
    const same = heading ? null : await repeatedTable(context, owner, day, file.bytes);
    if (same) return { result: same, audit: null };
    const outcome = await declarant.submit({
      ...{ day, schedule: content.schedule, span: content.span },
      channel: context.actor.kind === 'user' && context.actor.scopes ? 'api' : 'file',
      document: heading?.revision ? { id: heading.id, revision: heading.revision } : undefined,
    });
    const earlier =
      outcome.accepted && outcome.repeated && (await earlierAnswer(context, owner, day, outcome.receipt.id));
    if (earlier) return { result: earlier, audit: null };
    if (!outcome.accepted) reasons = outcome.reasons;
    else
      [receipt, audit] = [
        { id: outcome.receipt.id, number: outcome.receipt.version, hash: outcome.receipt.hash },
        outcome.audit,
      ];
  }
  const minutes = content?.schedule.minutes ?? 60;
  reasons = reasons
    .slice(0, MAX_REASONS)
    .map((each) => (each.periods ? { ...each, values: { ...each.values, minutes } } : each));

  const answer = acknowledge(desk, { ...examined, name: file.name }, receipt, reasons);
  const result = { receivedAt: context.now, receipt, repeated: false, reasons, notes, acknowledgement: answer.bytes };
  if (!receipt && !(await hasRoomForRefusal(context, ownerFilter(owner))))
    return { result: { ...result, id: null }, audit: null };

  const filed = { ...ownerFilter(owner), day: day ?? file.day };
  const kept = await archiveDocument(context, {
    ...{ ...filed, direction: 'received', kind: 'schedule', name: file.name, bytes: file.bytes },
    ...{ reference: heading?.id, revision: heading?.revision, reasons, receipt },
  });
  await archiveDocument(context, {
    ...{
      ...filed,
      direction: 'sent',
      kind: 'acknowledgement',
      answersId: kept.id,
      id: answer.id,
      reference: answer.id,
    },
    name: `acknowledgement-${file.name.replace(/\.\w{1,4}$/, '').slice(0, 200)}.xml`,
    bytes: answer.bytes,
  });
  const refused: AuditRecord = {
    action: 'refuseScheduleFile',
    subject: file.name,
    details: { for: owner.code, day, sha256: kept.sha256 },
  };
  return { result: { ...result, id: kept.id }, audit: receipt ? audit : refused };
}
