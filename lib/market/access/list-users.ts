import { z } from 'zod';
import { ROLES } from '@/lib/platform/access/roles';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { MANAGING_USERS } from './users';

export const USER_STATUSES = ['active', 'invited', 'disabled'] as const;
export type UserStatus = (typeof USER_STATUSES)[number];

const WITH_STATUS: Record<UserStatus, Prisma.UserWhereInput> = {
  active: { disabledAt: null, passwordHash: { not: null } },
  invited: { disabledAt: null, passwordHash: null },
  disabled: { disabledAt: { not: null } },
};

const include = {
  party: { select: { id: true, code: true, name: true } },
  operator: { select: { id: true, code: true, name: true } },
  sessions: { orderBy: { createdAt: 'desc' }, take: 1 },
} as const;

function summaryOf(user: Prisma.UserGetPayload<{ include: typeof include }>) {
  const { id, name, email, role, party, operator, createdAt } = user;
  const status: UserStatus = user.disabledAt ? 'disabled' : user.passwordHash ? 'active' : 'invited';
  return {
    id,
    name,
    email,
    role,
    party,
    operator,
    status,
    createdAt,
    lastSignInAt: user.sessions[0]?.createdAt ?? null,
  };
}

export type UserSummary = ReturnType<typeof summaryOf>;

export const listUsers = query({
  ...MANAGING_USERS,
  input: listInput('name', 'role', 'party').extend({
    role: z.enum(ROLES).optional().catch(undefined),
    status: z.enum(USER_STATUSES).optional().catch(undefined),
  }),
  async run({ db }, { q, role, status, sort, dir = 'asc', page }) {
    const text = containing(q);
    const where: Prisma.UserWhereInput = {
      role,
      ...(status && WITH_STATUS[status]),
      OR: [{ name: text }, { email: text }, { party: { OR: [{ name: text }, { code: text }] } }],
    };
    const orderBy = [sort === 'party' ? { party: { name: dir } } : { [sort]: dir }, { email: dir }];
    const users = await db.user.findMany({ where, include, orderBy, ...pageWindow(page) });
    return pageOf(users.map(summaryOf), page, await db.user.count({ where }));
  },
});

export const getUser = query({
  ...MANAGING_USERS,
  input: z.object({ userId: field.id }),
  async run({ db }, { userId }) {
    const user = found(await db.user.findUnique({ where: { id: userId }, include }));
    const link = await db.invitation.findFirst({ where: { userId, usedAt: null, expiresAt: { gt: new Date() } } });
    return { ...summaryOf(user), linkExpiresAt: link?.expiresAt ?? null };
  },
});

export const listPartiesForUsers = query({
  ...MANAGING_USERS,
  input: z.object({}),
  run: ({ db }) => db.party.findMany({ select: include.party.select, orderBy: { name: 'asc' } }),
});

export const listOperatorsForUsers = query({
  ...MANAGING_USERS,
  input: z.object({}),
  run: ({ db }) =>
    db.operator.findMany({ where: { home: false }, select: include.operator.select, orderBy: { name: 'asc' } }),
});
