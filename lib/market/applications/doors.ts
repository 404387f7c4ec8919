import { z } from 'zod';
import { HOUR_MS } from '@/lib/engine/time/days';
import { rateLimiter, type RateLimit } from '@/lib/platform/access/rate-limit';
import { newSecret, sha256 } from '@/lib/platform/access/secrets';
import type { Db } from '@/lib/platform/database/database';
import type { ApplicantSecretKind } from '@/lib/platform/database/generated/enums';
import { found, Refusal } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';
import type { Applying } from './draft';

export const SECRET_HOURS = { link: 7 * 24, visit: 12, code: 0.25 };

export const APPLY_LIMITS = {
  linksByAddress: { name: 'apply-address', attempts: 20, seconds: 3600 },
  linksByEmail: { name: 'apply-email', attempts: 5, seconds: 3600 },
  changes: { name: 'apply-changes', attempts: 300, seconds: 3600 },
  files: { name: 'apply-files', attempts: 40, seconds: 24 * 3600 },
  filesByAddress: { name: 'apply-files-address', attempts: 100, seconds: 24 * 3600 },
  codes: { name: 'apply-codes', attempts: 5, seconds: 900 },
  guesses: { name: 'apply-guesses', attempts: 5, seconds: 900 },
} satisfies Record<string, RateLimit>;

/** Only its hash is kept. */
export async function issueSecret(db: Db, kind: ApplicantSecretKind, email: string, secret = newSecret()) {
  await db.applicantSecret.deleteMany({ where: { expiresAt: { lte: new Date() } } });
  const expiresAt = new Date(Date.now() + SECRET_HOURS[kind] * HOUR_MS);
  await db.applicantSecret.create({ data: { secretHash: sha256(secret), kind, email, expiresAt } });
  return secret;
}

export const findSecret = (db: Db, kind: ApplicantSecretKind, secret: string) =>
  db.applicantSecret.findFirst({ where: { secretHash: sha256(secret), kind, expiresAt: { gt: new Date() } } });

export const latestApplication = (db: Db, where: { email: string } | { email: null; partyId: string }) =>
  db.application.findFirst({ where, include: { party: true }, orderBy: { number: 'desc' } });

export const visitField = z.string().max(100).default('');

/** How a caller comes to its own application. Neither way takes an id, so nobody can name another's. */
export interface Door {
  permission: 'public' | 'party.manage';
  open(context: Context, visit: string): Promise<Applying>;
}

/** A company without an account, by the secret in its browser's cookie. */
export const APPLICANT: Door = {
  permission: 'public',
  async open({ db }, visit) {
    const secret = await findSecret(db, 'visit', visit);
    if (!secret) throw new Refusal('unauthenticated', [{ code: 'applications.refusal.visitOver' }]);
    return found(await latestApplication(db, { email: secret.email }));
  },
};

export const PARTY: Door = {
  permission: 'party.manage',
  async open(context) {
    return found(await latestApplication(context.db, { email: null, partyId: found(userOf(context).party).id }));
  },
};

export async function count({ portal }: Context, limit: RateLimit, key: string): Promise<void> {
  const minutes = Math.ceil((await rateLimiter(portal.database.sql, limit).attempt(key)) / 60);
  if (minutes > 0) throw new Refusal('tooOften', [{ code: 'applications.refusal.tooOften', values: { minutes } }]);
}

/** A command's `around`: it counts by applicant, whichever browser or application the call comes from. */
export const limited =
  (door: Door, limit: RateLimit) =>
  async <Value>(context: Context, work: (context: Context) => Promise<Value>, { visit }: { visit: string }) => {
    const { email, partyId } = await door.open(context, visit);
    await count(context, limit, email ?? `${partyId}`);
    return work(context);
  };
