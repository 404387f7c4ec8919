import { z } from 'zod';
import type { AnnexForm } from '@/lib/formats/annex/annex-content';
import { toDay } from '@/lib/platform/database/columns';
import { loadAttachments } from '../registrations/attachments';
import { documentFields, documentOf } from '../registrations/read-registrations';
import { contentOf, formOf } from '../registrations/registration';
import { loadFile } from '../uploads/stored-files';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { draftAnnexes } from './annex-text';
import { isEditable, isOpen, loadEvents, loadForms, numberOf } from './application';
import { APPLICANT, latestApplication, PARTY, visitField, type Door } from './doors';
import { applyingParty, checkDraft, fieldsOpenTo, valuesOf, type Applying } from './draft';
import { duplicateReasons } from './duplicates';
import { unsignedAnnexes, waitingAccount } from './start';

/** The forms that were sent; while the application can be changed, those that a signature would make now. */
async function formsOf(context: Context, application: Applying) {
  if (!isEditable(application)) {
    const rows = await loadForms(context.db, application);
    return { forms: rows.map((row) => ({ form: formOf(row) as AnnexForm, text: row.content })), hash: null };
  }
  const { details } = checkDraft(application, context.today);
  if (!details) return { forms: [], hash: null };
  const { frozen, hash } = await draftAnnexes(context, application, details);
  const unsigned = { reference: null, signatures: {}, operatorSignedOn: null, effectiveOn: null };
  const forms = frozen.map(({ content: text, contentHash }) => {
    const content = contentOf({ content: text });
    const form: AnnexForm = { ...unsigned, status: 'draft', content, contentHash, createdAt: context.now };
    return { form, text };
  });
  return { forms, hash };
}

const getOwn = (door: Door) =>
  query({
    permission: door.permission,
    input: z.object({ visit: visitField }),
    async run(context, { visit }) {
      const { db, today } = context;
      const application = await door.open(context, visit);
      const { id, email, status, annexes } = application;
      const [values, party] = [valuesOf(application), applyingParty(application)];
      const reasons = isEditable(application)
        ? [...checkDraft(application, today).reasons, ...(await duplicateReasons(db, application, values))]
        : [];
      const { forms, hash } = await formsOf(context, application);
      const user = email && (await db.user.count({ where: { email } }));
      return {
        ...{ number: numberOf(application), email, status, annexes, values, reasons },
        /** The fields of a party's form. A new company's are all open. */
        openFields: party && fieldsOpenTo(party),
        forms: forms.map(({ form }) => form),
        /** To be sent back with a signature. `null` while there is nothing to sign. */
        hash: reasons.length === 0 ? hash : null,
        events: await loadEvents(db, id),
        attachments: await loadAttachments(db, { applicationId: id }),
        codeSent:
          !!email &&
          (await db.applicantSecret.count({ where: { email, kind: 'code', expiresAt: { gt: new Date() } } })) > 0,
        account: (await waitingAccount(db, application)) ? ('waiting' as const) : user ? ('exists' as const) : null,
      };
    },
  });

const downloadForm = (door: Door) =>
  query({
    permission: door.permission,
    input: z.object({ visit: visitField, annex: z.string(), ...documentFields }),
    async run(context, { visit, annex, ...asked }) {
      const { forms } = await formsOf(context, await door.open(context, visit));
      const { form, text } = found(forms.find(({ form }) => form.content.annex === annex));
      return documentOf(form, text, asked);
    },
  });

export const getApplicantApplication = getOwn(APPLICANT);
export const downloadApplicantForm = downloadForm(APPLICANT);
export const getPartyApplication = getOwn(PARTY);
export const downloadPartyApplicationForm = downloadForm(PARTY);

export type OwnApplication = Awaited<ReturnType<typeof getPartyApplication>>;

export const downloadApplicantAttachment = query({
  permission: 'public',
  input: z.object({ visit: visitField, id: field.id }),
  async run(context, { visit, id }) {
    const where = { id, applicationId: (await APPLICANT.open(context, visit)).id };
    return loadFile(context, found(await context.db.attachment.findFirst({ where, include: { file: true } })).file);
  },
});

/** What any of a party's users may know: what is still to be signed, and what is under way. */
export const describeOwnRegistration = query({
  permission: 'party.read',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    const party = await db.party.findUniqueOrThrow({ where: { id: found(userOf(context).party).id } });
    const last = await latestApplication(db, { email: null, partyId: party.id });
    const left = party.validTo !== null && toDay(party.validTo) < today;
    return {
      provider: party.provider,
      unsigned: left ? [] : await unsignedAnnexes(db, party.id),
      effectiveOn: toDay(party.validFrom) > today ? toDay(party.validFrom) : null,
      application: last && isOpen(last) ? { number: numberOf(last), status: last.status, annexes: last.annexes } : null,
    };
  },
});
