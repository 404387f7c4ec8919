import { z } from 'zod';
import { lock } from '@/lib/platform/database/database';
import { REAUTHENTICATING } from '../access/reauthenticate';
import { USERS } from '../access/users';
import { countersignRegistration, identifySignatory, signatureFields } from '../registrations/sign';
import { field, optional } from '../use-case/fields';
import { conflict, refuseIfAny } from '../use-case/refusal';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { admitCompany, checkAdmission, extendParty } from './admit';
import { APPLICATIONS, loadForms, moveTo, numberOf } from './application';
import { applyingParty } from './draft';
import { effectiveDay, findSent, obstacles } from './read-queue';
import { tellApplicant } from './tell-applicant';

/** `round` is the one that the officer read. */
const decisionFields = { id: field.id, round: z.coerce.number<string | number>().int() };

async function findUndecided({ db }: Context, { id, round }: { id: string; round: number }, from = ['submitted']) {
  const sent = await findSent(db, id);
  if (!from.includes(sent.application.status)) throw conflict('applications.refusal.closed');
  if (sent.application.round !== round) throw conflict('applications.refusal.changedSince');
  return sent;
}

const turnDown = (action: 'returnApplication' | 'refuseApplication', status: 'returned' | 'refused', from: string[]) =>
  command({
    action,
    permission: 'applications.decide',
    lock: APPLICATIONS,
    input: z.object({ ...decisionFields, reason: field.prose(2000) }),
    async run(context, { reason, ...read }) {
      const { application } = await findUndecided(context, read, from);
      await moveTo(context, application.id, status, { byName: context.actorName, message: reason });
      await tellApplicant(context, application, status, { reason });
      return {
        result: undefined,
        audit: { subject: numberOf(application), details: { name: application.name, reason } },
      };
    },
  });

export const returnApplication = turnDown('returnApplication', 'returned', ['submitted']);

/** Also one that was returned and never came back, which frees its NIPT and EIC. */
export const refuseApplication = turnDown('refuseApplication', 'refused', ['submitted', 'returned']);

/** OST's signature. A new company becomes a party with its first administrator; a party's record is completed. */
export const countersignApplication = command({
  action: 'countersignApplication',
  permission: 'applications.decide',
  ...REAUTHENTICATING,
  lock: MARKET_DATA,
  input: z.object({
    ...decisionFields,
    ...signatureFields,
    partyCode: optional(field.code),
    adminName: optional(field.text(120)),
    adminEmail: optional(field.email),
  }),
  async run(context, input) {
    const { db, today } = context;
    await lock(context, USERS);
    await lock(context, APPLICATIONS);
    const { application, details } = await findUndecided(context, input);
    const effectiveOn = await effectiveDay(db, today);
    const existing = applyingParty(application);
    refuseIfAny([
      ...(await obstacles(db, application, details, effectiveOn)),
      ...(existing ? [] : await checkAdmission(db, application, input)),
    ]);
    const signatory = await identifySignatory(context, input);

    const { party, changes } = existing
      ? await extendParty(context, application, existing, details, effectiveOn)
      : await admitCompany(context, application, details, effectiveOn, input);
    const hashes: Record<string, string> = {};
    for (const { id, annex } of await loadForms(db, application)) {
      hashes[annex] = (await countersignRegistration(context, id, signatory, effectiveOn)).contentHash;
      await db.registration.update({ where: { id }, data: { partyIds: [party.id] } });
    }
    await db.application.update({ where: { id: application.id }, data: { partyId: party.id } });
    await moveTo(context, application.id, 'approved', { byName: context.actorName });
    return {
      result: { partyId: party.id, effectiveOn },
      audit: { subject: numberOf(application), details: { party: party.code, effectiveOn, hashes, ...changes } },
    };
  },
});
