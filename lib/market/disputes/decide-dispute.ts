import { z } from 'zod';
import { field } from '../use-case/fields';
import { command, MARKET_DATA } from '../use-case/use-case';
import { auditSubject, holdOpenDispute, isUpheld, OUTCOMES } from './dispute';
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
