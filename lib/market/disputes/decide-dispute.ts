import { z } from 'zod';
import { field } from '../use-case/fields';
import { conflict } from '../use-case/refusal';
import { command, MARKET_DATA, userOf } from '../use-case/use-case';
import { auditSubject, holdOpenDispute, isUpheld, loadDispute, OUTCOMES } from './dispute';
import { DISPUTE_LIMITS } from './limits';
import { markCorrected } from './mark-corrected';
import { tellLeader, tellParty } from './tell';

/** A decision changes no figure. What is upheld is put right by new data and a new run. */
export const decideDispute = command({
  action: 'decideDispute',
  permission: 'settlement.write',
  input: z.object({ id: field.id, outcome: z.enum(OUTCOMES), decision: field.prose(DISPUTE_LIMITS.text) }),
  // A run that is published meanwhile must either see the decision or be seen by it.
  lock: MARKET_DATA,
  async run(context, { id, outcome, decision }) {
    const { db, now, actorName } = context;
    const dispute = await holdOpenDispute(context, id);
    await db.dispute.update({
      where: { id },
      data: {
        status: outcome,
        decision,
        answeredAt: dispute.answeredAt ?? now,
        closedAt: now,
        closedByName: actorName,
      },
    });
    await tellParty(context, dispute, outcome);
    if (isUpheld(outcome)) {
      await tellLeader(context, dispute, 'memberUpheld');
      await markCorrected(context, dispute.month);
    }
    return { result: undefined, audit: { subject: auditSubject(dispute), details: { id, outcome, reason: decision } } };
  },
});

/** Ends the wait of an upheld dispute that no revision will answer. The reasons join its thread. */
export const closeUnchanged = command({
  action: 'closeUnchanged',
  permission: 'settlement.write',
  input: z.object({ id: field.id, reason: field.prose(DISPUTE_LIMITS.text) }),
  lock: MARKET_DATA,
  async run(context, { id, reason }) {
    const { db, now } = context;
    const dispute = await loadDispute(context, id);
    if (!isUpheld(dispute.status) || dispute.correctedIn) throw conflict('disputes.refusal.notWaiting');
    await db.disputeMessage.create({
      data: { disputeId: id, fromStaff: true, byName: userOf(context).name, at: now, text: reason },
    });
    await db.dispute.update({ where: { id }, data: { correctedIn: dispute.revision } });
    await tellParty(context, dispute, 'unchanged');
    return { result: undefined, audit: { subject: auditSubject(dispute), details: { id, reason } } };
  },
});
