import { z } from 'zod';
import { ROLES } from '@/lib/platform/access/roles';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { MANAGING_COLLEAGUES, MANAGING_USERS, ownPartyId } from './users';

export const USER_STATUSES = ['active', 'invited', 'disabled'] as const;
export type UserStatus = (typeof USER_STATUSES)[number];

const WITH_STATUS: Record<UserStatus, Prisma.UserWhereInput> = {
  active: { disabledAt: null, passwordHash: { not: null } },
  invited: { disabledAt: null, passwordHash: null },
  disabled: { disabledAt: { not: null } },
};

const SUMMARY = {
  party: { select: { id: true, code: true, name: true } },
  operator: { select: { id: true, code: true, name: true } },
  secondFactor: { select: { userId: true } },
  sessions: { where: { awaitsCode: false }, orderBy: { createdAt: 'desc' }, take: 1, select: { createdAt: true } },
} as const;

function summaryOf(user: Prisma.UserGetPayload<{ include: typeof SUMMARY }>) {
  const { id, name, email, role, party, operator, createdAt, disabledByOst } = user;
  const status: UserStatus = user.disabledAt ? 'disabled' : user.passwordHash ? 'active' : 'invited';
  const lastSignInAt = user.sessions[0]?.createdAt ?? null;
  const hasSecondFactor = user.secondFactor !== null;
  return { id, name, email, role, party, operator, status, disabledByOst, hasSecondFactor, createdAt, lastSignInAt };
}

export type UserSummary = ReturnType<typeof summaryOf>;

const userFilters = listInput('name', 'role', 'party').extend({
  role: z.enum(ROLES).optional().catch(undefined),
  status: z.enum(USER_STATUSES).optional().catch(undefined),
});

async function pageOfUsers(db: Db, filters: z.output<typeof userFilters>, partyId?: string) {
  const { q, role, status, sort, dir = 'asc', page } = filters;
  const text = containing(q);
  const byParty = partyId ? [] : [{ party: { OR: [{ name: text }, { code: text }] } }];
  const where = {
    partyId,
    role,
    ...(status && WITH_STATUS[status]),
    OR: [{ name: text }, { email: text }, ...byParty],
  };
  const orderBy = [sort === 'party' ? { party: { name: dir } } : { [sort]: dir }, { email: dir }];
  const users = await db.user.findMany({ where, include: SUMMARY, orderBy, ...pageWindow(page) });
  return pageOf(users.map(summaryOf), page, await db.user.count({ where }));
}

async function detailsOfUser(db: Db, userId: string, partyId?: string) {
  const user = found(await db.user.findFirst({ where: { id: userId, partyId }, include: SUMMARY }));
  const link = await db.invitation.findFirst({ where: { userId, usedAt: null, expiresAt: { gt: new Date() } } });
  return { ...summaryOf(user), linkExpiresAt: link?.expiresAt ?? null };
}

export type UserDetails = Awaited<ReturnType<typeof detailsOfUser>>;

export const listUsers = query({
  ...MANAGING_USERS,
  input: userFilters,
  run: ({ db }, filters) => pageOfUsers(db, filters),
});

export const getUser = query({
  ...MANAGING_USERS,
  input: z.object({ userId: field.id }),
  run: ({ db }, { userId }) => detailsOfUser(db, userId),
});

export const listColleagues = query({
  permission: MANAGING_COLLEAGUES.permission,
  input: userFilters,
  run: (context, filters) => pageOfUsers(context.db, filters, ownPartyId(context)),
});

export const getColleague = query({
  permission: MANAGING_COLLEAGUES.permission,
  input: z.object({ userId: field.id }),
  run: (context, { userId }) => detailsOfUser(context.db, userId, ownPartyId(context)),
});

export const listPartiesForUsers = query({
  ...MANAGING_USERS,
  input: z.object({}),
  run: ({ db }) => db.party.findMany({ select: SUMMARY.party.select, orderBy: { name: 'asc' } }),
});

export const listOperatorsForUsers = query({
  ...MANAGING_USERS,
  input: z.object({}),
  run: ({ db }) =>
    db.operator.findMany({ where: { home: false }, select: SUMMARY.operator.select, orderBy: { name: 'asc' } }),
});
