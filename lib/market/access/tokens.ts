import { z } from 'zod';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { command, query, userOf, type Context } from '../use-case/use-case';
import { tellUser } from './security-notices';
import { MANAGING_COLLEAGUES, OWN_ACCOUNT, ownPartyId } from './users';

async function tokensOf(db: Db, user: Prisma.UserWhereInput) {
  const tokens = await db.apiToken.findMany({
    where: { user, revokedAt: null },
    select: {
      id: true,
      name: true,
      scopes: true,
      createdAt: true,
      expiresAt: true,
      lastUsedAt: true,
      user: { select: { name: true } },
    },
    orderBy: [{ createdAt: 'desc' }, { name: 'asc' }],
  });
  return tokens.map((token) => ({ ...token, expired: token.expiresAt !== null && token.expiresAt <= new Date() }));
}

export type TokenSummary = Awaited<ReturnType<typeof tokensOf>>[number];

async function revoke(context: Context, id: string, among: Prisma.UserWhereInput) {
  const { db, now } = context;
  const { name, user } = found(await db.apiToken.findFirst({ where: { id, user: among }, include: { user: true } }));
  const { count } = await db.apiToken.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: now } });
  if (count === 0) return { result: undefined, audit: null };
  const revoker = userOf(context);
  if (revoker.id !== user.id) await tellUser(context, user.id, 'tokenRevoked', { name, by: revoker.name });
  return { result: undefined, audit: { subject: name, details: { owner: user.email } } };
}

export const listTokens = query({
  ...OWN_ACCOUNT,
  input: z.object({}),
  run: (context) => tokensOf(context.db, { id: userOf(context).id }),
});

export const revokeToken = command({
  action: 'revokeToken',
  ...OWN_ACCOUNT,
  input: z.object({ tokenId: field.id }),
  run: (context, { tokenId }) => revoke(context, tokenId, { id: userOf(context).id }),
});

export const listCompanyTokens = query({
  ...MANAGING_COLLEAGUES,
  input: z.object({}),
  run: (context) => tokensOf(context.db, { partyId: ownPartyId(context) }),
});

export const revokeCompanyToken = command({
  action: 'revokeToken',
  ...MANAGING_COLLEAGUES,
  input: z.object({ tokenId: field.id }),
  run: (context, { tokenId }) => revoke(context, tokenId, { partyId: ownPartyId(context) }),
});
