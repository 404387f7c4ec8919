import { z } from 'zod';
import type { Membership } from '@/lib/engine/month/register';
import { daysOf, isValidOn, type Day, type Month } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { leaderlessDays } from './leaderless-days';
import { loadMemberships } from './plans/plan-memberships';

export const listGroups = query({
  permission: 'market.read',
  input: listInput('code', 'name'),
  async run({ db, today }, { q, sort, dir = 'asc', page }) {
    const matching = [{ code: containing(q) }, { name: containing(q) }];
    const where = { OR: [...matching, { memberships: { some: { party: { OR: matching } } } }] };
    const orderBy = [{ [sort]: dir }, { code: 'asc' as const }];
    const groups = await db.balancingGroup.findMany({ where, orderBy, ...pageWindow(page) });
    const memberships = await loadMemberships(db, { groupId: { in: groups.map(({ id }) => id) } });
    const items = groups.map((group) => {
      const own = memberships.filter(({ groupId }) => groupId === group.id);
      return { ...group, members: own.filter((each) => isValidOn(each, today)), leaderless: leaderlessDays(own) };
    });
    return pageOf(items, page, await db.balancingGroup.count({ where }));
  },
});

/** The published months whose latest run read other memberships of this group than the register now holds. */
async function monthsPublishedOtherwise(db: Db, group: string, memberships: Membership[]): Promise<Month[]> {
  const runs = await db.$queryRaw<{ month: Month; read: Membership[] | null }[]>`
    SELECT month, register -> 'memberships' AS read FROM "Run"
     WHERE id IN (SELECT DISTINCT ON (month) id FROM "Run" WHERE status = 'published' ORDER BY month, revision DESC)
     ORDER BY month`;
  const membersOn = (all: Membership[], day: Day): string =>
    all
      .filter((each) => each.group === group && isValidOn(each, day))
      .map(({ party, leader }) => `${party} ${leader}`)
      .sort()
      .join();
  return runs
    .filter(({ month, read }) =>
      daysOf(month).some((day) => membersOn(read ?? [], day) !== membersOn(memberships, day)),
    )
    .map(({ month }) => month);
}

export const getGroup = query({
  permission: 'market.read',
  input: z.object({ id: field.id }),
  async run({ db, today }, { id }) {
    const group = found(await db.balancingGroup.findUnique({ where: { id } }));
    const memberships = await loadMemberships(db, { groupId: id });
    const publishedOtherwise = await monthsPublishedOtherwise(db, group.code, memberships);
    return { ...group, memberships, leaderless: leaderlessDays(memberships), publishedOtherwise, today };
  },
});
