import { z } from 'zod';
import { claimKey, effectOfClaims } from '@/lib/engine/corrections/claims';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import { loadStatement } from '../statements/get-statement';
import { field } from '../use-case/fields';
import { conflict, Refusal, refuseIfAny } from '../use-case/refusal';
import { command, query, userOf } from '../use-case/use-case';
import { checkClaims, claimsField, objectionTo } from './check-claims';
import { auditSubject, loadDispute, type StoredClaim } from './dispute';
import { checkEvidence, filesField, storeEvidence } from './evidence';
import { DISPUTE_LIMITS } from './limits';
import { loadReviewPeriod } from './review-period';
import { tellLeader, tellParty, tellStaff } from './tell';

/** What the party's own values would change in its statement. */
export const previewDispute = query({
  permission: 'party.read',
  input: z.object({ statementId: field.id, claims: claimsField }),
  async run(context, { statementId, claims }) {
    const statement = await loadStatement(context, statementId);
    return effectOfClaims(statement.lines, await checkClaims(context.db, statement, claims), statement.kind);
  },
});

/** IBR 13(3). The instant of receipt decides whether it is in time. */
export const openDispute = command({
  action: 'openDispute',
  permission: 'money.claim',
  input: z.object({
    statementId: field.id,
    claims: claimsField,
    reason: field.prose(DISPUTE_LIMITS.text),
    files: filesField,
  }),
  async run(context, { statementId, claims: sent, reason, files }) {
    const { db, now } = context;
    const { review, statement: row } = await loadReviewPeriod(context, statementId);
    if (review.closed) throw new Refusal('conflict', [review.closed]);
    const statement = await loadStatement(context, statementId);
    const claims = await checkClaims(db, statement, sent);
    const evidence = checkEvidence(files);

    await lock(context, `disputes of ${row.id}`);
    const earlier = await db.dispute.findMany({ where: { statementId } });
    if (earlier.length >= DISPUTE_LIMITS.perStatement) {
      throw conflict('disputes.refusal.tooMany', { limit: String(DISPUTE_LIMITS.perStatement) });
    }
    const pending = new Map(
      earlier
        .filter(({ status }) => status === 'open')
        .flatMap((each) =>
          fromJson<StoredClaim[]>(each.claims).map((claim) => [claimKey(claim), each.number] as const),
        ),
    );
    const claimed = new Set(claims.map(claimKey));
    refuseIfAny(
      sent.flatMap((claim, index) => {
        const number = claimed.has(claimKey(claim)) && pending.get(claimKey(claim));
        return number ? [objectionTo(claim, index, 'disputes.refusal.pending', { number: String(number) })] : [];
      }),
    );

    const { effectEur } = effectOfClaims(statement.lines, claims, statement.kind);
    const { id, number } = await db.dispute.create({
      data: {
        ...{ statementId, partyId: row.partyId, month: row.month, reason, claims: toJson(claims), effectEur },
        ...{ openedAt: now, openedByName: userOf(context).name },
      },
    });
    const attached = await storeEvidence(context, { disputeId: id }, evidence);
    const dispute = await loadDispute(context, id);
    await tellParty(context, dispute, 'received');
    await tellStaff(context, dispute, 'opened');
    await tellLeader(context, dispute, 'memberOpened');
    const details = { id, revision: dispute.revision, values: claims.length, effectEur, files: attached };
    return { result: { id, number, effectEur }, audit: { subject: auditSubject(dispute), details } };
  },
});
