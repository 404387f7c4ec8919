import type { AnnexBlock, AnnexContent, AnnexForm, AnnexName, AnnexSigner } from '@/lib/formats/annex/annex-content';
import { sha256 } from '@/lib/platform/access/secrets';
import { toOptionalDay } from '@/lib/platform/database/columns';
import type { Prisma, Registration, Signature } from '@/lib/platform/database/generated/client';
import { language, type Language } from '@/lib/platform/i18n/translator';
import type { Actor } from '../use-case/caller';
import type { Context } from '../use-case/use-case';

export interface AnnexDraft {
  annex: AnnexName;
  /** The company's or the group's name. */
  subject: string;
  /** Who must sign before OST does. */
  signers: AnnexSigner[];
  /** Called once for each language. Signatures, OST's date and the hash are added when the form is drawn. */
  write(language: Language): { title: string; blocks: AnnexBlock[] };
}

/** The text that is signed, and its hash. The same draft gives the same text. */
export function freeze({ annex, subject, signers, write }: AnnexDraft) {
  const text = { sq: write(language('sq')), en: write(language('en')) };
  const content = JSON.stringify({ annex, subject, signers, text } satisfies AnnexContent, null, 1);
  return { content, contentHash: sha256(content) };
}

export const contentOf = ({ content }: { content: string }): AnnexContent => JSON.parse(content) as AnnexContent;

/** Freezes a form and opens it for signatures. `partyIds` may see it. */
export function createRegistration(
  { db, now }: Context,
  draft: AnnexDraft,
  owners: { partyIds: string[]; applicationId?: string },
): Promise<Registration> {
  const { annex, subject, signers } = draft;
  const status = signers.length > 0 ? 'signing' : 'submitted';
  return db.registration.create({ data: { annex, subject, status, ...freeze(draft), ...owners, createdAt: now } });
}

/** Ends a form that OST has not signed. One that has ended already stays as it is. */
export async function closeRegistration(
  { db }: Context,
  id: string,
  status: 'returned' | 'refused' | 'withdrawn',
  reason: string | null = null,
): Promise<void> {
  await db.registration.updateMany({
    where: { id, status: { in: ['signing', 'submitted'] } },
    data: { status, reason },
  });
}

/** A participant sees its party's; staff and the regulator anyone's. */
export const visibleTo = (actor: Actor): Prisma.RegistrationWhereInput =>
  actor.kind === 'user' && actor.party ? { partyIds: { has: actor.party.id } } : {};

export const referenceOf = ({ annex, number }: Pick<Registration, 'annex' | 'number'>): string =>
  `${annex}-${String(number).padStart(5, '0')}`;

export const formOf = (row: Registration & { signatures: Signature[] }): AnnexForm & { id: string } => ({
  id: row.id,
  reference: referenceOf(row),
  status: row.status,
  content: contentOf(row),
  contentHash: row.contentHash,
  createdAt: row.createdAt,
  signatures: Object.fromEntries(
    row.signatures.map(({ signer, name, email, position, place, proof, signedAt }) => [
      signer,
      { name, email, position, place, proof, signedAt },
    ]),
  ),
  operatorSignedOn: toOptionalDay(row.operatorSignedOn),
  effectiveOn: toOptionalDay(row.effectiveOn),
});
