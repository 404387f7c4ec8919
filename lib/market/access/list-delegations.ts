import { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Delegation } from '@/lib/platform/database/generated/client';
import { inGoodStanding } from '../company/standing';
import { query, type Context } from '../use-case/use-case';
import { MANAGING_COLLEAGUES, ownPartyId } from './users';

const NAMED = { select: { id: true, code: true, name: true } } as const;
export const BOTH_PARTIES = { grantor: NAMED, grantee: NAMED } as const;

const STATUSES = ['active', 'paused', 'coming', 'revoked', 'ended'] as const;
export type DelegationStatus = (typeof STATUSES)[number];

function statusOf({ revokedAt, validFrom, validTo }: Delegation, today: Day, granteeMayAct: boolean): DelegationStatus {
  if (revokedAt) return 'revoked';
  if (toDay(validTo) < today) return 'ended';
  if (toDay(validFrom) > today) return 'coming';
  return granteeMayAct ? 'active' : 'paused';
}

/** A filter for every other party that has not left the market. */
export const possibleDelegates = (context: Context) => ({
  id: { not: ownPartyId(context) },
  OR: [{ validTo: null }, { validTo: { gte: toDate(context.today) } }],
});

/** Those that the caller's party has given and received, the ones in force first. */
export const listDelegations = query({
  permission: 'party.read',
  input: z.object({}),
  async run(context) {
    const own = ownPartyId(context);
    const rows = await context.db.delegation.findMany({
      where: { OR: [{ grantorId: own }, { granteeId: own }] },
      include: BOTH_PARTIES,
      orderBy: [{ validFrom: 'desc' }, { mandate: 'asc' }],
    });
    const able = await context.db.party.findMany({ where: inGoodStanding(context.today), select: { id: true } });
    const all = rows
      .map((row) => ({
        ...row,
        validFrom: toDay(row.validFrom),
        validTo: toDay(row.validTo),
        status: statusOf(
          row,
          context.today,
          able.some(({ id }) => id === row.granteeId),
        ),
      }))
      .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
    return {
      given: all.filter(({ grantorId }) => grantorId === own),
      received: all.filter(({ granteeId }) => granteeId === own),
      today: context.today,
    };
  },
});

export type DelegationLine = Awaited<ReturnType<typeof listDelegations>>['given'][number];

export const listPossibleDelegates = query({
  ...MANAGING_COLLEAGUES,
  input: z.object({}),
  run: (context) =>
    context.db.party.findMany({ where: possibleDelegates(context), ...NAMED, orderBy: { name: 'asc' } }),
});
