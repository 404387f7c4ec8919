import { z } from 'zod';
import { overlapping } from '@/lib/platform/database/columns';
import { PartyKind } from '@/lib/platform/database/generated/enums';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadMemberships } from './plans/plan-memberships';
import { describeParty } from './plans/plan-parties';

export const listParties = query({
  permission: 'market.read',
  input: listInput('code', 'name', 'validFrom').extend({ kind: z.enum(PartyKind).optional().catch(undefined) }),
  async run({ db, today }, { q, kind, sort, dir = 'asc', page }) {
    const where = { kind, OR: ['code', 'name', 'nipt', 'eic'].map((column) => ({ [column]: containing(q) })) };
    const current = { where: overlapping(today, today) };
    const parties = await db.party.findMany({
      where,
      orderBy: [{ [sort]: dir }, { code: 'asc' }],
      ...pageWindow(page),
      include: { memberships: { ...current, include: { group: true } }, _count: { select: { assignments: current } } },
    });
    const items = parties.map(({ memberships: [membership], _count, ...party }) => ({
      id: party.id,
      ...describeParty(party),
      group: membership ? { ...membership.group, leader: membership.leader } : null,
      points: _count.assignments,
    }));
    return { ...pageOf(items, page, await db.party.count({ where })), today };
  },
});

export const getParty = query({
  permission: 'market.read',
  input: z.object({ id: field.id }),
  async run({ db, today }, { id }) {
    const party = found(await db.party.findUnique({ where: { id } }));
    return { id, ...describeParty(party), memberships: await loadMemberships(db, { partyId: id }), today };
  },
});
