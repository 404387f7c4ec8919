import { z } from 'zod';
import { ATTACHMENT_LIMITS } from '@/lib/formats/annex/attachment-type';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { addAttachment, fileFields } from './attachments';
import { contentOf, referenceOf, visibleTo } from './registration';

/** No copy can be removed, so the parties must not be able to use up all the places. */
const KEPT_FOR_OPERATOR = 2;

/** A scan or an electronically signed PDF. Like a signature, it stays. */
const attachCopy = (permission: 'party.manage' | 'applications.decide') =>
  command({
    action: 'attachSignedCopy',
    permission,
    input: z.object({ id: field.id, ...fileFields }),
    async run(context, { id, ...file }) {
      const form = found(await context.db.registration.findFirst({ where: { id, ...visibleTo(context.actor) } }));
      if (!['signing', 'submitted', 'registered'].includes(form.status)) throw conflict('applications.refusal.closed');
      const kept = permission === 'applications.decide' ? KEPT_FOR_OPERATOR : 0;
      const limit = ATTACHMENT_LIMITS.files + contentOf(form).signers.length - 1 + kept;
      const details = await addAttachment(context, { registrationId: id }, { kind: 'signed', ...file }, limit);
      return { result: { id: details.id }, audit: { subject: referenceOf(form), details } };
    },
  });

export const attachOwnSignedCopy = attachCopy('party.manage');
export const attachOperatorSignedCopy = attachCopy('applications.decide');
