import { z } from 'zod';
import { DAY_MS } from '@/lib/engine/time/days';
import { AREA_OF_ROLE, may, type Role } from '@/lib/platform/access/roles';
import { newSecret, sha256 } from '@/lib/platform/access/secrets';
import { NARROW_SCOPES, TOKEN_SCOPES, type TokenScope } from '../use-case/caller';
import { because, field } from '../use-case/fields';
import { conflict, Refusal } from '../use-case/refusal';
import { command, userOf } from '../use-case/use-case';
import { tellUser } from './security-notices';
import { USERS } from './users';

/** Days from now. */
export const TOKEN_EXPIRIES = ['30', '90', '365'] as const;
export const MAX_TOKENS = 20;

export const scopesOpenTo = (role: Role): readonly TokenScope[] =>
  TOKEN_SCOPES.filter((scope) => {
    if (scope === 'read') return true;
    return scope === 'write' ? AREA_OF_ROLE[role] !== 'regulator' : may(role, NARROW_SCOPES[scope]);
  });

/** A token acts as its user, within its scopes. Only its hash is kept, so the secret is seen this once. */
export const createToken = command({
  action: 'createToken',
  permission: 'account',
  browserOnly: true,
  lock: USERS,
  input: z.object({
    name: field.text(80),
    scopes: z
      .union([z.array(z.string()), z.string().transform((text) => text.split(' '))])
      .pipe(z.array(z.enum(TOKEN_SCOPES)).max(TOKEN_SCOPES.length))
      .refine((scopes) => scopes.length > 0, because('people.refusal.noScope'))
      .transform((scopes) => TOKEN_SCOPES.filter((scope) => scopes.includes(scope))),
    expiry: z.enum(TOKEN_EXPIRIES),
  }),
  async run(context, { name, scopes, expiry }) {
    const { db, now } = context;
    const { id: userId, role } = userOf(context);
    if (!scopes.every((scope) => scopesOpenTo(role).includes(scope))) {
      const code = role === 'regulator' ? 'access.refusal.readOnly' : 'people.refusal.scopeBeyondRole';
      throw new Refusal('invalid', [{ code, field: 'scopes' }]);
    }
    if ((await db.apiToken.count({ where: { userId, revokedAt: null } })) >= MAX_TOKENS) {
      throw conflict('access.refusal.tooManyTokens', { limit: MAX_TOKENS });
    }
    // The prefix lets a scanner recognise a token that was left in a script.
    const secret = `ost_${newSecret()}`;
    const expiresAt = new Date(Date.now() + Number(expiry) * DAY_MS);
    const { id: tokenId } = await db.apiToken.create({
      data: { userId, name, scopes, secretHash: sha256(secret), createdAt: now, expiresAt },
    });
    await tellUser(context, userId, 'tokenCreated', { name });
    return { result: { tokenId, secret }, audit: { subject: name, details: { scopes, expiresAt } } };
  },
});
