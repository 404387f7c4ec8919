import { randomInt } from 'node:crypto';
import { z } from 'zod';
import { REAUTHENTICATING } from '../access/reauthenticate';
import { queueMail } from '../notices/notify';
import { createRegistration } from '../registrations/registration';
import {
  capacityFields,
  identifySignatory,
  signatureFields,
  signRegistration,
  type Signatory,
} from '../registrations/sign';
import { ANONYMOUS } from '../use-case/caller';
import { field } from '../use-case/fields';
import { conflict, found, Refusal } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { COMPANY, draftAnnexes } from './annex-text';
import { APPLICATIONS, moveTo, numberOf, requireEditable } from './application';
import { APPLICANT, APPLY_LIMITS, findSecret, issueSecret, limited, PARTY, visitField } from './doors';
import { checkDraft, valuesOf, type Applying } from './draft';
import { duplicateReasons } from './duplicates';
import { namingFields } from './naming-fields';
import { localeOf, tellApplicant, tellStaff } from './tell-applicant';

/** Of the forms that the signatory was shown. */
const hashField = z.string().max(64);

async function prepare(context: Context, application: Applying, shown: string) {
  requireEditable(application);
  const { details, reasons } = checkDraft(application, context.today);
  reasons.push(...(await duplicateReasons(context.db, application, valuesOf(application))));
  if (!details || reasons.length > 0) throw new Refusal('invalid', namingFields(reasons));
  const { drafts, hash } = await draftAnnexes(context, application, details);
  if (hash !== shown) throw conflict('applications.refusal.changedSince');
  return { application, details, drafts };
}

async function send(context: Context, prepared: Awaited<ReturnType<typeof prepare>>, signatory: Signatory) {
  const { application, details, drafts } = prepared;
  const { id, partyId } = application;
  const hashes: Record<string, string> = {};
  for (const draft of drafts) {
    const form = await createRegistration(context, draft, { partyIds: partyId ? [partyId] : [], applicationId: id });
    hashes[draft.annex] = (await signRegistration(context, form.id, COMPANY, signatory)).contentHash;
  }
  const { name, nipt, eic } = details;
  const annexes = drafts.map(({ annex }) => annex);
  const sent = await context.db.application.update({
    where: { id },
    data: { name, nipt, eic, annexes, round: { increment: 1 }, submittedAt: context.now },
    include: { party: true },
  });
  await moveTo(context, id, 'submitted', { byName: signatory.name, details });
  await tellApplicant(context, sent, 'submitted');
  await tellStaff(context, sent, 'received');
  return { subject: numberOf(sent), details: { name, signedBy: signatory.email, hashes } };
}

/** A code signs only the text that it was asked for. */
const codeSecret = ({ id }: Applying, hash: string, code: string): string => [id, hash, code].join(' ');

/** An applicant has no password, and so proves again that they read the verified address. */
export const requestSigningCode = command({
  action: 'submitApplication',
  permission: 'public',
  lock: APPLICATIONS,
  input: z.object({ visit: visitField, hash: hashField }),
  around: limited(APPLICANT, APPLY_LIMITS.codes),
  async run(context, { visit, hash }) {
    const { application, details } = await prepare(context, await APPLICANT.open(context, visit), hash);
    const email = found(application.email);
    const code = String(randomInt(1_000_000)).padStart(6, '0');
    await context.db.applicantSecret.deleteMany({ where: { email, kind: 'code' } });
    await issueSecret(context.db, 'code', email, codeSecret(application, hash, code));
    await queueMail(context, {
      ...{ to: email, locale: localeOf(application), secret: true, values: { code, company: details.name } },
      ...{ title: 'applications.mail.code.title', body: 'applications.mail.code.body' },
    });
    return { result: { email }, audit: null };
  },
});

export const submitApplication = command({
  action: 'submitApplication',
  permission: 'public',
  lock: APPLICATIONS,
  input: z.object({ visit: visitField, hash: hashField, code: field.text(20), ...capacityFields }),
  around: limited(APPLICANT, APPLY_LIMITS.guesses),
  async run(context, { visit, hash, code, position, place }) {
    const prepared = await prepare(context, await APPLICANT.open(context, visit), hash);
    const { application, details } = prepared;
    const secret = await findSecret(context.db, 'code', codeSecret(application, hash, code.replace(/\s/g, '')));
    if (!secret) throw new Refusal('invalid', [{ code: 'applications.refusal.wrongCode', field: 'code' }]);
    await context.db.applicantSecret.delete({ where: { secretHash: secret.secretHash } });
    const name = found(details.applicantName);
    const signatory = { userId: null, name, email: secret.email, position, place, proof: 'mailedCode' } as const;
    return { result: undefined, audit: { ...(await send(context, prepared, signatory)), actor: ANONYMOUS } };
  },
});

export const submitPartyApplication = command({
  action: 'submitApplication',
  permission: 'party.manage',
  ...REAUTHENTICATING,
  lock: APPLICATIONS,
  input: z.object({ hash: hashField, ...signatureFields }),
  async run(context, { hash, ...signature }) {
    const prepared = await prepare(context, await PARTY.open(context, ''), hash);
    return { result: undefined, audit: await send(context, prepared, await identifySignatory(context, signature)) };
  },
});
