import type { Day } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { notify } from '../notices/notify';
import type { Context } from '../use-case/use-case';
import type { Assignment } from './plans/plan-points';

const NAMED_POINTS = 10;

interface Side {
  partyId: string;
  point: string;
  day: Day;
  way: 'gained' | 'lost';
}

/** Both sides of each change of party, by a key. Each point's assignments come in order of date. */
function sidesOf(assignments: Assignment[]): Map<string, Side> {
  const sides = [...groupBy(assignments, ({ point }) => point)].flatMap(([point, all]) =>
    all.flatMap(({ partyId, validFrom: day }, index): Side[] => {
      const earlier = all[index - 1]?.partyId ?? partyId;
      if (earlier === partyId) return [];
      return [
        { partyId: earlier, point, day, way: 'lost' },
        { partyId, point, day, way: 'gained' },
      ];
    }),
  );
  return new Map(sides.map((side) => [JSON.stringify(side), side]));
}

/** Tells both suppliers of each switch that a change makes or undoes: one notice a day and a party, naming no other. */
export async function announceSwitches(context: Context, before: Assignment[], after: Assignment[]): Promise<void> {
  const only = (these: Map<string, Side>, not: Map<string, Side>) =>
    [...these].flatMap(([key, side]) => (not.has(key) ? [] : side));
  const [old, now] = [sidesOf(before), sidesOf(after)];
  const news = [...only(old, now).map((side) => ({ ...side, way: 'undone' as const })), ...only(now, old)];
  for (const sides of groupBy(news, ({ partyId, day, way }) => `${partyId} ${day} ${way}`).values()) {
    const { partyId, day, way } = sides[0];
    const codes = sides.map(({ point }) => point).sort();
    const points = codes.slice(0, NAMED_POINTS).join(', ') + (codes.length > NAMED_POINTS ? ', …' : '');
    await notify(
      context,
      { partyIds: [partyId] },
      {
        topic: 'groups',
        title: `metering.notice.${way}`,
        body: 'metering.notice.points',
        values: { count: codes.length, points, day: { day } },
        href: '/portal/points',
      },
    );
  }
}
