import { z } from 'zod';
import { DAY_MS } from '@/lib/engine/time/days';
import { AREA_OF_ROLE, type Role } from '@/lib/platform/access/roles';
import { newSecret, sha256 } from '@/lib/platform/access/secrets';
import { TOKEN_SCOPES, type TokenScope } from '../use-case/caller';
import { field } from '../use-case/fields';
import { conflict, Refusal } from '../use-case/refusal';
import { command, userOf } from '../use-case/use-case';
import { USERS } from './users';

/** Days from now. */
export const TOKEN_EXPIRIES = ['30', '90', '365', 'never'] as const;
export const MAX_TOKENS = 20;

export const scopesOpenTo = (role: Role): readonly TokenScope[] =>
  AREA_OF_ROLE[role] === 'regulator' ? ['read'] : TOKEN_SCOPES;

/** A token acts as its user, within its scopes. Only its hash is kept, so the secret is seen this once. */
export const createToken = command({
  action: 'createToken',
  permission: 'account',
  browserOnly: true,
  lock: USERS,
  input: z.object({
    name: field.text(80),
    // A form sends them as one text, with spaces between.
    scopes: z
      .union([z.array(z.string()), z.string().transform((text) => text.split(' '))])
      .pipe(z.array(z.enum(TOKEN_SCOPES)).min(1).max(TOKEN_SCOPES.length)),
    expiry: z.enum(TOKEN_EXPIRIES),
  }),
  async run(context, { name, scopes, expiry }) {
    const { db, now } = context;
    const { id: userId, role } = userOf(context);
    if (!scopes.every((scope) => scopesOpenTo(role).includes(scope))) {
      throw new Refusal('invalid', [{ code: 'access.refusal.readOnly', field: 'scopes' }]);
    }
    if ((await db.apiToken.count({ where: { userId, revokedAt: null } })) >= MAX_TOKENS) {
      throw conflict('access.refusal.tooManyTokens', { limit: MAX_TOKENS });
    }
    // The prefix lets a scanner recognise a token that was left in a script.
    const secret = `ost_${newSecret()}`;
    const expiresAt = expiry === 'never' ? null : new Date(Date.now() + Number(expiry) * DAY_MS);
    const { id: tokenId } = await db.apiToken.create({
      data: { userId, name, scopes, secretHash: sha256(secret), createdAt: now, expiresAt },
    });
    return { result: { tokenId, secret }, audit: { subject: name, details: { scopes, expiresAt } } };
  },
});
