import type { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { OPERATOR } from '@/lib/formats/annex/annex-content';
import { toDate } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import type { Registration, Signature } from '@/lib/platform/database/generated/client';
import { reauthenticate, reauthenticationFields } from '../access/reauthenticate';
import { field } from '../use-case/fields';
import { conflict, denied, found } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';
import { contentOf } from './registration';

/** The annexes ask each signatory for these, beside a name and the date. */
export const capacityFields = { position: field.text(120), place: field.text(80) };

/** What the signing dialog sends. A command that takes them spreads `REAUTHENTICATING`. */
export const signatureFields = { ...capacityFields, ...reauthenticationFields };

export type SignatureInput = z.output<z.ZodObject<typeof signatureFields>>;

/** Somebody who has just proved who they are. One proof may sign several forms in one transaction. */
export type Signatory = Pick<Signature, 'userId' | 'name' | 'email' | 'position' | 'place' | 'proof'>;

export async function identifySignatory(context: Context, input: SignatureInput): Promise<Signatory> {
  const { password, code, position, place } = input;
  const { id: userId, name, email } = userOf(context);
  const { secondFactor } = await reauthenticate(context, { password, code });
  return { userId, name, email, position, place, proof: secondFactor ? 'twoFactors' : 'password' };
}

async function lockForm(context: Context, id: string) {
  await lock(context, `registration ${id}`);
  return found(await context.db.registration.findUnique({ where: { id }, include: { signatures: true } }));
}

async function addSignature({ db, now }: Context, form: Registration, signer: string, signatory: Signatory) {
  const { id: registrationId, contentHash } = form;
  await db.signature.create({ data: { registrationId, contentHash, signer, ...signatory, signedAt: now } });
}

/** Signs for one of the form's signers. With the last of them it is `complete`, and waits for OST. */
export async function signRegistration(context: Context, id: string, signer: string, signatory: Signatory) {
  const form = await lockForm(context, id);
  const { signers } = contentOf(form);
  if (!signers.some(({ key }) => key === signer)) throw denied('notFound');
  if (form.signatures.some((each) => each.signer === signer)) throw conflict('applications.refusal.signedAlready');
  if (form.status !== 'signing') throw conflict('applications.refusal.closed');
  await addSignature(context, form, signer, signatory);
  const complete = form.signatures.length + 1 === signers.length;
  if (complete) await context.db.registration.update({ where: { id }, data: { status: 'submitted' } });
  return { complete, contentHash: form.contentHash };
}

/** OST's signature, which comes last and fixes the day on which the form takes effect. */
export async function countersignRegistration(context: Context, id: string, signatory: Signatory, effectiveOn: Day) {
  const form = await lockForm(context, id);
  if (form.status === 'signing') throw conflict('applications.refusal.unsigned');
  if (form.status !== 'submitted') throw conflict('applications.refusal.closed');
  await addSignature(context, form, OPERATOR, signatory);
  await context.db.registration.update({
    where: { id },
    data: { status: 'registered', operatorSignedOn: toDate(context.today), effectiveOn: toDate(effectiveOn) },
  });
  return { contentHash: form.contentHash };
}
