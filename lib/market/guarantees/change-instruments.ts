import { z } from 'zod';
import { ATTACHMENT_LIMITS, examineAttachment } from '@/lib/formats/annex/attachment-type';
import { toDate, toOptionalDate } from '@/lib/platform/database/columns';
import type { GuaranteeOutcome } from '@/lib/platform/database/generated/enums';
import { BOOKS } from '../ledger/post';
import { notify } from '../notices/notify';
import { attachmentTooLarge, fileFields } from '../registrations/attachments';
import { storeFile } from '../uploads/stored-files';
import { field, optional } from '../use-case/fields';
import { conflict, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { loadInstruments, type InstrumentStatus } from './instruments';
import { loadGuaranteePositions } from './positions';
import { closeIfMet } from './watch-cover';

export const GUARANTEE_KINDS = ['bank_guarantee', 'deposit'] as const;
export const amountAllField = field.decimal(2, '0.01', '999999999999.99');
const MAX_WAITING = 5;

const instrument = z.object({
  kind: z.enum(GUARANTEE_KINDS),
  issuer: field.text(120),
  reference: field.text(60),
  amountAll: amountAllField,
  validFrom: field.day,
  validTo: optional(field.day),
  ...fileFields,
});

async function addInstrument(
  context: Context,
  partyId: string,
  { name, bytes, ...input }: z.output<typeof instrument>,
) {
  const { db, now, today, actorName } = context;
  const { kind, issuer, reference, validFrom, validTo } = input;
  if (bytes.length > ATTACHMENT_LIMITS.bytes) throw attachmentTooLarge();
  const examined = examineAttachment(name, bytes);
  const others = await loadInstruments(db, today, { partyId });
  const overlaps = others.some(
    (other) =>
      !['rejected', 'released'].includes(other.status) &&
      `${other.issuer} ${other.reference}`.toLowerCase() === `${issuer} ${reference}`.toLowerCase() &&
      (other.validTo === null || validFrom <= other.validTo) &&
      (validTo === null || other.validFrom <= validTo),
  );
  const reasons: Reason[] = [];
  if (validTo === null && kind === 'bank_guarantee')
    reasons.push({ code: 'common.refusal.required', field: 'validTo' });
  if (validTo !== null && validTo < validFrom)
    reasons.push({ code: 'common.refusal.endBeforeStart', field: 'validTo' });
  else if (validTo !== null && validTo < today) reasons.push({ code: 'guarantees.refusal.expired', field: 'validTo' });
  if (overlaps) reasons.push({ code: 'guarantees.refusal.twice', field: 'reference' });
  if ('fault' in examined)
    reasons.push({ code: `applications.files.${examined.fault}`, field: 'file', values: { name } });
  refuseIfAny(reasons);

  const file = await storeFile(context, { name: 'name' in examined ? examined.name : name, bytes });
  const { id } = await db.guarantee.create({
    data: {
      ...{ ...input, partyId, fileId: file.id, validFrom: toDate(validFrom), validTo: toOptionalDate(validTo) },
      ...{ createdAt: now, createdByName: actorName },
    },
  });
  return { result: { id }, audit: { subject: reference, details: { ...input, sha256: file.sha256 } } };
}

const DECIDED_FROM: Record<GuaranteeOutcome, InstrumentStatus[]> = {
  accepted: ['submitted'],
  rejected: ['submitted'],
  released: ['active', 'future'],
};

async function decide(context: Context, id: string, outcome: GuaranteeOutcome, reason: string | null) {
  const { db, now, today, actorName } = context;
  const { status, partyId, reference, amountAll } = found((await loadInstruments(db, today, { id }))[0]);
  if (!DECIDED_FROM[outcome].includes(status)) throw conflict('guarantees.refusal.decided');
  await db.guaranteeDecision.create({
    data: { guaranteeId: id, outcome, reason, day: toDate(today), createdAt: now, createdByName: actorName },
  });
  if (await db.topUpRequest.count({ where: { partyId, status: 'open' } })) {
    for (const position of await loadGuaranteePositions(context, today, partyId)) await closeIfMet(context, position);
  }
  await notify(
    context,
    { partyIds: [partyId] },
    {
      ...{ topic: 'money', href: '/portal/guarantees', title: `guarantees.notice.${outcome}` },
      ...(reason && { body: 'payments.notice.reason' }),
      values: { reference, amount: { number: amountAll }, reason: reason ?? '' },
    },
  );
  return { subject: reference, details: { outcome, reason } };
}

/** For one whose original staff have in hand: it is accepted at once. */
export const recordGuarantee = command({
  action: 'recordGuarantee',
  permission: 'money.write',
  lock: BOOKS,
  input: instrument.extend({ partyId: field.id }),
  async run(context, { partyId, ...input }) {
    const { code } = found(await context.db.party.findUnique({ where: { id: partyId } }));
    const { result, audit } = await addInstrument(context, partyId, input);
    await decide(context, result.id, 'accepted', null);
    return { result, audit: { ...audit, details: { party: code, ...audit.details } } };
  },
});

/** It is no cover until staff accept it. */
export const submitGuarantee = command({
  action: 'submitGuarantee',
  permission: 'money.claim',
  lock: BOOKS,
  input: instrument,
  async run(context, input) {
    const party = found(userOf(context).party);
    const waiting = await context.db.guarantee.count({ where: { partyId: party.id, decisions: { none: {} } } });
    if (waiting >= MAX_WAITING) throw conflict('guarantees.refusal.tooMany', { limit: String(MAX_WAITING) });
    const added = await addInstrument(context, party.id, input);
    await notify(
      context,
      { staff: 'money.write' },
      {
        ...{ topic: 'money', title: 'guarantees.notice.submitted', href: `/operator/guarantees/${party.id}` },
        values: { party: party.name, amount: { number: input.amountAll } },
      },
    );
    return added;
  },
});

export const decideGuarantee = command({
  action: 'decideGuarantee',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({
    id: field.id,
    outcome: z.enum(['accepted', 'rejected', 'released']),
    reason: optional(field.text(300)),
  }),
  async run(context, { id, outcome, reason }) {
    if (outcome !== 'accepted' && !reason) refuseIfAny([{ code: 'common.refusal.required', field: 'reason' }]);
    return { result: undefined, audit: await decide(context, id, outcome, reason) };
  },
});
