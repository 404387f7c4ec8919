import { z } from 'zod';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { addAttachment, fileFields } from './attachments';
import { referenceOf, visibleTo } from './registration';

/** A scan or an electronically signed PDF. Like a signature, it stays. */
const attachCopy = (permission: 'party.manage' | 'applications.decide') =>
  command({
    action: 'attachSignedCopy',
    permission,
    input: z.object({ id: field.id, ...fileFields }),
    async run(context, { id, ...file }) {
      const form = found(await context.db.registration.findFirst({ where: { id, ...visibleTo(context.actor) } }));
      if (!['signing', 'submitted', 'registered'].includes(form.status)) throw conflict('applications.refusal.closed');
      const details = await addAttachment(context, { registrationId: id }, { kind: 'signed', ...file });
      return { result: { id: details.id }, audit: { subject: referenceOf(form), details } };
    },
  });

export const attachOwnSignedCopy = attachCopy('party.manage');
export const attachOperatorSignedCopy = attachCopy('applications.decide');
