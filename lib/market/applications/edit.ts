import { z } from 'zod';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { AttachmentKind } from '@/lib/platform/database/generated/enums';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { addAttachment, fileFields } from '../registrations/attachments';
import { ANONYMOUS } from '../use-case/caller';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { APPLICATIONS, isOpen, moveTo, numberOf, requireEditable } from './application';
import { APPLICANT, APPLY_LIMITS, count, limited, PARTY, visitField, type Door } from './doors';
import {
  applyingParty,
  checkDraft,
  draftFields,
  FIELD_NAMES,
  fieldsOpenTo,
  registeredValues,
  valuesOf,
  type Applying,
  type Draft,
} from './draft';
import { duplicateReasons } from './duplicates';
import { tellStaff } from './tell-applicant';

export const ATTACHMENT_KINDS = Object.values(AttachmentKind);

const changing = (door: Door) => ({
  permission: door.permission,
  lock: APPLICATIONS,
  around: limited(door, APPLY_LIMITS.changes),
});

const applicantName = (context: Context, application: Applying): string | null =>
  application.email ? (valuesOf(application).applicantName ?? null) : context.actorName;

/** A new company acts as nobody, even in a browser where somebody is signed in. */
const auditOf = (application: Applying, details?: object) => ({
  subject: numberOf(application),
  details,
  ...(application.email && { actor: ANONYMOUS }),
});

/**
 * Keeps what was typed, right or wrong, and gives the reasons against the fields that were sent. A draft is the
 * applicant's own until it is signed, so the audit trail takes no note of it.
 */
const saveDraft = (door: Door) =>
  command({
    action: 'startApplication',
    ...changing(door),
    input: z.object({ visit: visitField, locale: z.enum(LOCALES).optional(), ...draftFields }),
    async run(context, { visit, locale, ...typed }) {
      const { db, today } = context;
      const before = await door.open(context, visit);
      requireEditable(before);
      const party = applyingParty(before);
      const registered = party ? registeredValues(party) : {};
      const sent = (party ? fieldsOpenTo(party) : FIELD_NAMES).filter((name) => typed[name] !== undefined);
      const draft = fromJson<Draft>(before.draft);
      for (const name of sent) {
        if (typed[name] === registered[name]) delete draft[name];
        else draft[name] = typed[name];
      }
      const where = { id: before.id };
      const after = await db.application.update({
        where,
        data: { draft: toJson(draft), locale },
        include: { party: true },
      });
      const all = [...checkDraft(after, today).reasons, ...(await duplicateReasons(db, after, valuesOf(after)))];
      return { result: { reasons: all.filter(({ field }) => sent.some((name) => name === field)) }, audit: null };
    },
  });

const attach = (door: Door) =>
  command({
    action: 'attachToApplication',
    ...changing(door),
    input: z.object({ visit: visitField, address: z.string().optional(), kind: z.enum(AttachmentKind), ...fileFields }),
    async around(context, work, input) {
      // Anybody can have any number of e-mail addresses, and a stored file stays for good.
      if (input.address) await count(context, APPLY_LIMITS.filesByAddress, input.address);
      return limited(door, APPLY_LIMITS.files)(context, work, input);
    },
    async run(context, { visit, ...file }) {
      const application = await door.open(context, visit);
      requireEditable(application);
      const sender = { ...context, actorName: applicantName(context, application) };
      const details = await addAttachment(sender, { applicationId: application.id }, file);
      return { result: { id: details.id }, audit: auditOf(application, details) };
    },
  });

const detach = (door: Door) =>
  command({
    action: 'detachFromApplication',
    ...changing(door),
    input: z.object({ visit: visitField, id: field.id }),
    async run(context, { visit, id }) {
      const application = await door.open(context, visit);
      const where = { id, applicationId: application.id, removedAt: null };
      const { file } = found(await context.db.attachment.findFirst({ where, include: { file: true } }));
      requireEditable(application);
      await context.db.attachment.update({ where: { id }, data: { removedAt: context.now } });
      return { result: undefined, audit: auditOf(application, { name: file.name }) };
    },
  });

const withdraw = (door: Door) =>
  command({
    action: 'withdrawApplication',
    ...changing(door),
    input: z.object({ visit: visitField }),
    async run(context, { visit }) {
      const application = await door.open(context, visit);
      if (!isOpen(application)) throw conflict('applications.refusal.closed');
      await moveTo(context, application.id, 'withdrawn', { byName: applicantName(context, application) });
      if (application.round > 0) await tellStaff(context, application, 'withdrawn');
      return { result: undefined, audit: auditOf(application) };
    },
  });

export const saveApplicantDraft = saveDraft(APPLICANT);
export const attachAsApplicant = attach(APPLICANT);
export const detachAsApplicant = detach(APPLICANT);
export const withdrawAsApplicant = withdraw(APPLICANT);

export const savePartyApplication = saveDraft(PARTY);
export const attachToPartyApplication = attach(PARTY);
export const detachFromPartyApplication = detach(PARTY);
export const withdrawPartyApplication = withdraw(PARTY);
