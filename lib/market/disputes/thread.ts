import { z } from 'zod';
import { field } from '../use-case/fields';
import { conflict } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { auditSubject, holdOpenDispute } from './dispute';
import { checkEvidence, filesField, storeEvidence } from './evidence';
import { DISPUTE_LIMITS } from './limits';
import { tellParty, tellStaff } from './tell';

const message = z.object({ id: field.id, text: field.prose(DISPUTE_LIMITS.text), files: filesField });

async function addMessage(context: Context, { id, text, files }: z.output<typeof message>, fromStaff: boolean) {
  const { db, now } = context;
  const dispute = await holdOpenDispute(context, id);
  if ((await db.disputeMessage.count({ where: { disputeId: id, fromStaff } })) >= DISPUTE_LIMITS.messages) {
    throw conflict('disputes.refusal.tooManyMessages', { limit: String(DISPUTE_LIMITS.messages) });
  }
  const evidence = checkEvidence(files, await db.disputeFile.count({ where: { disputeId: id } }));
  const { id: messageId } = await db.disputeMessage.create({
    data: { disputeId: id, fromStaff, byName: userOf(context).name, at: now, text },
  });
  const attached = await storeEvidence(context, { disputeId: id, messageId }, evidence);
  if (fromStaff && !dispute.answeredAt) await db.dispute.update({ where: { id }, data: { answeredAt: now } });
  await (fromStaff ? tellParty(context, dispute, 'answered') : tellStaff(context, dispute, 'written'));
  return { result: { id }, audit: { subject: auditSubject(dispute), details: { id, messageId, files: attached } } };
}

/** The thread stays open after the review period, until the decision. */
export const writeInDispute = command({
  action: 'writeInDispute',
  permission: 'money.claim',
  input: message,
  run: (context, input) => addMessage(context, input, false),
});

export const answerDispute = command({
  action: 'answerDispute',
  permission: 'settlement.write',
  input: message,
  run: (context, input) => addMessage(context, input, true),
});

export const withdrawDispute = command({
  action: 'withdrawDispute',
  permission: 'money.claim',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const dispute = await holdOpenDispute(context, id);
    await context.db.dispute.update({
      where: { id },
      data: { status: 'withdrawn', closedAt: context.now, closedByName: context.actorName },
    });
    await tellStaff(context, dispute, 'withdrawn');
    return { result: undefined, audit: { subject: auditSubject(dispute), details: { id } } };
  },
});
