import { OPERATOR } from '@/lib/formats/annex/annex-content';
import { sha256 } from '@/lib/platform/access/secrets';
import type { Db } from '@/lib/platform/database/database';
import { contentOf, referenceOf } from './registration';

/** Hashes every form's text again. Each signature must name that hash, and a registered form must have them all. */
export async function verifySignatures(db: Db): Promise<{ checked: number; broken: string[] }> {
  const forms = await db.registration.findMany({ include: { signatures: true }, orderBy: { number: 'asc' } });
  const broken = forms.filter((form) => {
    const hash = sha256(form.content);
    if ([form, ...form.signatures].some(({ contentHash }) => contentHash !== hash)) return true;
    const signers = [...contentOf(form).signers.map(({ key }) => key), OPERATOR];
    return (
      form.status === 'registered' && !signers.every((key) => form.signatures.some(({ signer }) => signer === key))
    );
  });
  return { checked: forms.length, broken: broken.map(referenceOf) };
}
