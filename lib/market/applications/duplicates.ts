import type { Db } from '@/lib/platform/database/database';
import type { Reason } from '../use-case/refusal';
import { OPEN } from './application';
import { identityFields } from './company-fields';
import type { Applying, Details, Draft } from './draft';

/**
 * Against the register and against applications that were sent; a draft reserves nothing. The reason is the same for
 * both, and names nobody.
 */
export async function duplicateReasons(db: Db, { id, partyId }: Applying, values: Draft | Details): Promise<Reason[]> {
  const parsed = (name: keyof typeof identityFields) => identityFields[name].safeParse(values[name]).data;
  const otherParty = partyId ? { id: { not: partyId } } : {};
  const taken: string[] = [];
  for (const field of ['nipt', 'eic'] as const) {
    const value = parsed(field);
    if (!value) continue;
    const parties = await db.party.count({ where: { ...otherParty, [field]: value } });
    const applications = await db.application.count({ where: { id: { not: id }, status: OPEN, [field]: value } });
    if (parties + applications > 0) taken.push(field);
  }
  const [country, registrationNumber] = [parsed('country'), parsed('registrationNumber')];
  if (
    country &&
    registrationNumber &&
    (await db.party.count({ where: { ...otherParty, country, registrationNumber } }))
  ) {
    taken.push('registrationNumber');
  }
  return taken.map((field) => ({ code: 'applications.refusal.duplicate', field }));
}
