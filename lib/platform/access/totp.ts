import { randomInt } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import { sha256 } from './secrets';

// RFC 6238 with the settings that every authenticator app knows: SHA-1, six digits, thirty seconds.

const STEP_MS = 30_000;

export const newTotpSecret = (): string => new Secret({ size: 20 }).base32;

/** What the QR code holds. */
export const totpUri = (secret: string, issuer: string, label: string): string =>
  new TOTP({ secret, issuer, label }).toString();

/** Codes are shown in groups, and people type them so. */
const bare = (code: string): string => code.replace(/[\s-]/g, '').toUpperCase();

export const isAppCode = (code: string): boolean => /^\d{6}$/.test(bare(code));

/** The step that a code belongs to, if it is the present one or next to it: phones' clocks drift. */
export function stepOfCode(secret: string, code: string, timestamp: number): number | null {
  if (!isAppCode(code)) return null;
  const delta = new TOTP({ secret }).validate({ token: bare(code), timestamp, window: 1 });
  return delta === null ? null : Math.floor(timestamp / STEP_MS) + delta;
}

/** Without 0, 1, I and O, which are misread on paper. */
const ALPHABET = '23456789ABCDEFGHJKLMNPQRSTUVWXYZ';

const fourLetters = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

/** Eighty bits, so that a fast hash protects it. */
export const newRecoveryCode = (): string => Array.from({ length: 4 }, fourLetters).join('-');

export const hashRecoveryCode = (code: string): string => sha256(bare(code));
