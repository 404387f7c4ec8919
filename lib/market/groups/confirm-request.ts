import { z } from 'zod';
import { toDate } from '@/lib/platform/database/columns';
import { REAUTHENTICATING } from '../access/reauthenticate';
import { countersignRegistration, identifySignatory, signatureFields } from '../registrations/sign';
import { field, optional } from '../use-case/fields';
import { conflict, refuseIfAny } from '../use-case/refusal';
import { command, MARKET_DATA } from '../use-case/use-case';
import { announce } from './announce';
import { freeCode, planRequest } from './plan-request';
import { auditOfRequest, holdRequest, recordEvent } from './requests';

/** Annex C takes effect on the date that OST confirms. The lock puts confirmations in one order, each seeing the last. */
export const confirmGroupRequest = command({
  ...REAUTHENTICATING,
  action: 'confirmGroupRequest',
  permission: 'applications.decide',
  lock: MARKET_DATA,
  input: z.object({ id: field.id, effectiveOn: field.day, groupCode: optional(field.code), ...signatureFields }),
  async run(context, { id, effectiveOn, groupCode, ...proof }) {
    const { db } = context;
    const request = await holdRequest(context, id);
    if (request.status !== 'submitted') throw conflict('applications.refusal.unsigned');
    const code = groupCode ?? (await freeCode(context, request.proposer));
    const { reasons, before, plan } = await planRequest(context, request, effectiveOn, code);
    const taken = !request.groupId && (await db.balancingGroup.count({ where: { code } })) > 0;
    if (taken) reasons.push({ code: 'registers.refusal.codeTaken', field: 'groupCode', values: { code } });
    refuseIfAny(reasons);

    const signatory = await identifySignatory(context, proof);
    const { contentHash } = await countersignRegistration(context, request.registrationId!, signatory, effectiveOn);
    await plan!.apply(null);
    const groupId = request.groupId ?? (await db.balancingGroup.findUniqueOrThrow({ where: { code } })).id;
    await db.groupRequest.update({
      where: { id },
      data: { status: 'confirmed', groupId, effectiveOn: toDate(effectiveOn) },
    });
    await recordEvent(context, id, 'confirmed');
    await announce(context, request, [...request.involved, ...before.members], 'confirmed', {
      day: { day: effectiveOn },
    });
    return {
      result: { groupId },
      audit: auditOfRequest(request, { effectiveOn, contentHash, changes: plan!.changes }),
    };
  },
});
