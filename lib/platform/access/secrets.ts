import { createHash, randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** Enough for a random secret, which cannot be guessed however fast its hash is. */
export const sha256 = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

/** Argon2id, at the cost that OWASP recommends. */
export const hashPassword = (password: string): Promise<string> =>
  hash(password.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });

let decoy: Promise<string> | undefined;

/** Takes as long without a hash as with one, so that the time does not tell which accounts exist. */
export async function verifyPassword(passwordHash: string | null, password: string): Promise<boolean> {
  const matches = await verify(
    passwordHash ?? (await (decoy ??= hashPassword(newSecret()))),
    password.normalize('NFKC'),
  );
  return matches && passwordHash !== null;
}
