import type { Day } from '@/lib/engine/time/days';
import type { Locale } from '@/lib/platform/i18n/locale';

export type AnnexName = 'A1' | 'A2' | 'C';

/** A form is made of these, in words that are final. The screen and the PDF both draw them. */
export type AnnexBlock =
  | { heading: string }
  | { text: string }
  | { fields: [label: string, value: string][] }
  | { columns: string[]; rows: string[][] };

export interface AnnexSigner {
  /** A party's id, where it has one. */
  key: string;
  name: string;
}

/** The key under which OST signs. */
export const OPERATOR = 'operator';

/**
 * What is signed. It holds the words themselves and not their keys, so that no later release can change a signed
 * form. Stored forms depend on this shape: extend it, and do not change it.
 */
export interface AnnexContent {
  annex: AnnexName;
  subject: string;
  /** Besides OST. */
  signers: AnnexSigner[];
  text: Record<Locale, { title: string; blocks: AnnexBlock[] }>;
}

export interface AnnexSignature {
  name: string;
  email: string;
  position: string;
  place: string;
  proof: 'password' | 'twoFactors' | 'mailedCode';
  signedAt: Date;
}

/** A form with all that has happened to it. One that nobody has signed yet has no reference. */
export interface AnnexForm {
  reference: string | null;
  status: 'draft' | 'signing' | 'submitted' | 'registered' | 'returned' | 'refused' | 'withdrawn';
  content: AnnexContent;
  contentHash: string;
  createdAt: Date;
  /** By signer's key. */
  signatures: Partial<Record<string, AnnexSignature>>;
  operatorSignedOn: Day | null;
  effectiveOn: Day | null;
}
