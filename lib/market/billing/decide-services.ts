import { z } from 'zod';
import { utcText } from '@/lib/engine/time/market-time';
import { BOOKS } from '../ledger/post';
import { field, optional } from '../use-case/fields';
import { conflict } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { loadServices } from './service-lines';

/** Annex D pays service that went against the order. That rewards disobeying, so staff decide whether it is invoiced. */
export const decideServices = command({
  action: 'decideServices',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({
    month: field.month,
    party: field.code,
    /** One period, as a UTC instant. Without it, all of the party's that have no decision yet. */
    start: optional(field.text(30)),
    decision: z.enum(['approve', 'refuse']),
    reason: field.text(500),
  }),
  async run({ db, now, actorName }, { month, party, start, decision, reason }) {
    const lines = (await loadServices(db, month))
      .flatMap((service) => (service.party.code === party ? service.lines : []))
      .filter((line) => line.needsApproval && (start ? utcText(line.start) === start : !line.decision));
    if (lines.length === 0) throw conflict('billing.refusal.noService');
    const common = { month, party, approved: decision === 'approve', reason, createdAt: now, createdByName: actorName };
    await db.serviceDecision.createMany({
      data: lines.map((line) => ({ ...common, start: new Date(line.start), amountEur: line.amountEur })),
    });
    const periods = lines.map((line) => utcText(line.start));
    return { result: undefined, audit: { subject: party, details: { month, decision, reason, periods } } };
  },
});
