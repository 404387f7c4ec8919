import { z } from 'zod';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { command, query, userOf } from '../use-case/use-case';

export const listTokens = query({
  permission: 'account',
  browserOnly: true,
  input: z.object({}),
  async run(context) {
    const tokens = await context.db.apiToken.findMany({
      where: { userId: userOf(context).id, revokedAt: null },
      select: { id: true, name: true, scopes: true, createdAt: true, expiresAt: true },
      orderBy: [{ createdAt: 'desc' }, { name: 'asc' }],
    });
    return tokens.map((token) => ({ ...token, expired: token.expiresAt !== null && token.expiresAt <= new Date() }));
  },
});

export const revokeToken = command({
  action: 'revokeToken',
  permission: 'account',
  browserOnly: true,
  input: z.object({ tokenId: field.id }),
  async run(context, { tokenId: id }) {
    const { db, now } = context;
    const { name } = found(await db.apiToken.findFirst({ where: { id, userId: userOf(context).id } }));
    const { count } = await db.apiToken.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: now } });
    return { result: undefined, audit: count > 0 ? { subject: name } : null };
  },
});
