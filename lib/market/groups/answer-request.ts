import { z } from 'zod';
import { REAUTHENTICATING } from '../access/reauthenticate';
import { closeRegistration } from '../registrations/registration';
import { identifySignatory, signatureFields, signRegistration } from '../registrations/sign';
import { field } from '../use-case/fields';
import { conflict, denied } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { drawUpAnnex } from './annex-c';
import { announce } from './announce';
import { auditOfRequest, holdRequest, ownParty, recordEvent, type GroupRequest } from './requests';

const closingInput = z.object({ id: field.id, reason: field.prose(1000) });

/** A request that waits for the caller's party, at one of these steps. */
async function holdOwnTurn(context: Context, id: string, ...steps: GroupRequest['status'][]) {
  const request = await holdRequest(context, id);
  const waits = steps.includes(request.status) && request.awaited.includes(ownParty(context).code);
  if (!waits) throw conflict('groups.refusal.notYourTurn');
  return request;
}

async function close(
  context: Context,
  request: GroupRequest,
  status: 'declined' | 'withdrawn' | 'refused',
  reason: string | null,
) {
  const { id, registrationId } = request;
  const party = userOf(context).party?.code;
  await context.db.groupRequest.update({ where: { id }, data: { status } });
  await recordEvent(context, id, status, reason);
  if (registrationId) {
    await closeRegistration(context, registrationId, status === 'refused' ? 'refused' : 'withdrawn', reason);
  }
  const others = request.involved.filter((code) => code !== party);
  await announce(context, request, others, status, { party: party ?? 'OST', reason: reason ?? '' });
  return { result: undefined, audit: auditOfRequest(request, { reason }) };
}

/** Lets the form name the party, with its address, NIPT and points. It binds nobody: the signature does. */
export const acceptGroupInvitation = command({
  action: 'acceptGroupInvitation',
  permission: 'party.manage',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const request = await holdOwnTurn(context, id, 'inviting');
    await recordEvent(context, id, 'accepted');
    if (request.awaited.length === 1) await drawUpAnnex(context, request);
    return { result: undefined, audit: auditOfRequest(request) };
  },
});

export const signGroupRequest = command({
  ...REAUTHENTICATING,
  action: 'signGroupRequest',
  permission: 'party.manage',
  input: z.object({ id: field.id, ...signatureFields }),
  async run(context, { id, ...proof }) {
    const request = await holdOwnTurn(context, id, 'signing');
    const signatory = await identifySignatory(context, proof);
    const signed = await signRegistration(context, request.registrationId!, ownParty(context).id, signatory);
    await recordEvent(context, id, 'signed');
    if (signed.complete) {
      await context.db.groupRequest.update({ where: { id }, data: { status: 'submitted' } });
      await announce(context, request, request.involved, 'submitted');
      await announce(context, request, 'staff', 'submitted');
    }
    return { result: undefined, audit: auditOfRequest(request, { contentHash: signed.contentHash }) };
  },
});

/** One party's no ends the request for all. */
export const declineGroupRequest = command({
  action: 'declineGroupRequest',
  permission: 'party.manage',
  input: closingInput,
  run: async (context, { id, reason }) =>
    close(context, await holdOwnTurn(context, id, 'inviting', 'signing'), 'declined', reason),
});

export const withdrawGroupRequest = command({
  action: 'withdrawGroupRequest',
  permission: 'party.manage',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const request = await holdRequest(context, id);
    if (request.proposer !== ownParty(context).code) throw denied('forbidden');
    return close(context, request, 'withdrawn', null);
  },
});

export const refuseGroupRequest = command({
  action: 'refuseGroupRequest',
  permission: 'applications.decide',
  input: closingInput,
  run: async (context, { id, reason }) => close(context, await holdRequest(context, id), 'refused', reason),
});
